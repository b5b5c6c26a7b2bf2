// https://drafts.csswg.org/css-shapes-1/#shape-function

import type {ShapeCommand, ShapePoint} from '../model/effects.js'
import {type LengthPercentage, percentage} from '../model/length.js'
import {keywordOf} from '../syntax/component-values.js'
import {after, anyOrder, grammar, keywords, keywordValues, oneOf} from './grammar.js'
import {ANGLE, LENGTH_PERCENTAGE} from './numeric.js'
import {lengthPair, POSITION} from './position.js'
import type {ValueStream} from './stream.js'

export const COORDINATE_PAIR = lengthPair(LENGTH_PERCENTAGE)

const [START, MIDDLE, END] = [0, percentage(50), percentage(100)]
const COORDINATES = {
  hline: keywordValues({left: START, 'x-start': START, center: MIDDLE, right: END, 'x-end': END}),
  vline: keywordValues({top: START, 'y-start': START, center: MIDDLE, bottom: END, 'y-end': END})
}

/** `to` counts from the origin and `by` from the command's start. */
const MODE = keywordValues({to: 'origin', by: 'start'})
const ANCHOR = keywords('start', 'end', 'origin')

const ARC_OPTIONS = anyOrder({
  radii: after('of', grammar('<length-percentage>{1,2}', readRadii)),
  sweep: keywords('cw', 'ccw'),
  size: keywords('large', 'small'),
  angle: after('rotate', ANGLE)
})

export const SHAPE_COMMAND = grammar<ShapeCommand>('<shape-command>', (input) => {
  const type = keywordOf(input.next())
  if (type === 'close') return {type}
  if (type === 'hline' || type === 'vline') return readAxisLine(type, input)
  const anchor = input.read(MODE)
  const to = anchor && readPoint(anchor, input)
  if (!to) return undefined
  if (type === 'move' || type === 'line') return {type, to, controls: []}
  if (type === 'curve' || type === 'smooth') return readCurve(type, to, input)
  return type === 'arc' ? readArc(to, input) : undefined
})

function readPoint(anchor: ShapePoint['anchor'], input: ValueStream): ShapePoint | undefined {
  const point = input.read(anchor === 'origin' ? POSITION : COORDINATE_PAIR)
  return point && {...point, anchor}
}

function readAxisLine(type: 'hline' | 'vline', input: ValueStream): ShapeCommand | undefined {
  const anchor = input.read(MODE)
  const length = input.read(
    anchor === 'origin' ? oneOf(COORDINATES[type], LENGTH_PERCENTAGE) : LENGTH_PERCENTAGE
  )
  if (!anchor || length === undefined) return undefined
  return {type, to: type === 'hline' ? {anchor, x: length, y: 0} : {anchor, x: 0, y: length}}
}

function readCurve(
  type: 'curve' | 'smooth',
  to: ShapePoint,
  input: ValueStream
): ShapeCommand | undefined {
  if (!input.acceptKeyword('with')) return type === 'smooth' ? {type, to, controls: []} : undefined
  const controls: ShapePoint[] = []
  do {
    const point = readPoint(to.anchor, input)
    const anchor = input.acceptKeyword('from') ? input.read(ANCHOR) : to.anchor
    if (!point || !anchor) return undefined
    controls.push({...point, anchor})
  } while (type === 'curve' && controls.length < 2 && input.acceptDelimiter('/'))
  return {type, to, controls}
}

function readRadii(input: ValueStream): LengthPercentage[] | undefined {
  const radii = input.readMany(LENGTH_PERCENTAGE)
  return radii.length === 1 || radii.length === 2 ? radii : undefined
}

function readArc(to: ShapePoint, input: ValueStream): ShapeCommand | undefined {
  const {radii, sweep, size, angle = 0} = input.read(ARC_OPTIONS) ?? {}
  if (!radii) return undefined
  return {type: 'arc', to, radii, angle, isLarge: size === 'large', isClockwise: sweep === 'cw'}
}
