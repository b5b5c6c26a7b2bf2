import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'

export interface Usage {
  readonly seconds: number
  readonly cpuSeconds: number
  readonly peakMegabytes: number
  /** What it wrote to standard error. */
  readonly messages: string
}

const REPORTER = fileURLToPath(new URL('usage.cjs', import.meta.url))

/** Whether a process can be held to some cores. */
export const canPin: boolean = spawnSync('taskset', ['--version']).status === 0

/** Runs a script in a new process, on the first `cores` of this one's if that is given. */
export function measure(script: readonly string[], cores?: number): Usage {
  const pin = cores && canPin ? ['taskset', '-c', allowedCores().slice(0, cores).join(',')] : []
  const [program = '', ...rest] = [...pin, process.execPath, '--require', REPORTER, ...script]
  const start = performance.now()
  const {status, stderr, output} = spawnSync(program, rest, {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 2 ** 28
  })
  const seconds = (performance.now() - start) / 1000
  if (status !== 0) throw new Error(`\`${script.join(' ')}\` failed:\n${stderr}`)
  const {userCPUTime, systemCPUTime, maxRSS}: NodeJS.ResourceUsage = JSON.parse(String(output[3]))
  const cpuSeconds = (userCPUTime + systemCPUTime) / 1e6
  return {seconds, cpuSeconds, peakMegabytes: maxRSS / 1024, messages: stderr}
}

/** The run of median length. */
export function median(runs: readonly Usage[]): Usage {
  return runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1] as Usage
}

/** Linux lists them as in `0-3,8`. */
function allowedCores(): number[] {
  const status = readFileSync('/proc/self/status', 'utf8')
  const ranges = /^Cpus_allowed_list:\s*(.+)$/m.exec(status)?.[1]?.split(',') ?? []
  return ranges.flatMap((range) => {
    const [first = 0, last = first] = range.split('-').map(Number)
    return Array.from({length: last - first + 1}, (_, index) => first + index)
  })
}
