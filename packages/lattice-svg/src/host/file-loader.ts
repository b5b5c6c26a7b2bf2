import {readFileSync, realpathSync, statSync} from 'node:fs'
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

const OUTSIDE: LoadResult = {failure: 'it lies outside the document’s folder'}

/** Gives a document its data URLs and the files beneath `baseFolder`, and those that are allowed. */
export function createFileLoader(baseFolder: string): ResourceLoader {
  const folder = resolve(baseFolder)
  const allowed = new Set<string>()
  return {
    locateSheet,
    allow: (url: string): void => void allowed.add(url),
    load: (reference: string): LoadResult =>
      isDataUrl(reference)
        ? decodeDataUrl(reference)
        : explainingErrors(() => loadBeneath(folder, reference, allowed.has(reference))),
    loadTrusted: (path: string): LoadResult => explainingErrors(() => readRegularFile(path))
  }
}

function loadBeneath(folder: string, reference: string, isAllowed: boolean): LoadResult {
  // A reference is a URL, with escapes, a query and a fragment, in which a lone `%` is a letter.
  const escaped = reference.replace(/%(?![\da-f]{2})/gi, '%25')
  const url = new URL(escaped, pathToFileURL(folder + sep))
  if (url.host !== '') return {failure: 'it is remote, and the network is never used'}
  if (url.protocol !== 'file:') return {failure: `${url.protocol} URLs are not supported`}

  const path = fileURLToPath(url)
  if (isAllowed) return readRegularFile(path)

  // Asking before the disk is touched keeps secret which files exist elsewhere.
  const realFolder = realpathSync(folder)
  if (!contains(folder, path) && !contains(realFolder, path)) return OUTSIDE

  const realPath = realpathSync(path)
  return contains(realFolder, realPath) ? readRegularFile(realPath) : OUTSIDE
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
