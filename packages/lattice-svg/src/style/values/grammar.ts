// https://drafts.csswg.org/css-values-4/#value-defs

import {type ComponentValue, keywordOf} from '../syntax/component-values.js'
import type {Grammar, ValueStream} from './stream.js'

type ValueOf<Option> = Option extends Grammar<infer Value> ? Value : never

export const CSS_WIDE_KEYWORDS = ['inherit', 'initial', 'unset', 'revert', 'revert-layer'] as const

export function grammar<Value>(
  syntax: string,
  read: (input: ValueStream) => Value | undefined
): Grammar<Value> {
  return {syntax, read}
}

/** Keywords that compute to themselves. */
export function keywords<const Name extends string>(...names: readonly Name[]): Grammar<Name> {
  return keywordValues(Object.fromEntries(names.map((name) => [name, name])))
}

/** Keywords that each compute to a given value. */
export function keywordValues<const Value>(table: Readonly<Record<string, Value>>): Grammar<Value> {
  const values = new Map(Object.entries(table))
  const syntax = [...values.keys()].filter((name) => !name.startsWith('-internal-')).join(' | ')
  return grammar(syntax, (input) => values.get(keywordOf(input.next()) ?? ''))
}

export function oneOf<const Options extends readonly Grammar<unknown>[]>(
  ...options: Options
): Grammar<ValueOf<Options[number]>> {
  return grammar(options.map((option) => option.syntax).join(' | '), (input) => {
    for (const option of options) {
      const value = input.read(option)
      if (value !== undefined) return value as ValueOf<Options[number]>
    }
    return undefined
  })
}

/** `convert` may refuse a value by returning `undefined`. */
export function converted<From, To>(
  source: Grammar<From>,
  convert: (value: From, input: ValueStream) => To | undefined
): Grammar<To> {
  return grammar(source.syntax, (input) => {
    const value = input.read(source)
    return value === undefined ? undefined : convert(value, input)
  })
}

export function named<Value>(syntax: string, source: Grammar<Value>): Grammar<Value> {
  return grammar(syntax, source.read)
}

/** The syntax, in brackets where a multiplier or a neighbour would bind to only part of it. */
export function grouped({syntax}: Grammar<unknown>): string {
  return /^(<[^>]*>|[\w-]+)$/.test(syntax) ? syntax : `[${syntax}]`
}

export function oneOrMore<Value>(item: Grammar<Value>): Grammar<Value[]> {
  return grammar(`${grouped(item)}+`, (input) => {
    const values = input.readMany(item)
    return values.length > 0 ? values : undefined
  })
}

export function commaList<Value>(item: Grammar<Value>): Grammar<Value[]> {
  return grammar(`${grouped(item)}#`, (input) => {
    const values: Value[] = []
    do {
      const value = input.read(item)
      if (value === undefined) return undefined
      values.push(value)
    } while (input.acceptDelimiter(','))
    return values
  })
}

/** One or two values; the second defaults to the first. */
export function pairOf<Value>(item: Grammar<Value>): Grammar<[Value, Value]> {
  return grammar(`${grouped(item)}{1,2}`, (input) => {
    const first = input.read(item)
    return first === undefined ? undefined : [first, input.read(item) ?? first]
  })
}

/** One to four values, completed to top, right, bottom and left. */
export function fourOf<Value>(item: Grammar<Value>): Grammar<[Value, Value, Value, Value]> {
  return grammar(`${grouped(item)}{1,4}`, (input) => {
    const [top, ...rest] = input.readMany(item)
    if (top === undefined || rest.length > 3) return undefined
    const [right = top, bottom = top, left = right] = rest
    return [top, right, bottom, left]
  })
}

/** The horizontal and the vertical radius of each corner, clockwise from the top left. */
export function cornerRadii<Value>(radius: Grammar<Value>): Grammar<{x: Value; y: Value}[]> {
  const four = fourOf(radius)
  return grammar(`${four.syntax} [/ ${four.syntax}]?`, (input) => {
    const across = input.read(four)
    const down = input.acceptDelimiter('/') ? input.read(four) : across
    return down && across?.map((x, corner) => ({x, y: down[corner] ?? x}))
  })
}

/** All of the parts, in this order. */
export function sequence<Values extends unknown[]>(
  ...parts: {[Index in keyof Values]: Grammar<Values[Index]>}
): Grammar<Values> {
  return grammar(parts.map((part) => part.syntax).join(' '), (input) => {
    const values = parts.map((part) => input.read(part))
    return values.includes(undefined) ? undefined : (values as Values)
  })
}

/** A value that follows a keyword, a comma or a slash. */
export function after<Value>(marker: string, item: Grammar<Value>): Grammar<Value> {
  const isDelimiter = marker === ',' || marker === '/'
  return grammar(`${marker} ${item.syntax}`, (input) => {
    const isMarked = isDelimiter ? input.acceptDelimiter(marker) : input.acceptKeyword(marker)
    return isMarked ? input.read(item) : undefined
  })
}

/** Matches like `source`, but gives the component values. */
export function captured(source: Grammar<unknown>): Grammar<readonly ComponentValue[]> {
  return grammar(source.syntax, (input) => input.capture(source))
}

/** The `||` combinator: one or more of the parts, each at most once, in any order. */
export function anyOrder<const Parts extends Readonly<Record<string, Grammar<unknown>>>>(
  parts: Parts
): Grammar<{[Name in keyof Parts]?: ValueOf<Parts[Name]>}> {
  const entries = Object.entries(parts)
  return grammar(entries.map(([, part]) => grouped(part)).join(' || '), (input) => {
    const found: Record<string, unknown> = {}
    const readNext = ([name, part]: [string, Grammar<unknown>]): boolean => {
      const value = name in found ? undefined : input.read(part)
      if (value !== undefined) found[name] = value
      return value !== undefined
    }
    let count = 0
    while (entries.some(readNext)) count++
    return count > 0 ? (found as {[Name in keyof Parts]?: ValueOf<Parts[Name]>}) : undefined
  })
}

export function customIdentifier(...reserved: readonly string[]): Grammar<string> {
  const excluded = new Set([...CSS_WIDE_KEYWORDS, 'default', ...reserved])
  return grammar('<name>', (input) => {
    const value = input.next()
    return value?.type === 'identifier' && !excluded.has(value.keyword) ? value.value : undefined
  })
}

function textual(type: 'string' | 'url'): Grammar<string> {
  return grammar(`<${type}>`, (input) => {
    const value = input.next()
    return value?.type === type ? value.value : undefined
  })
}

export const STRING = textual('string')
export const URL_VALUE = textual('url')
export const NONE = keywords('none')
export const AUTO = keywords('auto')
export const NORMAL = keywords('normal')
