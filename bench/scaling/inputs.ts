import type {Writer} from '../support/words.js'

export interface Input {
  readonly name: string
  /** The smaller of the two sizes. */
  readonly count: number
  html(count: number, write: Writer): string
}

let formulaNumber = 0

function repeat(count: number, part: () => string): string {
  return Array.from({length: count}, part).join('')
}

/** Each differs from all others, so that none comes from a cache. */
function formula(): string {
  const tex = String.raw`\frac{x^{${formulaNumber++}}}{1 + \sqrt{y}}`
  return `<code class="language-math math-inline">${tex}</code>`
}

export const INPUTS: readonly Input[] = [
  {
    name: 'Grid cells',
    count: 600,
    html: (count, write) =>
      `<div style="display: grid; grid-template-columns: repeat(4, 1fr); gap: 8px">${repeat(count, () => `<div style="padding: 8px; border: 1px solid">${write(85)}</div>`)}</div>`
  },
  {
    name: 'Paragraphs',
    count: 150,
    html: (count, write) => repeat(count, () => `<p>${write(400)}</p>`)
  },
  {
    name: 'Table rows',
    count: 300,
    html: (count, write) =>
      `<table>${repeat(count, () => `<tr>${repeat(4, () => `<td>${write(12)}`)}`)}</table>`
  },
  {
    name: 'Formulas',
    count: 200,
    html: (count, write) => repeat(count, () => `<p>${write(20)} ${formula()}</p>`)
  }
]
