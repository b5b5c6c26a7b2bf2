import process from 'node:process'
import type {Value} from 'vfile'
import {statIfPresent, writeWhole} from '../../../../../common/src/write-file.js'
import {STANDARD_STREAM} from '../job.js'
import {withoutInterruption} from './interruption.js'

export async function writeOutput(path: string, value: Value): Promise<void> {
  if (path === STANDARD_STREAM) return writeStandardOutput(value)
  // Writing to a pipe may wait for ever, so Ctrl-C must stay able to end that.
  if (statIfPresent(path)?.isFile() === false) writeWhole(path, value)
  else await withoutInterruption(() => writeWhole(path, value))
}

function writeStandardOutput(value: Value): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(value, (error) => (error ? reject(error) : resolve()))
  })
}
