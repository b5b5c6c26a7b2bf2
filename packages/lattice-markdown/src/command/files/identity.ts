// Questions about paths that must not be fooled by links, `..` or the case of letters.
import {accessSync, type BigIntStats, constants, fstatSync, realpathSync, statSync} from 'node:fs'
import {basename, dirname, isAbsolute, join, relative, resolve, sep} from 'node:path'
import process from 'node:process'
import {STANDARD_STREAM} from '../job.js'
import {explainFileError} from './explain.js'

const IGNORES_CASE = process.platform === 'darwin' || process.platform === 'win32'

export function statIfPresent(path: string): BigIntStats | undefined {
  try {
    return statSync(path, {bigint: true})
  } catch {
    return undefined
  }
}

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

/** The absolute path without symbolic links, as far as it exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    const absolute = resolve(path)
    const folder = dirname(absolute)
    return folder === absolute ? absolute : join(realPath(folder), basename(absolute))
  }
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
