import {resultOf} from '../support/child.js'
import {kilobytes, milliseconds, printTable, ratio} from '../support/table.js'
import type {Measurement} from './measure.js'
import {WORKLOADS} from './workloads.js'

const HEAD = ['Work', 'Lattice', 'Satori', 'Takumi', 'Satori ÷ Lattice', 'Takumi ÷ Lattice']

export async function benchLayout(): Promise<void> {
  printTable('Layout to SVG', HEAD, rowsFor('prose'))
  printTable('Layout to SVG, with no word seen before', HEAD, rowsFor('gibberish'))
}

function rowsFor(words: string): string[][] {
  const script = new URL('measure.ts', import.meta.url)
  const results = ['lattice', 'satori', 'takumi'].map((engine) =>
    resultOf<Measurement[]>(script, engine, words)
  )
  return WORKLOADS.map(({name}, row) => {
    const [ours, ...peers] = results.flatMap((result) => result[row] ?? [])
    if (!ours) throw new Error(`Nothing was measured for “${name}”`)
    const compare = ({time, bytes}: Measurement): string =>
      `${ratio(time / ours.time)} time, ${ratio(bytes / ours.bytes)} bytes`
    return [name, ...[ours, ...peers].map(describe), ...peers.map(compare)]
  })
}

function describe({time, bytes}: Measurement): string {
  return `${milliseconds(time)}, ${kilobytes(bytes)}`
}
