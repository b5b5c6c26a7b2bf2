// Questions about paths that must not be fooled by links, `..` or the case of letters.
import {accessSync, type BigIntStats, constants, fstatSync, statSync} from 'node:fs'
import {isAbsolute, relative, sep} from 'node:path'
import process from 'node:process'
import {realPath, statIfPresent} from '../../../../../common/src/write-file.js'
import {STANDARD_STREAM} from '../job.js'
import {explainFileError} from './explain.js'

const IGNORES_CASE = process.platform === 'darwin' || process.platform === 'win32'

export {realPath, statIfPresent}

/** A string that is the same for all paths to one file, whether or not it exists yet. */
export function identify(path: string): string {
  const stats = statIfPresent(path)
  if (stats?.isFile()) return fileNumber(stats)
  const real = realPath(path)
  return IGNORES_CASE ? real.normalize().toLowerCase() : real
}

/** Standard input may be a redirected file. */
export function identifyInput(path: string): string {
  return path === STANDARD_STREAM ? fileNumber(fstatSync(0, {bigint: true})) : identify(path)
}

export function isBeneath(folder: string, path: string): boolean {
  const route = relative(realPath(folder), realPath(path))
  return route.split(sep)[0] !== '..' && !isAbsolute(route)
}

/** Why a path cannot be read as a file, if it cannot. */
export function whyUnreadable(path: string): string | undefined {
  try {
    accessSync(path, constants.R_OK)
    return statSync(path).isFile() ? undefined : 'it is not a file'
  } catch (error) {
    return explainFileError(error)
  }
}

function fileNumber({dev, ino}: BigIntStats): string {
  return `${dev}:${ino}`
}
