// Ships only the declarations that a package's entries need. `tsc` writes all that each module
// exports, which would make a user's compiler read our internals and the libraries behind them.
import {dirname, join, relative, resolve, sep} from 'node:path'
import {EVERYTHING, type Part, readParts} from './declaration-file.js'
import {writeIfChanged} from './output.js'

/** Where `tsc` writes, beside `src`. */
const EMITTED = '.types'

/** Writes them into the package's `dist`, and gives their paths. */
export function buildDeclarations(folder: string, entries: readonly string[]): string[] {
  const needed = findNeeded(entries.map((entry) => join(folder, EMITTED, `${entry}.d.ts`)))
  return [...needed].map(([file, parts]) => {
    const path = shippedPath(folder, file)
    const lines = parts.map(({text, imports}) => {
      let line = text
      for (const {specifier} of imports.filter(isRelative)) {
        const target = shippedPath(folder, declarationsAt(file, specifier))
        line = line.replaceAll(specifier, specifierOf(target, path))
      }
      return line
    })
    // Without the last line, a declaration file exports even what is not marked.
    writeIfChanged(path, Buffer.from([...lines, 'export {};\n'].join('\n')))
    return path
  })
}

/** The parts that the entries' exports lead to, by file and in the file's order. */
function findNeeded(entries: readonly string[]): Map<string, Part[]> {
  const files = new Map<string, Part[]>()
  const kept = new Set<Part>()
  const asked = new Set<string>()

  function keep(file: string, part: Part, wanted = EVERYTHING): void {
    if (part.exports === EVERYTHING) {
      // `export *` passes on only the name that was asked for.
      for (const {specifier} of part.imports.filter(isRelative)) {
        need(declarationsAt(file, specifier), wanted)
      }
      kept.add(part)
    }
    if (kept.has(part)) return
    kept.add(part)
    for (const other of files.get(file) ?? []) {
      if (other.declares.some((name) => part.uses.includes(name))) keep(file, other)
    }
    for (const {specifier, name} of part.imports.filter(isRelative)) {
      need(declarationsAt(file, specifier), name)
    }
  }

  function need(file: string, name: string): void {
    if (asked.has(`${file}#${name}`)) return
    asked.add(`${file}#${name}`)
    const parts = files.get(file) ?? readParts(file)
    files.set(file, parts)
    for (const part of parts) {
      const isWanted = name === EVERYTHING ? part.exports !== undefined : part.exports === name
      if (isWanted || part.hasEffect || part.exports === EVERYTHING) keep(file, part, name)
    }
  }

  for (const entry of entries) need(entry, EVERYTHING)
  return new Map([...files].map(([file, parts]) => [file, parts.filter((part) => kept.has(part))]))
}

function isRelative({specifier}: {specifier: string}): boolean {
  return specifier.startsWith('.')
}

/** An import from `common/` still names that folder's source. */
function declarationsAt(importer: string, specifier: string): string {
  const emitted = specifier.replace('/common/src/', `/common/${EMITTED}/`)
  return resolve(dirname(importer), emitted.replace(/\.js$/, '.d.ts'))
}

/** What comes from `common/` lands in the package's own `dist/common`. */
function shippedPath(folder: string, file: string): string {
  const own = relative(join(folder, EMITTED), file)
  const steps = own.split(sep).filter((step) => step !== '..' && step !== EMITTED)
  return join(folder, 'dist', ...steps)
}

function specifierOf(target: string, importer: string): string {
  const path = relative(dirname(importer), target).split(sep).join('/')
  return (path.startsWith('.') ? path : `./${path}`).replace(/\.d\.ts$/, '.js')
}
