import process from 'node:process'
import {explainFileError} from '../files/explain.js'
import {writeOutput} from '../files/write.js'
import {type Conversion, type Job, type Outcome, type Plan, STANDARD_STREAM} from '../job.js'
import {reportError} from '../report.js'
import {startConverters} from './converters.js'
import {Progress} from './progress.js'
import {Queue} from './queue.js'

/**
 * Does the jobs, with no cache from an earlier run, and tells the user how each went. This thread
 * alone writes and reports, in the jobs' order, so the number of threads changes nothing but the time.
 */
export async function runJobs(jobs: readonly Job[], {quiet, threads}: Plan): Promise<Outcome[]> {
  const progress = new Progress(jobs.length, {quiet})
  const color = Boolean(process.stderr.isTTY && process.stderr.hasColors())
  const converters = await startConverters(jobs, threads, color)
  const queue = new Queue(jobs, converters)
  const outcomes: Outcome[] = []
  try {
    for (const [index, job] of jobs.entries()) {
      progress.show(index, job.input)
      const outcome = await write(job, await queue.take(index), color)
      queue.noteWritten(index, outcome.written)
      progress.clear()
      if (outcome.report) process.stderr.write(`${outcome.report}\n`)
      if (!quiet && job.output !== STANDARD_STREAM) announce(outcome)
      outcomes.push(outcome)
    }
  } finally {
    await converters.close()
  }
  const failures = outcomes.filter(({isWritten}) => !isWritten).length
  if (failures > 0 && jobs.length > 1) {
    process.stderr.write(`lattice: ${failures} of ${jobs.length} files failed\n`)
  }
  return outcomes
}

async function write(job: Job, {outputs, ...rest}: Conversion, color: boolean): Promise<Outcome> {
  const written: string[] = []
  for (const {path, value} of outputs) {
    try {
      await writeOutput(path, value)
    } catch (error) {
      const name = path === STANDARD_STREAM ? 'to standard output' : `\`${path}\``
      const reason = `Cannot write ${name}: ${explainFileError(error)}`
      const reports = [rest.report, reportError(job, 'unwritable-file', reason, color)]
      const report = reports.filter(Boolean).join('\n')
      return {...rest, isWritten: false, written, snippet: undefined, report}
    }
    written.push(path)
  }
  return {...rest, isWritten: outputs.length > 0, written}
}

function announce({written, snippet}: Outcome): void {
  for (const path of written) process.stdout.write(`Wrote ${path}\n`)
  if (snippet) process.stdout.write(`In a README in this folder, show the pair with:\n${snippet}\n`)
}
