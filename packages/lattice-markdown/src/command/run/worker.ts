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

export default function convert({job, color}: Task): Promise<Conversion> {
  converter ??= new Converter({color})
  return converter.convert(job)
}
