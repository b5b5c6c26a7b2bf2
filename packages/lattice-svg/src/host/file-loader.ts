import {existsSync, readFileSync, realpathSync, statSync} from 'node:fs'
import {isAbsolute, relative, resolve, sep} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {decodeDataUrl, isDataUrl} from '../resources/data-url.js'
import type {LoadResult, ResourceLoader} from '../resources/loader.js'
import {locateSheet} from './locate-sheet.js'

const FAILURES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission to read it is denied',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long'
}

const OUTSIDE: LoadResult = {
  failure:
    'it lies outside the document’s folder. To read it by the same path, set `baseFolder` (`--base-folder`) to a folder that holds it'
}

export interface FileAccess {
  /** Where references start, if not in the base folder. Files beneath it can be read too. */
  readonly documentFolder?: string | undefined
  /** Is told the absolute path of each file that may be read, whether or not it is there. */
  readonly onFile?: ((path: string) => void) | undefined
}

/** Gives a document its data URLs and the files beneath `baseFolder`, and those that are allowed. */
export function createFileLoader(baseFolder: string, access: FileAccess = {}): ResourceLoader {
  const folder = resolve(access.documentFolder ?? baseFolder)
  const reach = {folder, roots: [...new Set([folder, resolve(baseFolder)])], onFile: access.onFile}
  const allowed = new Set<string>()
  return {
    locateSheet,
    allow: (url: string): void => void allowed.add(url),
    load: (reference: string): LoadResult =>
      isDataUrl(reference)
        ? decodeDataUrl(reference)
        : explainingErrors(() => loadBeneath(reach, reference, allowed.has(reference))),
    loadTrusted: (path: string): LoadResult => explainingErrors(() => readRegularFile(path))
  }
}

interface Reach extends Pick<FileAccess, 'onFile'> {
  readonly folder: string
  readonly roots: readonly string[]
}

function loadBeneath(reach: Reach, reference: string, isAllowed: boolean): LoadResult {
  const {folder, roots, onFile} = reach
  // A reference is a URL, with escapes, a query and a fragment, in which a lone `%` is a letter.
  const escaped = reference.replace(/%(?![\da-f]{2})/gi, '%25')
  const url = new URL(escaped, pathToFileURL(folder + sep))
  if (url.host !== '') return {failure: 'it is remote, and the network is never used'}
  if (url.protocol !== 'file:') return {failure: `${url.protocol} URLs are not supported`}

  const path = fileURLToPath(url)

  // Asking before the disk is touched keeps secret which files exist elsewhere.
  const realRoots = roots.filter((root) => existsSync(root)).map((root) => realpathSync(root))
  if (!isAllowed && ![...roots, ...realRoots].some((root) => contains(root, path))) return OUTSIDE
  onFile?.(path)
  if (isAllowed) return readRegularFile(path)

  const realPath = realpathSync(path)
  return realRoots.some((root) => contains(root, realPath)) ? readRegularFile(realPath) : OUTSIDE
}

function contains(folder: string, path: string): boolean {
  const route = relative(folder, path)
  return route.split(sep)[0] !== '..' && !isAbsolute(route)
}

/** Reading a pipe or a device might never end. */
function readRegularFile(path: string): LoadResult {
  return statSync(path).isFile() ? {bytes: readFileSync(path)} : {failure: 'it is not a file'}
}

function explainingErrors(load: () => LoadResult): LoadResult {
  try {
    return load()
  } catch (error) {
    if (error instanceof TypeError || error instanceof URIError) {
      return {failure: 'it is not a valid path'}
    }
    const {code = 'unknown error'} = error as NodeJS.ErrnoException
    return {failure: FAILURES[code] ?? `it cannot be read (${code})`}
  }
}
