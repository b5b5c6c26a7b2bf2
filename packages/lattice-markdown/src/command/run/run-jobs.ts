import process from 'node:process'
import {type Job, type Outcome, STANDARD_STREAM} from '../job.js'
import {Progress} from './progress.js'

/** Does the jobs, with no cache from an earlier run, and tells the user how each went. */
export async function runJobs(jobs: readonly Job[], {quiet}: {quiet: boolean}): Promise<Outcome[]> {
  const progress = new Progress(jobs.length, {quiet})
  // The engine takes most of a second to load, which help and wrong calls need not wait for.
  const {Converter} = await import('../convert/converter.js')
  const converter = new Converter({color: process.stderr.isTTY && process.stderr.hasColors()})
  const outcomes: Outcome[] = []
  for (const [index, job] of jobs.entries()) {
    progress.show(index, job.input)
    const outcome = await converter.convert(job)
    progress.clear()
    if (outcome.report) process.stderr.write(`${outcome.report}\n`)
    if (!quiet && job.output !== STANDARD_STREAM) announce(outcome)
    outcomes.push(outcome)
  }
  const failures = outcomes.filter(({isWritten}) => !isWritten).length
  if (failures > 0 && jobs.length > 1) {
    process.stderr.write(`lattice: ${failures} of ${jobs.length} files failed\n`)
  }
  return outcomes
}

function announce({written, snippet}: Outcome): void {
  for (const path of written) process.stdout.write(`Wrote ${path}\n`)
  if (snippet) process.stdout.write(`In a README in this folder, show the pair with:\n${snippet}\n`)
}
