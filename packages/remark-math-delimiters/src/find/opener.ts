import type {Settings} from '../options.js'

/** How a formula is set off from the text around it. */
export type Delimiter = '$' | '$$' | '$`' | '\\(' | '\\[' | 'environment' | 'fence'

export interface Opener {
  delimiter: Exclude<Delimiter, '$`' | 'fence'>
  open: string
  close: string
}

const singleDollar: Opener = {delimiter: '$', open: '$', close: '$'}
const doubleDollar: Opener = {delimiter: '$$', open: '$$', close: '$$'}
const parenthesis: Opener = {delimiter: '\\(', open: '\\(', close: '\\)'}
const bracket: Opener = {delimiter: '\\[', open: '\\[', close: '\\]'}

const environmentStart = /\\begin\{(([A-Za-z]+)\*?)\}/y

/** The enabled opening delimiter at `index`, if one stands there. */
export function openerAt(text: string, index: number, settings: Settings): Opener | undefined {
  if (text[index] === '$') return settings.compat ? undefined : dollarsAt(text, index, settings)
  if (text.startsWith('\\(', index)) return settings.parentheses ? parenthesis : undefined
  if (text.startsWith('\\[', index)) return settings.brackets ? bracket : undefined
  return environmentAt(text, index, settings)
}

export function opensDisplay({delimiter}: Opener): boolean {
  return delimiter !== '$' && delimiter !== '\\('
}

/** The number of times that the character at `index` stands there in a row. */
export function runLength(text: string, index: number): number {
  let end = index + 1
  while (end < text.length && text[end] === text[index]) end++
  return end - index
}

function dollarsAt(text: string, index: number, settings: Settings): Opener | undefined {
  const size = runLength(text, index)
  if (size === 1 && settings.singleDollarTextMath) return singleDollar
  if (size === 2 && settings.doubleDollar) return doubleDollar
  return undefined
}

function environmentAt(text: string, index: number, settings: Settings): Opener | undefined {
  environmentStart.lastIndex = index
  const [open, name, unstarred = ''] = environmentStart.exec(text) ?? []
  if (!open || !settings.environments.has(unstarred) || !startsLine(text, index)) return undefined
  return {delimiter: 'environment', open, close: `\\end{${name}}`}
}

function startsLine(text: string, index: number): boolean {
  let start = index
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--
  return start === 0 || text[start - 1] === '\n'
}
