import {realPath} from '../files/identity.js'
import type {Conversion, Job} from '../job.js'
import type {Converters} from './converters.js'

interface Started {
  readonly job: Job
  readonly conversion: Promise<Conversion>
  /** How many jobs were written when it started. */
  readonly after: number
}

/** Converts jobs ahead of their turn, and hands them out as if each had waited for it. */
export class Queue {
  readonly #jobs: readonly Job[]
  readonly #converters: Converters
  readonly #started: Started[] = []
  /** By real path, the index of the job that wrote a file. */
  readonly #writers = new Map<string, number>()

  constructor(jobs: readonly Job[], converters: Converters) {
    this.#jobs = jobs
    this.#converters = converters
  }

  /** Call it for each index in turn. */
  async take(index: number): Promise<Conversion> {
    const next = this.#jobs.slice(index + this.#started.length, index + this.#converters.lookahead)
    for (const job of next) {
      this.#started.push({job, conversion: this.#converters.convert(job), after: index})
    }
    const {job, conversion, after} = this.#started.shift() as Started
    const result = await conversion
    // A document may show the picture of one before it, which was not there yet.
    const wasEarly = (path: string): boolean => (this.#writers.get(realPath(path)) ?? -1) >= after
    return result.sources.some(wasEarly) ? this.#converters.convert(job) : result
  }

  noteWritten(index: number, paths: readonly string[]): void {
    for (const path of paths) this.#writers.set(realPath(path), index)
  }
}
