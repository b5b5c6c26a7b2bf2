import {resultOf} from '../support/child.js'
import {megabytes, milliseconds, printTable, ratio} from '../support/table.js'
import {INPUTS} from './inputs.js'
import type {Cost} from './measure.js'

const MEASURES = ['time', 'held', 'peak'] as const
const HEAD = ['Input', 'As given', 'Ten times', 'Time', 'Heap held', 'Peak memory']

export async function benchScaling(): Promise<void> {
  const script = new URL('measure.ts', import.meta.url)
  const rows = INPUTS.map(({name, count}) => {
    const small = resultOf<Cost>(script, name, '1')
    const large = resultOf<Cost>(script, name, '10')
    const growths = MEASURES.map((measure) => ratio(large[measure] / small[measure]))
    return [`${name}: ${count}`, describe(small), describe(large), ...growths]
  })
  printTable('Ten times the input', HEAD, rows)
}

function describe({time, held, peak}: Cost): string {
  return `${milliseconds(time)}, ${megabytes(held)}, ${megabytes(peak)}`
}
