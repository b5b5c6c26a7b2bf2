import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import type {OutputBundle, Plugin} from 'rolldown'

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/
const NOTICE_FILE = /^(licen[cs]e|notice|copying)/i

/** Those that ask for no more than their notice to go with each copy. */
const PERMISSIVE = new Set([
  '0BSD',
  'Apache-2.0',
  'BSD-2-Clause',
  'BSD-3-Clause',
  'CC0-1.0',
  'ISC',
  'MIT'
])

/** Adds the notice of each package that a build has taken in, and fails for any other licence. */
export function listLicenses(): Plugin {
  return {
    name: 'list-licenses',
    generateBundle(_options: unknown, bundle: OutputBundle): void {
      const modules = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : []
      )
      const folders = new Set(modules.flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []))
      const notices = new Set([...folders].map(noticeOf).sort())
      const source = [...notices].join(`\n\n${'-'.repeat(80)}\n\n`)
      this.emitFile({type: 'asset', fileName: 'third-party-licenses.txt', source})
    }
  }
}

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8').trim()
  const {
    name,
    version,
    author,
    licenses,
    license = licenses?.[0].type
  } = JSON.parse(read('package.json'))
  if (!PERMISSIVE.has(license)) throw new Error(`Cannot take in ${name}, licensed as ${license}`)
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .map(read)
  if (texts.length === 0 && author) texts.push(`By ${author.name ?? author}`)
  return [`${name} ${version} (${license})`, ...texts].join('\n\n')
}
