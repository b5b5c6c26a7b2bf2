// What each thread of the pool runs.
import process from 'node:process'

import {Converter} from '../convert/converter.js'
import type {Conversion} from '../job.js'
import type {Task} from './converters.js'

// The pool hears of a thread's error, but would wait for ever for one that just exits.
process.exit = (code?: number | string | null): never => {
  throw new Error(`its thread was told to exit with code ${code}`)
}

let converter: Converter | undefined
let failJob: ((error: unknown) => void) | undefined

// Left to Node, it would end the thread while the pool does too, which can abort the process.
process.on('uncaughtException', (error: unknown): void => {
  converter = undefined
  failJob?.(error)
})

export default function convert({job, color}: Task): Promise<Conversion> {
  return new Promise((resolve, reject) => {
    failJob = reject
    converter ??= new Converter({color})
    converter.convert(job).then(resolve, reject)
  })
}
