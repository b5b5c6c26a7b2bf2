// https://drafts.csswg.org/css-values-4/#position

import {type LengthPercentage, percentage, resolveLength} from '../model/length.js'
import type {LengthPair} from '../model/paint.js'
import {keywordOf, parseComponentValues} from '../syntax/component-values.js'
import {captured, converted, grammar, keywords, oneOf, sequence} from './grammar.js'
import {LENGTH_PERCENTAGE} from './numeric.js'
import type {Grammar} from './stream.js'

type Edge = 'left' | 'right' | 'top' | 'bottom' | 'center'
type Part = Edge | LengthPercentage

/** One axis: an edge, an offset from the start, or an offset from an edge. */
interface Coordinate {
  readonly edge: Edge | undefined
  readonly offset: LengthPercentage | undefined
}

const PART = oneOf(keywords('left', 'right', 'top', 'bottom', 'center'), LENGTH_PERCENTAGE)
const CENTER: Coordinate = {edge: 'center', offset: undefined}

export const CENTER_POSITION: LengthPair = {x: percentage(50), y: percentage(50)}

export const POSITION = position(false)
/** Also takes the three-value form, such as `right 10px top`. */
const BACKGROUND_POSITION = position(true)

function position(allowsThreeParts: boolean): Grammar<LengthPair> {
  return grammar('<position>', (input) => {
    const parts = input.readMany(PART)
    if (parts.length === 3 && !allowsThreeParts) return undefined
    const [first, second = CENTER, extra] =
      parts.length > 2 ? pairUp(parts) : parts.map(toCoordinate)
    if (!first || extra) return undefined

    const isSwapped = isVertical(first) || isHorizontal(second)
    const [x, y] = isSwapped ? [second, first] : [first, second]
    if (isVertical(x) || isHorizontal(y) || (isSwapped && !(x.edge && y.edge))) return undefined
    return {x: toLength(x), y: toLength(y)}
  })
}

/** Exactly two lengths, without keywords. */
export function lengthPair(length: Grammar<LengthPercentage>): Grammar<LengthPair> {
  return converted(sequence(length, length), ([x, y]) => ({x, y}))
}

function toCoordinate(part: Part): Coordinate {
  return typeof part === 'string'
    ? {edge: part, offset: undefined}
    : {edge: undefined, offset: part}
}

/** Joins each offset to the edge before it. Gives nothing if an offset has no edge. */
function pairUp(parts: readonly Part[]): Coordinate[] {
  const coordinates: Coordinate[] = []
  for (const part of parts) {
    if (typeof part === 'string') {
      coordinates.push(toCoordinate(part))
      continue
    }
    const last = coordinates.pop()
    if (!last || last.edge === 'center' || last.offset !== undefined) return []
    coordinates.push({edge: last.edge, offset: part})
  }
  return coordinates
}

function isHorizontal({edge}: Coordinate): boolean {
  return edge === 'left' || edge === 'right'
}

function isVertical({edge}: Coordinate): boolean {
  return edge === 'top' || edge === 'bottom'
}

function toLength({edge, offset = percentage(0)}: Coordinate): LengthPercentage {
  if (edge === 'center') return percentage(50)
  if (edge !== 'right' && edge !== 'bottom') return offset
  if (typeof offset !== 'number' && offset.percent !== undefined)
    return percentage(100 - offset.percent)
  return {percent: undefined, resolve: (basis) => basis - resolveLength(offset, basis)}
}

/** A value of `background-position-x` or `background-position-y`. */
export function positionAlong(axis: 'x' | 'y'): Grammar<LengthPercentage> {
  const edges = axis === 'x' ? keywords('left', 'right') : keywords('top', 'bottom')
  return grammar(`center | [${edges.syntax}]? <length-percentage>?`, (input) => {
    if (input.acceptKeyword('center')) return percentage(50)
    const edge = input.read(edges)
    const offset = input.read(LENGTH_PERCENTAGE)
    return edge === undefined && offset === undefined ? undefined : toLength({edge, offset})
  })
}

const CENTER_VALUES = parseComponentValues('center')

/** A background's position, cut into the component values of each axis. */
export const POSITION_AXES = converted(captured(BACKGROUND_POSITION), (values) => {
  const cut = values.length > 2 && keywordOf(values[1]) === undefined ? 2 : 1
  const first = values.slice(0, cut)
  const second = values.length > 1 ? values.slice(cut) : CENTER_VALUES
  const isSwapped =
    ['top', 'bottom'].includes(keywordOf(first[0]) ?? '') ||
    ['left', 'right'].includes(keywordOf(second[0]) ?? '')
  return isSwapped ? {x: second, y: first} : {x: first, y: second}
})
