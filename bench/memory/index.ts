// Whether one processor's memory stays flat over many different files.
import {resultOf} from '../support/child.js'
import {megabytes, printTable} from '../support/table.js'
import type {Reading} from './measure.js'

/** The counts of files to read memory at. */
const STOPS = ['200', '500', '1000', '1500', '2000']
const HEAD = ['Text', 'After file', 'Heap', 'External', 'WebAssembly', 'Resident']

export async function benchMemory(): Promise<void> {
  const script = new URL('measure.ts', import.meta.url)
  const rows = ['outline', 'embed'].flatMap((mode) =>
    resultOf<Reading[]>(script, mode, ...STOPS).map(
      ({files, heap, external, webAssembly, resident}) => [
        mode,
        String(files),
        ...[heap, external, webAssembly, resident].map(megabytes)
      ]
    )
  )
  printTable('One processor, many different files', HEAD, rows)
}
