// Where jobs are converted: on this thread, or on a pool of others.
import {availableParallelism} from 'node:os'
import {statIfPresent} from '../files/identity.js'
import {type Conversion, type Job, STANDARD_STREAM} from '../job.js'
import {reportError} from '../report.js'

export interface Task {
  readonly job: Job
  readonly color: boolean
}

export interface Converters {
  /** How many jobs to have under way. */
  readonly lookahead: number
  /** It never rejects: a fault is in the report. */
  convert(job: Job): Promise<Conversion>
  close(): Promise<void>
}

/** Each thread holds an engine and its fonts, so more than these must be asked for. */
const MOST_THREADS = 4

/** A thread earns its start with about this much Markdown. */
const BYTES_PER_THREAD = 60_000

/** What a file costs beyond its text, in bytes of Markdown. */
const BYTES_PER_FILE = {svg: 1000, html: 500, png: 4000, pdf: 4000}

/** Results wait for those before them, so a long file idles the others only after so many. */
const JOBS_AHEAD_PER_THREAD = 8

export function startConverters(
  jobs: readonly Job[],
  threads: number | undefined,
  color: boolean
): Promise<Converters> {
  const size = poolSize(jobs, threads)
  return size === 0 ? startHere(color) : startPool(size, color)
}

/** Zero for no pool. A pool of one gains no time, but a file that exhausts it fails alone. */
export function poolSize(jobs: readonly Job[], threads: number | undefined): number {
  if (jobs.length < 2 || threads === 1) return 0
  if (threads !== undefined) return Math.min(threads, jobs.length)
  const bytes = jobs.reduce((sum, job) => sum + weightOf(job), 0)
  const earned = Math.floor(bytes / BYTES_PER_THREAD)
  return earned < 2 ? 0 : Math.min(earned, jobs.length, availableParallelism(), MOST_THREADS)
}

function weightOf({input, format}: Job): number {
  const stats = input === STANDARD_STREAM ? undefined : statIfPresent(input)
  return Number(stats?.size ?? 0) + BYTES_PER_FILE[format]
}

async function startHere(color: boolean): Promise<Converters> {
  // Help and wrong calls need not wait for the parsers to load.
  const {Converter} = await import('../convert/converter.js')
  const converter = new Converter({color})
  return {
    lookahead: 1,
    convert: (job: Job): Promise<Conversion> => converter.convert(job),
    close: async (): Promise<void> => {}
  }
}

async function startPool(size: number, color: boolean): Promise<Converters> {
  const {Tinypool} = await import('tinypool')
  const filename = new URL('./worker.js', import.meta.url).href
  const pool = new Tinypool({filename, minThreads: size, maxThreads: size})
  // A thread that dies between jobs is replaced, and has lost nothing.
  pool.on('error', () => {})
  return {
    lookahead: size * JOBS_AHEAD_PER_THREAD,
    convert: (job: Job): Promise<Conversion> =>
      pool.run({job, color} satisfies Task).catch((error) => failure(job, error, color)),
    close: (): Promise<void> => pool.destroy()
  }
}

function failure(job: Job, {code, message}: NodeJS.ErrnoException, color: boolean): Conversion {
  const cause = code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'it ran out of memory' : message
  const report = reportError(job, 'thread-failed', `Cannot convert the file: ${cause}`, color)
  return {outputs: [], snippet: undefined, sources: [job.input], report}
}
