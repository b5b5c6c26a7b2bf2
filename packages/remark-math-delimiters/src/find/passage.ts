import {runLength} from './opener.js'

/**
 * A line or a paragraph. Its braces and runs of backticks are paired once, on first use, so that
 * thousands of unclosed delimiters do not each search to the end.
 */
export class Passage {
  readonly text: string
  #braces: Map<number, number> | undefined
  #runs: Map<number, number> | undefined

  constructor(text: string) {
    this.text = text
  }

  /** Where the brace stands that pairs with the one at `index`. */
  partnerBrace(index: number): number | undefined {
    this.#braces ??= pairBraces(this.text)
    return this.#braces.get(index)
  }

  /** Where the next run starts that is as long as the backticks from `index` on. */
  partnerRun(index: number): number | undefined {
    this.#runs ??= pairBackticks(this.text)
    return this.#runs.get(index)
  }

  /** The index after the code span at `index`, or after its backticks if they open none. */
  afterCodeSpan(index: number): number {
    return (this.partnerRun(index) ?? index) + runLength(this.text, index)
  }
}

function pairBraces(text: string): Map<number, number> {
  const partners = new Map<number, number>()
  const open: number[] = []
  for (let index = 0; index < text.length; index++) {
    const character = text[index]
    if (character === '\\') index++
    if (character === '{') open.push(index)
    const start = character === '}' ? open.pop() : undefined
    if (start !== undefined) partners.set(start, index).set(index, start)
  }
  return partners
}

function pairBackticks(text: string): Map<number, number> {
  const partners = new Map<number, number>()
  const waitingBySize = new Map<number, number[]>()
  const wait = (index: number, size: number): void => {
    const waiting = waitingBySize.get(size) ?? []
    waiting.push(index)
    waitingBySize.set(size, waiting)
  }

  let index = text.indexOf('`')
  while (index !== -1) {
    const size = runLength(text, index)
    for (const start of waitingBySize.get(size) ?? []) partners.set(start, index)
    waitingBySize.set(size, [index])
    // After an escape, a run opens from its second backtick.
    if (size > 1 && text[index - 1] === '\\') wait(index + 1, size - 1)
    index = text.indexOf('`', index + size)
  }
  return partners
}
