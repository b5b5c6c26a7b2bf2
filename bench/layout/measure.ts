// Run as a process of its own for each engine, so that none pays for another's garbage.
import {median} from '../support/table.js'
import {gibberishWriter, proseWriter} from '../support/words.js'
import * as renderers from './renderers.js'
import {WORKLOADS} from './workloads.js'

export interface Measurement {
  readonly time: number
  readonly bytes: number
}

const WRITERS = {prose: proseWriter, gibberish: gibberishWriter}

const [engine, words] = process.argv.slice(2) as [keyof typeof renderers, keyof typeof WRITERS]
const prepare = await {...renderers}[engine]()
const write = WRITERS[words]()
const measurements: Measurement[] = []

for (const workload of WORKLOADS) {
  const runs: Measurement[] = []
  // The first half warms up.
  for (let round = 0; round < 2 * workload.rounds; round++) {
    const render = prepare(workload.design(write), workload)
    const start = performance.now()
    // Counting the bytes also joins a string that was built in pieces.
    const bytes = Buffer.byteLength(await render())
    if (round >= workload.rounds) runs.push({time: performance.now() - start, bytes})
  }
  measurements.push({
    time: median(runs.map(({time}) => time)),
    bytes: median(runs.map(({bytes}) => bytes))
  })
}

console.log(JSON.stringify(measurements))
