// Run as a process of its own for each input and size, since peak memory never falls.
import type {Element, Root} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import {Engine, toSvgString} from 'lattice-svg'
import {median} from '../support/table.js'
import {proseWriter} from '../support/words.js'
import {INPUTS, type Input} from './inputs.js'

export interface Cost {
  readonly time: number
  /** The heap that the finished picture holds, as a tree and as text. */
  readonly held: number
  /** The process's peak resident size. */
  readonly peak: number
}

/** The small size is drawn ten times as often, so that both meet their share of collections. */
const UNITS_PER_ROUND = 10
const ROUNDS = 5

const engine = new Engine({systemFonts: false})
const write = proseWriter()

function parse({count, html}: Input, factor: number): Root {
  return fromHtml(`<div>${html(count * factor, write)}</div>`, {fragment: true})
}

function draw(tree: Root): {svg: Element; text: string} {
  const svg = engine.open(tree, {target: 'file', report(): void {}})(tree.children[0] as Element)
  if (!svg) throw new Error('The input has no picture')
  const text = toSvgString(svg)
  // Counting the bytes joins a string that was built in pieces.
  Buffer.byteLength(text)
  return {svg, text}
}

function millisecondsFor(input: Input, factor: number): number {
  const tree = parse(input, factor)
  const start = performance.now()
  draw(tree)
  return performance.now() - start
}

function heapInUse(): number {
  globalThis.gc?.()
  return process.memoryUsage().heapUsed
}

function heapHeld(input: Input, factor: number): number {
  const pictures: unknown[] = []
  const keepOne = (): void => void pictures.push(draw(parse(input, factor)))
  keepOne()
  const withPicture = heapInUse()
  pictures.pop()
  return withPicture - heapInUse()
}

function meanTime(input: Input, factor: number): number {
  const runs = UNITS_PER_ROUND / factor
  let total = 0
  for (let run = 0; run < runs; run++) total += millisecondsFor(input, factor)
  return total / runs
}

const [name, factor] = process.argv.slice(2)
const input = INPUTS.find((known) => known.name === name)
if (!input) throw new Error(`No input is named “${name}”`)
meanTime(input, 1)
const time = median(Array.from({length: ROUNDS}, () => meanTime(input, Number(factor))))
const cost: Cost = {
  time,
  held: heapHeld(input, Number(factor)),
  peak: process.resourceUsage().maxRSS * 1024
}
console.log(JSON.stringify(cost))
