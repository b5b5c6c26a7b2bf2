// Polls by path. Events follow a file's inode, which an editor's atomic save replaces, and they do
// not come for a file whose folder is still missing, nor across most network and container mounts.
import {resolve} from 'node:path'
import process from 'node:process'
import {setTimeout as sleep} from 'node:timers/promises'
import {UsageError} from '../call/usage-error.js'
import {statIfPresent} from '../files/identity.js'
import type {Job, Outcome, Plan} from '../job.js'
import {runJobs} from './run-jobs.js'

const LEAST_PAUSE_MS = 100

/** In a large tree, looking takes no more than a twentieth of the time. */
const PAUSE_PER_LOOK = 20

/** A file system's clock may lag this far behind the process's. */
const CLOCK_SLACK_MS = 20

/** What a job was last done from. */
interface Basis {
  readonly settings: string
  /** By absolute path. */
  readonly stamps: Map<string, string>
}

/** Does the plan, and each job again whenever its settings or files change. A signal ends it. */
export async function watch(first: Plan, makePlan: () => Promise<Plan>): Promise<never> {
  const watcher = new Watcher()
  await watcher.run(first.jobs, first)
  if (!first.quiet) process.stderr.write('Watching for changes. Press Ctrl-C to stop.\n')

  let previous = ''
  let shownError = ''
  let pause = LEAST_PAUSE_MS
  for (;;) {
    await sleep(pause)
    const start = performance.now()
    const plan = await makePlan().catch(keepUsageError)
    const stale = plan instanceof UsageError ? [] : watcher.staleAmong(plan.jobs)
    const state = plan instanceof UsageError ? plan.message : watcher.describe(stale)
    pause = Math.max(LEAST_PAUSE_MS, PAUSE_PER_LOOK * (performance.now() - start))

    // Halfway through a save a file is missing or empty, so two looks must agree.
    if (state !== previous) {
      previous = state
      pause = LEAST_PAUSE_MS
    } else if (plan instanceof UsageError) {
      if (state !== shownError) process.stderr.write(`lattice: ${state}\n`)
      shownError = state
    } else {
      shownError = ''
      if (stale.length > 0) await watcher.run(stale, plan)
    }
  }
}

function keepUsageError(error: unknown): UsageError {
  if (error instanceof UsageError) return error
  throw error
}

class Watcher {
  readonly #bases = new Map<string, Basis>()

  staleAmong(jobs: readonly Job[]): Job[] {
    return jobs.filter((job) => {
      const basis = this.#bases.get(job.input)
      if (basis?.settings !== settingsOf(job)) return true
      return [...basis.stamps].some(([path, stamp]) => stamp !== stampOf(path))
    })
  }

  describe(jobs: readonly Job[]): string {
    return JSON.stringify(jobs.map((job) => [settingsOf(job), this.#filesOf(job).map(stampOf)]))
  }

  async run(jobs: readonly Job[], plan: Plan): Promise<void> {
    // Stamps from before the run keep a save during it from being missed.
    const start = Date.now() - CLOCK_SLACK_MS
    const known = jobs.flatMap((job) => this.#filesOf(job))
    const before = new Map(known.map((path) => [path, stampOf(path)]))
    const outcomes = await runJobs(jobs, plan)
    for (const [index, job] of jobs.entries()) {
      const paths = (outcomes[index]?.sources ?? []).map((path) => resolve(path))
      const stamps = new Map(paths.map((path) => [path, before.get(path) ?? stampAt(path, start)]))
      this.#bases.set(job.input, {settings: settingsOf(job), stamps})
    }
    this.#ignoreOutputs(outcomes)
  }

  #filesOf({input}: Job): string[] {
    return [...(this.#bases.get(input)?.stamps.keys() ?? [resolve(input)])]
  }

  /** Two documents that show each other's pictures would otherwise never come to rest. */
  #ignoreOutputs(outcomes: readonly Outcome[]): void {
    const outputs = new Set(outcomes.flatMap(({written}) => written.map((path) => resolve(path))))
    for (const {stamps} of this.#bases.values()) {
      for (const path of stamps.keys()) if (outputs.has(path)) stamps.set(path, stampOf(path))
    }
  }
}

function settingsOf({taken, ...job}: Job): string {
  return JSON.stringify(job)
}

function stampOf(path: string): string {
  const stats = statIfPresent(path)
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` : 'missing'
}

/** For a file that a run met for the first time. If it changed since `time`, no stamp matches. */
function stampAt(path: string, time: number): string {
  return Number(statIfPresent(path)?.ctimeMs ?? 0) < time ? stampOf(path) : 'unknown'
}
