// https://drafts.csswg.org/css-syntax-3/#component-value

import {consumeNumber, tokenize, tokenTypes} from 'css-tree/tokenizer'
import {ident, string, url} from 'css-tree/utils'
import {resolveReference} from './reference.js'

/** Offsets into the text that was parsed. */
export interface Span {
  readonly start: number
  readonly end: number
}

export interface Identifier extends Span {
  readonly type: 'identifier'
  readonly value: string
  /** The value in lower case. */
  readonly keyword: string
}

export interface Numeric extends Span {
  readonly type: 'numeric'
  readonly value: number
  /** In lower case; empty for a plain number and `%` for a percentage. */
  readonly unit: string
  readonly isInteger: boolean
}

export interface Textual extends Span {
  readonly type: 'string' | 'url' | 'hash' | 'at-keyword'
  readonly value: string
}

export interface Delimiter extends Span {
  readonly type: 'delimiter'
  readonly value: string
  /** Whether white space stands on both sides, as `calc()` demands of `+` and `-`. */
  readonly isSpaced: boolean
}

export interface Group extends Span {
  readonly type: 'function' | 'block'
  /** A function's name in lower case, or a block's opening bracket. */
  readonly name: string
  readonly children: readonly ComponentValue[]
}

/** A broken string or URL, a stray closing bracket, or a group that is nested too deeply. */
export interface BadValue extends Span {
  readonly type: 'bad'
}

/** White space and comments are left out. */
export type ComponentValue = Identifier | Numeric | Textual | Delimiter | Group | BadValue

/** Everything that walks component values may recurse, since their depth is bounded. */
export const MAXIMUM_NESTING = 64

interface OpenGroup {
  readonly type: Group['type']
  readonly name: string
  readonly start: number
  readonly closer: number
  readonly children: ComponentValue[]
}

const CLOSERS: ReadonlyMap<number, number> = new Map([
  [tokenTypes.Function, tokenTypes.RightParenthesis],
  [tokenTypes.LeftParenthesis, tokenTypes.RightParenthesis],
  [tokenTypes.LeftSquareBracket, tokenTypes.RightSquareBracket],
  [tokenTypes.LeftCurlyBracket, tokenTypes.RightCurlyBracket]
])

/** Relative URLs are resolved against `base`, the reference of the sheet that holds `text`. */
export function parseComponentValues(text: string, base = ''): ComponentValue[] {
  const values: ComponentValue[] = []
  const open: OpenGroup[] = []
  /** Of the groups within one that is too deep, which are not kept. */
  const skippedClosers: number[] = []

  function add(value: ComponentValue): void {
    const siblings = open.at(-1)?.children ?? values
    siblings.push(
      value.type === 'url' && base !== ''
        ? {...value, value: resolveReference(value.value, base)}
        : value
    )
  }

  function close(end: number): void {
    const group = open.pop()
    if (!group) return
    const isTooDeep = open.length >= MAXIMUM_NESTING
    add(isTooDeep ? {type: 'bad', start: group.start, end} : finishGroup(group, end))
  }

  function skip(type: number, closer: number | undefined, end: number): void {
    if (closer !== undefined) skippedClosers.push(closer)
    else if (type === skippedClosers.at(-1)) skippedClosers.pop()
    else if (skippedClosers.length === 0 && type === open.at(-1)?.closer) close(end)
  }

  tokenize(text, (type, start, end) => {
    if (type === tokenTypes.WhiteSpace || type === tokenTypes.Comment) return
    const closer = CLOSERS.get(type)
    if (open.length > MAXIMUM_NESTING) skip(type, closer, end)
    else if (closer !== undefined) open.push(openGroup(text.slice(start, end), start, closer))
    else if (type === open.at(-1)?.closer) close(end)
    else add(readToken(text, type, start, end))
  })
  while (open.length > 0) close(text.length)
  return values
}

function openGroup(source: string, start: number, closer: number): OpenGroup {
  if (source.length === 1) return {type: 'block', name: source, start, closer, children: []}
  const name = decodeName(source.slice(0, -1)).toLowerCase()
  return {type: 'function', name, start, closer, children: []}
}

function finishGroup({type, name, start, children}: OpenGroup, end: number): ComponentValue {
  const [first] = children
  if (name === 'url' && children.length === 1 && first?.type === 'string') {
    return {type: 'url', value: first.value, start, end}
  }
  return {type, name, children, start, end}
}

function readToken(text: string, type: number, start: number, end: number): ComponentValue {
  const source = text.slice(start, end)
  switch (type) {
    case tokenTypes.Ident: {
      const value = decodeName(source)
      return {type: 'identifier', value, keyword: value.toLowerCase(), start, end}
    }
    case tokenTypes.Number:
    case tokenTypes.Percentage:
    case tokenTypes.Dimension:
      return readNumeric(source, start, end)
    case tokenTypes.String:
      return {type: 'string', value: string.decode(source), start, end}
    case tokenTypes.Url:
      return {type: 'url', value: url.decode(source), start, end}
    case tokenTypes.Hash:
      return {type: 'hash', value: decodeName(source.slice(1)), start, end}
    case tokenTypes.AtKeyword:
      return {type: 'at-keyword', value: decodeName(source.slice(1)).toLowerCase(), start, end}
    case tokenTypes.BadString:
    case tokenTypes.BadUrl:
    case tokenTypes.RightParenthesis:
    case tokenTypes.RightSquareBracket:
    case tokenTypes.RightCurlyBracket:
      return {type: 'bad', start, end}
    default: {
      const isSpaced = text.charAt(start - 1) <= ' ' && text.charAt(end) <= ' '
      return {type: 'delimiter', value: source, isSpaced, start, end}
    }
  }
}

function readNumeric(source: string, start: number, end: number): Numeric {
  const digits = source.slice(0, consumeNumber(source, 0))
  const unit = decodeName(source.slice(digits.length)).toLowerCase()
  const isInteger = !/[.e]/i.test(digits)
  return {type: 'numeric', value: Number(digits), unit, isInteger, start, end}
}

export function decodeName(name: string): string {
  return name.includes('\\') ? ident.decode(name) : name
}

export function isDelimiter(value: ComponentValue | undefined, delimiter: string): boolean {
  return value?.type === 'delimiter' && value.value === delimiter
}

export function keywordOf(value: ComponentValue | undefined): string | undefined {
  return value?.type === 'identifier' ? value.keyword : undefined
}

export function splitAt(values: readonly ComponentValue[], delimiter: string): ComponentValue[][] {
  let part: ComponentValue[] = []
  const parts = [part]
  for (const value of values) {
    if (isDelimiter(value, delimiter)) {
      part = []
      parts.push(part)
    } else {
      part.push(value)
    }
  }
  return parts
}

/** Whether any value, at any depth, passes the test. */
export function containsValue(
  values: readonly ComponentValue[],
  test: (value: ComponentValue) => boolean
): boolean {
  return values.some(
    (value) => test(value) || ('children' in value && containsValue(value.children, test))
  )
}

/** At any depth. */
export function countValues(values: readonly ComponentValue[]): number {
  let count = values.length
  for (const value of values) if ('children' in value) count += countValues(value.children)
  return count
}

/** At any depth. */
export function urlsIn(values: readonly ComponentValue[]): string[] {
  return values.flatMap((value) => {
    if (value.type === 'url') return value.value
    return 'children' in value ? urlsIn(value.children) : []
  })
}

export function countTokens(text: string): number {
  let count = 0
  tokenize(text, (type) => {
    if (type !== tokenTypes.WhiteSpace && type !== tokenTypes.Comment) count++
  })
  return count
}

/** The text that a run of values was parsed from. */
export function sourceOf(values: readonly Span[], text: string): string {
  return text.slice(values[0]?.start ?? 0, values.at(-1)?.end ?? 0)
}
