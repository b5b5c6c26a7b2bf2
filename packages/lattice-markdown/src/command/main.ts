import {createRequire} from 'node:module'
import process from 'node:process'
import {type Call, parseCall} from './call/arguments.js'
import {HELP} from './call/help.js'
import {planJobs} from './call/plan.js'
import {UsageError} from './call/usage-error.js'
import {type Job, STANDARD_STREAM} from './job.js'

const EXIT = {success: 0, fileFailed: 1, wrongCall: 2} as const

/** Runs the command and gives its exit code. */
export async function main(argumentList: readonly string[]): Promise<number> {
  // A reader such as `head` may leave early. A write that matters sees that in its callback.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})
  try {
    const call = parseCall(argumentList)
    if (call.help) return print(HELP)
    if (call.version) return print(version())
    return await runJobs(planJobs(call), call)
  } catch (error) {
    if (!(error instanceof UsageError)) throw error
    process.stderr.write(`lattice: ${error.message}\nSee \`lattice --help\`.\n`)
    return EXIT.wrongCall
  }
}

async function runJobs(jobs: readonly Job[], {quiet}: Call): Promise<number> {
  // The engine takes most of a second to load, which help and wrong calls need not wait for.
  const {Converter} = await import('./convert/converter.js')
  const converter = new Converter({color: process.stderr.isTTY && process.stderr.hasColors()})
  let failures = 0
  for (const job of jobs) {
    const {isWritten, written, report} = await converter.convert(job)
    if (report) process.stderr.write(`${report}\n`)
    if (!isWritten) failures++
    if (!quiet && job.output !== STANDARD_STREAM) for (const path of written) print(`Wrote ${path}`)
  }
  if (failures > 0 && jobs.length > 1) {
    process.stderr.write(`lattice: ${failures} of ${jobs.length} files failed\n`)
  }
  return failures > 0 ? EXIT.fileFailed : EXIT.success
}

function print(text: string): number {
  process.stdout.write(`${text}\n`)
  return EXIT.success
}

function version(): string {
  return createRequire(import.meta.url)('../../package.json').version
}
