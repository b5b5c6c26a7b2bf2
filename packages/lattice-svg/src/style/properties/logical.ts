// https://drafts.csswg.org/css-writing-modes-4/#logical-to-physical

import {SIDES, type Side} from '../../base/geometry.js'
import type {WritingMode} from '../model/layout.js'
import type {Field, StyleRecord} from '../style-record.js'
import type {Grammar} from '../values/stream.js'
import {
  type Flow,
  type LogicalLonghand,
  type Longhand,
  longhand,
  pairShorthand,
  type Shorthand,
  sidesShorthand
} from './definition.js'

export type Axis = 'block' | 'inline'
export type Edge = 'start' | 'end'

export const AXES: readonly Axis[] = ['block', 'inline']
export const EDGES: readonly Edge[] = ['start', 'end']

/** For left-to-right text. */
const SIDES_BY_MODE: Readonly<Record<WritingMode, Record<Axis, readonly [Side, Side]>>> = {
  'horizontal-tb': {block: ['top', 'bottom'], inline: ['left', 'right']},
  'vertical-rl': {block: ['right', 'left'], inline: ['top', 'bottom']},
  'vertical-lr': {block: ['left', 'right'], inline: ['top', 'bottom']},
  'sideways-rl': {block: ['right', 'left'], inline: ['top', 'bottom']},
  'sideways-lr': {block: ['left', 'right'], inline: ['bottom', 'top']}
}

export function physicalSide(axis: Axis, edge: Edge, {writingMode, direction}: Flow): Side {
  const [start, end] = SIDES_BY_MODE[writingMode][axis]
  const isReversed = axis === 'inline' && direction === 'rtl'
  return (edge === 'start') === isReversed ? end : start
}

export function logical(
  name: string,
  grammar: Grammar<unknown>,
  physicalName: (flow: Flow) => string
): LogicalLonghand {
  return {kind: 'logical', name, grammar, physicalName}
}

/** The block and inline counterparts of a horizontal and a vertical longhand. */
export function logicalAxes(
  nameOf: (axis: Axis) => string,
  [horizontal, vertical]: readonly [string, string],
  grammar: Grammar<unknown>
): LogicalLonghand[] {
  return AXES.map((axis) =>
    logical(nameOf(axis), grammar, ({writingMode}) =>
      (axis === 'inline') === (writingMode === 'horizontal-tb') ? horizontal : vertical
    )
  )
}

/** Four longhands such as `margin-block-start`, and two shorthands such as `margin-block`. */
export function logicalSides(
  nameOf: (side: string) => string,
  grammar: Grammar<unknown>,
  physicalNameOf: (side: Side) => string = nameOf
): (LogicalLonghand | Shorthand)[] {
  return AXES.flatMap((axis) => [
    ...EDGES.map((edge) =>
      logical(nameOf(`${axis}-${edge}`), grammar, (flow) =>
        physicalNameOf(physicalSide(axis, edge, flow))
      )
    ),
    pairShorthand(nameOf(axis), nameOf(`${axis}-start`), nameOf(`${axis}-end`), grammar)
  ])
}

type SideField<Group extends string, Part extends string> = Extract<
  Field,
  `${Group}${Capitalize<Side>}${Capitalize<Part>}`
>

/** A shorthand such as `margin` or `border-color`, with its physical and flow-relative forms. */
export function sideProperties<Group extends string, Part extends string>(
  [group, part]: readonly [Group, Part],
  initial: StyleRecord[SideField<Group, Part>],
  grammar: Grammar<StyleRecord[SideField<Group, Part>]>
): (Longhand<SideField<Group, Part>> | LogicalLonghand | Shorthand)[] {
  const nameOf = (side: string): string => [group, side, part].filter(Boolean).join('-')
  const longhands = SIDES.map((side) => {
    const field = nameOf(side).replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
    return longhand(nameOf(side), field as SideField<Group, Part>, initial, grammar)
  })
  const all = sidesShorthand(nameOf(''), SIDES.map(nameOf), grammar)
  return [...longhands, all, ...logicalSides(nameOf, grammar)]
}
