// Readers for the values of presentation properties. Each gives `undefined` for an invalid value.

import {ident, string, tokenTypes, url} from 'css-tree'
import {rgb} from 'culori'
import {parseQuantities, type Token, tokensOf} from '../../replaced/svg/values.js'
import type {Color} from '../../style/model/paint.js'

export interface Reference {
  readonly url: string
  /** What follows the `url()`. */
  readonly fallback: string
}

export type Paint = Color | 'none' | 'context-fill' | 'context-stroke' | Reference

export function parseColor(value: string): Color | undefined {
  const text = value.trim().toLowerCase()
  if (text === 'currentcolor') return text
  const color = rgb(text)
  return (
    color && {red: color.r ?? 0, green: color.g ?? 0, blue: color.b ?? 0, alpha: color.alpha ?? 1}
  )
}

export function parsePaint(value: string): Paint | undefined {
  const text = value.trim()
  if (text === 'none' || text === 'context-fill' || text === 'context-stroke') return text
  return text.slice(0, 4).toLowerCase() === 'url(' ? parseReference(text) : parseColor(text)
}

export function parseReference(value: string): Reference | undefined {
  const [first, second] = tokensOf(value)
  const fallback = value.slice(value.indexOf(')') + 1).trim()
  if (first?.type === tokenTypes.Url) return {url: url.decode(first.text), fallback}
  const isQuoted = first?.text.toLowerCase() === 'url(' && second?.type === tokenTypes.String
  return isQuoted ? {url: string.decode(second.text), fallback} : undefined
}

export function parseOpacity(value: string): number | undefined {
  const [quantity] = parseQuantities(value)
  if (!quantity) return undefined
  return Math.min(Math.max(quantity.unit === '%' ? quantity.value / 100 : quantity.value, 0), 1)
}

export function keyword<const Keyword extends string>(
  ...keywords: Keyword[]
): (value: string) => Keyword | undefined {
  return (value) => keywords.find((known) => known.toLowerCase() === value.trim().toLowerCase())
}

export function parseFontFamilies(value: string): string[] | undefined {
  const families = value
    .split(',')
    .map((family) => tokensOf(family).map(nameIn).join(' '))
    .filter((family) => family !== '')
  return families.length > 0 ? families : undefined
}

function nameIn({type, text}: Token): string {
  return type === tokenTypes.String ? string.decode(text) : ident.decode(text)
}
