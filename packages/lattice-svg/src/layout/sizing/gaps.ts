import type {ComputedStyle} from '../../style/computed-style.js'
import type {Axis} from '../flow.js'
import {usedLength} from './units.js'

/** The gutter between neighbours along an axis, or `undefined` for `normal`. */
export function gapOf(
  style: ComputedStyle,
  axis: Axis,
  basis: number | undefined
): number | undefined {
  const gap = axis === 'inline' ? style.columnGap : style.rowGap
  return gap === 'normal' ? undefined : Math.max(0, usedLength(gap, basis ?? 0))
}
