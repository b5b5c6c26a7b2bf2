// What each thread of the pool runs.

import {Converter} from '../convert/converter.js'
import type {Conversion} from '../job.js'
import type {Task} from './converters.js'

let converter: Converter | undefined

export default function convert({job, color}: Task): Promise<Conversion> {
  converter ??= new Converter({color})
  return converter.convert(job)
}
