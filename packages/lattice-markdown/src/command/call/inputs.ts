// Files, folders and globs become a list of files. Globs are expanded here as well as by shells,
// since those of Windows do not.
import {dirname, extname, join, parse, relative, resolve, sep} from 'node:path'
import picomatch from 'picomatch'
import {globSync, isDynamicPattern} from 'tinyglobby'
import {isBeneath, statIfPresent} from '../files/identity.js'
import {SYNTAX_BY_EXTENSION} from '../job.js'
import {UsageError} from './usage-error.js'

export interface Inputs {
  readonly files: readonly string[]
  /** Where a file lies beneath the deepest folder that holds everything that was named. */
  routeTo(file: string): string
}

interface Source {
  /** A folder itself, the fixed start of a glob, or the folder of a file. */
  readonly folder: string
  readonly files: readonly string[]
}

/** Whether a file that a search of `folder` finds is an output of the call, and so no input. */
export type IsOutput = (file: string, folder: string) => boolean

export function findInputs(names: readonly string[], isOutput: IsOutput): Inputs {
  const exclusions = names.filter((name) => name.startsWith('!') && !statIfPresent(name))
  const isExcluded = picomatch(
    exclusions.map((name) => absoluteGlob(name.slice(1))),
    {dot: true}
  )
  const sources = names
    .filter((name) => !exclusions.includes(name))
    .map((name) => expand(name, isOutput))

  const files = new Map<string, string>()
  for (const file of sources.flatMap((source) => source.files)) {
    const path = withSlashes(resolve(file))
    if (!files.has(path) && !isExcluded(path)) files.set(path, file)
  }
  if (files.size === 0 && names.length > 0) throw new UsageError('every input is excluded')
  const root = commonFolder(sources.map(({folder}) => resolve(folder)))
  return {
    files: [...files.values()],
    routeTo: (file: string): string => relative(root || parse(resolve(file)).root, file)
  }
}

/** What exists is never a glob, so `[draft].md` is found. */
function expand(name: string, isOutput: IsOutput): Source {
  const stats = statIfPresent(name)
  if (stats?.isDirectory()) return search(name, name, '**/*', isOutput)
  const pattern = withSlashes(name)
  if (stats || !isDynamicPattern(pattern)) return {folder: dirname(name), files: [name]}
  const {base, glob} = picomatch.scan(pattern, {unescape: true})
  return glob ? search(name, base || '.', glob, isOutput) : {folder: dirname(name), files: [name]}
}

function search(name: string, folder: string, glob: string, isOutput: IsOutput): Source {
  const ignore = '**/node_modules/**'
  const found = globSync(glob, {cwd: folder, ignore, expandDirectories: false})
  // `*.txt` asks for files of that kind, and `*` for documents.
  const isWanted = (file: string): boolean =>
    !glob.endsWith('*') || Object.hasOwn(SYNTAX_BY_EXTENSION, extname(file).toLowerCase())
  const files = found
    .sort()
    .map((file) => join(folder, file))
    .filter((file) => isWanted(file) && !isOutput(file, folder))
  if (files.length === 0) throw new UsageError(`found no Markdown or HTML file for \`${name}\``)
  return {folder, files}
}

/** Without this, HTML from one run would be read as input by the next. */
export function htmlOutputsIn(outputFolder: string | undefined): IsOutput {
  return (file: string, folder: string): boolean => {
    if (SYNTAX_BY_EXTENSION[extname(file).toLowerCase()] !== 'html') return false
    if (outputFolder === undefined) return true
    const holdsSearch = isBeneath(outputFolder, folder) && !isBeneath(folder, outputFolder)
    return !holdsSearch && isBeneath(outputFolder, file)
  }
}

/** A pattern for absolute paths, which also takes in all beneath a folder that it matches. */
function absoluteGlob(pattern: string): string {
  const {base, glob} = picomatch.scan(withSlashes(pattern), {unescape: true})
  const start = withSlashes(resolve(base)).replace(/[()[\]{}*?!+@|]/g, '\\$&')
  return `${start}${glob && `/${glob}`}{,/**}`
}

function withSlashes(path: string): string {
  return path.replaceAll(sep, '/')
}

/** Empty for folders on different drives. */
function commonFolder(folders: readonly string[]): string {
  const [first = [], ...others] = folders.map((folder) => folder.split(sep))
  const end = first.findIndex((name, index) => others.some((other) => other[index] !== name))
  const shared = end === -1 ? first : first.slice(0, end)
  return shared.length === 0 ? '' : shared.join(sep) + sep
}
