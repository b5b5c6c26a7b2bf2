// The command as people run it: each figure is of a new process, from its start to its exit.
import {createHash} from 'node:crypto'
import {mkdtempSync, readdirSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {printTable} from '../support/table.js'
import {canPin, measure, median, type Usage} from './measure.js'

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))
const COMMAND = [here('../../packages/lattice-markdown/bin/lattice.js'), '--no-config']
const COLD_RUNS = 9

/** Prints a table for the cold start, and one for a folder of Markdown on one core and on two. */
export async function benchCommand(corpus: string): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'lattice-bench-'))
  try {
    benchColdStart(scratch)
    benchCorpus(corpus, scratch)
  } finally {
    rmSync(scratch, {recursive: true})
  }
}

function benchColdStart(scratch: string): void {
  const page = here('page.md')
  const peerRuns: Usage[] = []
  const ownRuns: Usage[] = []
  for (let run = 0; run < COLD_RUNS; run++) {
    peerRuns.push(measure([here('peer.js'), page, join(scratch, 'page.html')]))
    ownRuns.push(measure([...COMMAND, page, '-o', join(scratch, 'page.svg')]))
  }
  const [peer, own] = [median(peerRuns), median(ownRuns)]
  printTable(
    'One page with a formula, from a cold start',
    ['Program', 'Time', 'CPU time', 'Peak memory', 'Time ÷ the script’s'],
    [
      ['A script with rehype-mathjax, to HTML', ...cellsOf(peer), '1.00'],
      ['`lattice`, to SVG', ...cellsOf(own), (own.seconds / peer.seconds).toFixed(2)]
    ]
  )
}

function benchCorpus(corpus: string, scratch: string): void {
  function render(cores: number): Usage & {digest: string} {
    const folder = join(scratch, `on-${cores}`)
    const usage = measure([...COMMAND, corpus, '-d', folder, '--jobs', String(cores)], cores)
    return {...usage, digest: digestOf(folder)}
  }
  const [one, two] = [render(1), render(2)]
  const isSame = one.digest === two.digest && one.messages === two.messages
  const unit = canPin ? 'core' : 'thread'
  printTable(
    'The corpus to SVG',
    ['On', 'Time', 'CPU time', 'Peak memory', 'Speed-up', 'Same bytes and messages'],
    [
      [`One ${unit}`, ...cellsOf(one), '1.00', ''],
      [
        `Two ${unit}s`,
        ...cellsOf(two),
        (one.seconds / two.seconds).toFixed(2),
        isSame ? 'yes' : 'NO'
      ]
    ]
  )
}

function digestOf(folder: string): string {
  const hash = createHash('sha256')
  const names = readdirSync(folder, {recursive: true, encoding: 'utf8'})
  for (const name of names.filter((path) => path.endsWith('.svg')).sort()) {
    hash.update(name).update(readFileSync(join(folder, name)))
  }
  return hash.digest('hex')
}

function cellsOf({seconds, cpuSeconds, peakMegabytes}: Usage): string[] {
  return [`${seconds.toFixed(2)} s`, `${cpuSeconds.toFixed(2)} s`, `${peakMegabytes.toFixed(0)} MB`]
}
