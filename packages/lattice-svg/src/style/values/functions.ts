// Grammars for values that are written as functions.

import {commaList, converted, grammar} from './grammar.js'
import type {Grammar, ValueStream} from './stream.js'

/** A function of any of these names, whose arguments must all be read. */
export function functionOf<Value>(
  syntax: string,
  readers: Readonly<Record<string, (input: ValueStream) => Value | undefined>>
): Grammar<Value> {
  const byName = new Map(Object.entries(readers))
  return grammar(syntax, (input) => {
    const value = input.next()
    if (value?.type !== 'function') return undefined
    const within = input.over(value.children)
    const result = byName.get(value.name)?.(within)
    return within.isAtEnd ? result : undefined
  })
}

/** Values with commas between them, from `least` to `most` in number. */
export function argumentList<Value>(
  item: Grammar<Value>,
  least: number,
  most: number = least
): Grammar<Value[]> {
  return converted(commaList(item), (list) =>
    list.length >= least && list.length <= most ? list : undefined
  )
}
