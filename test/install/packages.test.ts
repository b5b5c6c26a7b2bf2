// Installs Lattice outside the checkout in each way that the README offers.
import {execFile} from 'node:child_process'
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {promisify} from 'node:util'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {bundledEntries, ROOT, readManifest, workspaces} from '../../scripts/bundle/workspaces.js'
import {compileConsumer} from '../support/consumer.js'

const scratch = mkdtempSync(join(tmpdir(), 'lattice-install-'))
const packages = [readManifest(ROOT), ...workspaces]
const [rootTarball, ...workspaceTarballs] = packages.map(({name, version}) =>
  join(scratch, `${name}-${version}.tgz`)
)
const tool = (name) => join(ROOT, 'node_modules/.bin', name)

function run(cwd, command, ...args) {
  return promisify(execFile)(command, args, {cwd, maxBuffer: 2 ** 26}).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`)
  })
}

beforeAll(async () => {
  await run(
    ROOT,
    'npm',
    'pack',
    '--workspaces',
    '--include-workspace-root',
    '--pack-destination',
    scratch
  )
  await run(scratch, tool('lattice'), join(ROOT, 'examples/poster.md'), '-o', 'expected.svg')
})
afterAll(() => rmSync(scratch, {recursive: true}))

test.each([rootTarball, ...workspaceTarballs])(
  '%s passes publint and arethetypeswrong',
  async (tarball) => {
    await expect(run(scratch, tool('publint'), 'run', tarball, '--strict')).resolves.toBeDefined()
    await expect(
      run(scratch, tool('attw'), tarball, '--profile', 'esm-only')
    ).resolves.toBeDefined()
  }
)

test.each([
  ['the tarball', [rootTarball], 'lattice-suite/'],
  ['the git URL', [`git+${pathToFileURL(ROOT)}`], 'lattice-suite/'],
  ['the workspace tarballs', workspaceTarballs, '']
])(
  '%s installs in an empty folder, renders the poster and type-checks',
  async (name, sources, prefix) => {
    const folder = join(scratch, name)
    mkdirSync(folder)
    writeFileSync(join(folder, 'package.json'), '{"type": "module"}')
    await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...sources)

    copyFileSync(join(ROOT, 'examples/poster.md'), join(folder, 'poster.md'))
    for (const format of ['svg', 'png', 'pdf']) {
      await run(
        folder,
        join(folder, 'node_modules/.bin/lattice'),
        'poster.md',
        '--format',
        format,
        '--strict'
      )
    }
    expect(readFileSync(join(folder, 'poster.svg'), 'utf8')).toBe(
      readFileSync(join(scratch, 'expected.svg'), 'utf8')
    )
    expect(readFileSync(join(folder, 'poster.png'), 'latin1').slice(1, 4)).toBe('PNG')
    expect(readFileSync(join(folder, 'poster.pdf'), 'latin1').slice(1, 4)).toBe('PDF')

    // React is an optional peer, which an empty folder lacks.
    const entries = [...bundledEntries.keys()].filter((specifier) => !specifier.endsWith('/react'))
    const script = `${entries.map((specifier) => `import '${prefix}${specifier}'`).join('\n')}
    import {Renderer, TextNode} from '${prefix}lattice-svg'
    console.log(new Renderer().renderToString(new TextNode('*Lift* $L$', {markup: 'markdown'})))`
    const {stdout} = await run(folder, process.execPath, '--input-type=module', '-e', script)
    expect(stdout).toContain('Lift')

    const specifiers = entries.map((specifier) => prefix + specifier)
    expect(compileConsumer(folder, specifiers)).toEqual({status: 0, output: ''})
    await run(
      folder,
      'npm',
      'install',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
      '@types/react'
    )
    const withReact = [`${prefix}rehype-mathjax-svg/react`]
    expect(compileConsumer(folder, withReact)).toEqual({status: 0, output: ''})
  }
)

test('the math plugin alone type-checks, and installs nothing of the engine', async () => {
  const folder = join(scratch, 'math')
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}')
  const tarballs = workspaceTarballs.filter((path) => basename(path).includes('math'))
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...tarballs)
  const installed = readdirSync(join(folder, 'node_modules'))
  expect(installed.filter((name) => /lattice|harfbuzz|sharp|font/.test(name))).toEqual([])
  expect(compileConsumer(folder, ['rehype-mathjax-svg'])).toEqual({status: 0, output: ''})
})
