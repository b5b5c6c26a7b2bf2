import {chmodSync, mkdirSync, renameSync, rmSync} from 'node:fs'
import {dirname} from 'node:path'
import process from 'node:process'
import {writeSync} from 'to-vfile'
import type {Value} from 'vfile'
import {STANDARD_STREAM} from '../job.js'
import {draftIn} from './drafts.js'
import {realPath, statIfPresent} from './identity.js'
import {withoutInterruption} from './interruption.js'

/** Writes a file whole or not at all, creating its folders. */
export async function writeOutput(path: string, value: Value): Promise<void> {
  if (path === STANDARD_STREAM) return writeStandardOutput(value)
  const existing = statIfPresent(path)
  // A device or a pipe must not be replaced by a file.
  const mode = existing && Number(existing.mode)
  if (existing && !existing.isFile()) writeSync({path, value})
  else await withoutInterruption(() => replaceFile(realPath(path), value, mode))
}

function replaceFile(path: string, value: Value, mode: number | undefined): void {
  mkdirSync(dirname(path), {recursive: true})
  // Only a rename within one disk is atomic.
  const draft = draftIn(dirname(path))
  try {
    writeSync({path: draft, value}, {flag: 'wx'})
    if (mode !== undefined) chmodSync(draft, mode)
    renameSync(draft, path)
  } catch (error) {
    rmSync(draft, {force: true})
    throw error
  }
}

function writeStandardOutput(value: Value): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(value, (error) => (error ? reject(error) : resolve()))
  })
}
