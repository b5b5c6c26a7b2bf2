// The lengths of dashes and gaps, which CSS leaves open, as Chromium chooses them.

import {strokeWith} from '../markup/color.js'
import {type Properties, precise} from '../markup/elements.js'
import type {TextColor} from '../style/model/paint.js'
import type {PaintContext} from './context.js'

export interface DashedLine {
  readonly isDotted: boolean
  readonly thickness: number
  readonly length: number
  readonly isClosed: boolean
}

/** Some viewers skip a dash of no length, caps and all. */
const DOT_LENGTH = 0.01

/** Thinner dots are squares. */
export function hasRoundDots({isDotted, thickness}: DashedLine): boolean {
  return isDotted && thickness > 3
}

export function dashedStroke(
  line: DashedLine,
  color: TextColor,
  context: PaintContext
): Properties {
  const stroke = strokeWith(color, context)
  return {fill: 'none', ...stroke, strokeWidth: line.thickness, ...dashProperties(line)}
}

/** The properties that break a stroke up. Round dots are centred on the ends of their path. */
export function dashProperties(line: DashedLine): Properties {
  const {thickness, length, isDotted, isClosed} = line
  if (hasRoundDots(line)) {
    const gap = length < 2 * thickness ? thickness : fittedGap(line, thickness, thickness)
    // A shade less than the period, so that rounding cannot push the last dot off the path.
    const period = thickness + gap - 0.01
    return {strokeLineCap: 'round', ...dashArray(DOT_LENGTH, period - DOT_LENGTH)}
  }

  const dash = isDotted ? thickness : thickness * (thickness >= 3 ? 2 : 3)
  const gap = isDotted || thickness >= 3 ? thickness : 2 * thickness
  if (length <= 2 * dash) return {}
  const twoDashes = 2 * dash + (isClosed ? 2 * gap : gap)
  if (length <= twoDashes) return dashArray((dash * length) / twoDashes, (gap * length) / twoDashes)
  return dashArray(dash, isDotted ? gap : fittedGap(line, dash, gap))
}

/** The gap nearest to the wanted one with which the line holds a whole number of dashes. */
function fittedGap({length, isClosed}: DashedLine, dash: number, gap: number): number {
  const gapFor = (count: number): number => (length - count * dash) / (isClosed ? count : count - 1)
  const fewer = Math.floor((isClosed ? length : length + gap) / (dash + gap))
  const wide = gapFor(fewer)
  const narrow = gapFor(fewer + 1)
  return narrow <= 0 || Math.abs(wide - gap) < Math.abs(narrow - gap) ? wide : narrow
}

function dashArray(dash: number, gap: number): Properties {
  return {strokeDashArray: `${precise(dash)} ${precise(gap)}`}
}
