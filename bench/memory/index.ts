// Whether one processor's memory stays flat over many different files.
// Run `npx tsx bench/memory.ts` after a build, or call `benchMemory`.

import {execFileSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import type {Reading} from './memory/measure.js'

const MEASURE = fileURLToPath(new URL('memory/measure.ts', import.meta.url))
/** The counts of files to read memory at. Embedding fonts takes far longer for each file. */
const STOPS = {outline: ['200', '1000', '2000'], embed: ['200', '500']}
const MEGABYTE = 1024 * 1024

/** Each mode runs in a process of its own, which may ask for garbage collection. */
export async function benchMemory(): Promise<void> {
  console.log('| Text | After file | Heap | External | Array buffers | WebAssembly | Resident |')
  console.log('| --- | ---: | ---: | ---: | ---: | ---: | ---: |')
  for (const [mode, stops] of Object.entries(STOPS)) {
    const flags = ['--expose-gc', '--import', 'tsx']
    const output = execFileSync(process.execPath, [...flags, MEASURE, mode, ...stops])
    const readings: Reading[] = String(output)
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
    for (const {files, heap, external, arrayBuffers, webAssembly, resident} of readings) {
      const sizes = [heap, external, arrayBuffers, webAssembly, resident].map(inMegabytes)
      console.log(`| ${[mode, files, ...sizes].join(' | ')} |`)
    }
  }
}

function inMegabytes(bytes: number): string {
  return `${(bytes / MEGABYTE).toFixed(1)} MB`
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await benchMemory()
