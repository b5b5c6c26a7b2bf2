// The kinds of row in the property table.

import type {BoxStyle} from '../model/layout.js'
import type {Field, StyleRecord} from '../style-record.js'
import type {ComponentValue} from '../syntax/component-values.js'
import {anyOrder, captured, converted, fourOf, pairOf} from '../values/grammar.js'
import type {Grammar} from '../values/stream.js'

/** Longhands are computed stage by stage, so that a value may depend on any earlier stage. */
export type Stage = 'flow' | 'font' | 'line' | 'color' | 'rest'

export type Flow = Pick<BoxStyle, 'writingMode' | 'direction'>

export interface Longhand<Name extends Field = Field> {
  readonly kind: 'longhand'
  readonly name: string
  readonly field: Name
  readonly initial: unknown
  readonly grammar: Grammar<unknown>
  readonly isInherited: boolean
  readonly stage: Stage
}

/** A flow-relative longhand, which shares its value with a physical one. */
export interface LogicalLonghand {
  readonly kind: 'logical'
  readonly name: string
  readonly grammar: Grammar<unknown>
  physicalName(flow: Flow): string
}

/**
 * The part of a shorthand's value for each longhand. Longhands that are left out are reset, and a
 * part for a longhand that has no row is reported as unsupported.
 */
export type Expansion = Readonly<Record<string, readonly ComponentValue[] | undefined>>

export interface Shorthand {
  readonly kind: 'shorthand'
  readonly name: string
  readonly longhands: readonly string[]
  readonly grammar: Grammar<Expansion>
}

/** An older name of another property. */
export interface Alias {
  readonly kind: 'alias'
  readonly name: string
  readonly target: string
}

export type Property = Longhand | LogicalLonghand | Shorthand

export function longhand<Name extends Field>(
  name: string,
  field: Name,
  initial: StyleRecord[Name],
  values: Grammar<StyleRecord[Name]>,
  stage: Stage = 'rest'
): Longhand<Name> {
  return {kind: 'longhand', name, field, initial, grammar: values, isInherited: false, stage}
}

export const inherited: typeof longhand = (...row) => ({...longhand(...row), isInherited: true})

export function shorthand(
  name: string,
  longhands: readonly string[],
  values: Grammar<Expansion>
): Shorthand {
  return {kind: 'shorthand', name, longhands, grammar: values}
}

export function alias(name: string, target: string): Alias {
  return {kind: 'alias', name, target}
}

/** The longhands' values, in any order. */
export function anyOrderOf(parts: Readonly<Record<string, Grammar<unknown>>>): Grammar<Expansion> {
  return anyOrder(
    Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, captured(part)]))
  )
}

export function anyOrderShorthand(
  name: string,
  parts: Readonly<Record<string, Grammar<unknown>>>
): Shorthand {
  return shorthand(name, Object.keys(parts), anyOrderOf(parts))
}

/** One value for both longhands, or one each. */
export function pairShorthand(
  name: string,
  first: string,
  second: string,
  item: Grammar<unknown>
): Shorthand {
  const values = converted(pairOf(captured(item)), (pair) => ({
    [first]: pair[0],
    [second]: pair[1]
  }))
  return shorthand(name, [first, second], values)
}

export function sidesShorthand(
  name: string,
  longhands: readonly string[],
  item: Grammar<unknown>
): Shorthand {
  const values = converted(fourOf(captured(item)), (sides) => zip(longhands, sides))
  return shorthand(name, longhands, values)
}

export function zip(
  longhands: readonly string[],
  values: readonly (readonly ComponentValue[] | undefined)[]
): Expansion {
  return Object.fromEntries(longhands.map((name, index) => [name, values[index]]))
}
