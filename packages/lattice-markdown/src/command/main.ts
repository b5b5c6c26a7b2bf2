import {createRequire} from 'node:module'
import process from 'node:process'
import {type Call, parseCall} from './call/arguments.js'
import {withConfig} from './call/config.js'
import {HELP} from './call/help.js'
import {planJobs} from './call/plan.js'
import {policyOf} from './call/policy.js'
import {UsageError} from './call/usage-error.js'
import type {Plan} from './job.js'
import {runJobs} from './run/run-jobs.js'
import {watch} from './run/watch.js'

const EXIT = {success: 0, fileFailed: 1, wrongCall: 2} as const

/** Runs the command and gives its exit code. */
export async function main(argumentList: readonly string[]): Promise<number> {
  try {
    const call = parseCall(argumentList)
    if (call.help) return print(HELP)
    if (call.version) return print(version())
    const plan = await makePlan(call)
    if (call.watch) return await watch(plan, () => makePlan(call))
    const outcomes = await runJobs(plan.jobs, plan)
    return outcomes.every(({isWritten}) => isWritten) ? EXIT.success : EXIT.fileFailed
  } catch (error) {
    if (!(error instanceof UsageError)) throw error
    process.stderr.write(`lattice: ${error.message}\nSee \`lattice --help\`.\n`)
    return EXIT.wrongCall
  }
}

async function makePlan(flags: Call): Promise<Plan> {
  const call = await withConfig(flags)
  return {jobs: planJobs(call, await policyOf(call)), quiet: call.quiet, threads: call.threads}
}

function print(text: string): number {
  process.stdout.write(`${text}\n`)
  return EXIT.success
}

function version(): string {
  return createRequire(import.meta.url)('../../package.json').version
}
