// SVG's attribute values are made of CSS tokens. https://www.w3.org/TR/SVG11/types.html

import {tokenize, tokenTypes} from 'css-tree'
import type {Rectangle} from '../../base/geometry.js'

export interface Token {
  readonly type: number
  readonly text: string
  /** The offset after it. */
  readonly end: number
}

/** A number and its unit in lower case, which may be empty or `%`. */
export interface Quantity {
  readonly value: number
  readonly unit: string
}

/** What relative lengths refer to. Without a `percentBasis` a percentage has no value. */
export interface LengthBasis {
  readonly fontSize: number
  readonly percentBasis?: number
}

const PIXELS_PER_UNIT: ReadonlyMap<string, number> = new Map([
  ['', 1],
  ['px', 1],
  ['pt', 96 / 72],
  ['pc', 16],
  ['in', 96],
  ['cm', 96 / 2.54],
  ['mm', 96 / 25.4],
  ['q', 96 / 101.6],
  ['rem', 16]
])

export const INITIAL_FONT_SIZE = 16

/** The tokens of a value, without the white space and commas between them. */
export function tokensOf(value: string): Token[] {
  const tokens: Token[] = []
  tokenize(value, (type, start, end) => {
    const isSeparator =
      type === tokenTypes.WhiteSpace || type === tokenTypes.Comma || type === tokenTypes.Comment
    if (!isSeparator) tokens.push({type, text: value.slice(start, end), end})
  })
  return tokens
}

export function quantityOf({type, text}: Token): Quantity | undefined {
  const value = Number.parseFloat(text)
  if (!Number.isFinite(value)) return undefined
  if (type === tokenTypes.Number) return {value, unit: ''}
  if (type === tokenTypes.Percentage) return {value, unit: '%'}
  if (type !== tokenTypes.Dimension) return undefined
  const lastDigit = [...text].findLastIndex((character) => character >= '0' && character <= '9')
  return {value, unit: text.slice(lastDigit + 1).toLowerCase()}
}

/** A list of quantities; empty when anything else is in it. */
export function parseQuantities(value: string | undefined): Quantity[] {
  const quantities = value === undefined ? [] : tokensOf(value).map(quantityOf)
  return quantities.every((quantity) => quantity !== undefined) ? quantities : []
}

export function toPixels({value, unit}: Quantity, basis: LengthBasis): number | undefined {
  if (unit === '%') {
    return basis.percentBasis === undefined ? undefined : (value * basis.percentBasis) / 100
  }
  if (unit === 'em') return value * basis.fontSize
  if (unit === 'ex' || unit === 'ch') return (value * basis.fontSize) / 2
  const factor = PIXELS_PER_UNIT.get(unit)
  return factor === undefined ? undefined : value * factor
}

export function parseLengths(value: string | undefined, basis: LengthBasis): number[] {
  const lengths = parseQuantities(value).map((quantity) => toPixels(quantity, basis))
  return lengths.every((length) => length !== undefined) ? lengths : []
}

export function parseLength(value: string | undefined, basis: LengthBasis): number | undefined {
  const lengths = parseLengths(value, basis)
  return lengths.length === 1 ? lengths[0] : undefined
}

export function parseViewBox(value: string | undefined): Rectangle | undefined {
  const numbers = parseQuantities(value).map((quantity) => quantity.value)
  const [x = 0, y = 0, width = 0, height = 0] = numbers
  return numbers.length === 4 && width > 0 && height > 0 ? {x, y, width, height} : undefined
}
