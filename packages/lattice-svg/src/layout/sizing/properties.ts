// The size properties, read by logical axis: https://drafts.csswg.org/css-sizing-3/#sizing-properties
import type {ComputedStyle} from '../../style/computed-style.js'
import type {MaximumSize, PreferredSize} from '../../style/model/layout.js'
import type {Frame} from '../context.js'
import {type Axis, sumSides} from '../flow.js'
import type {IntrinsicSizes} from '../intrinsic-sizes.js'
import {definiteLength} from './units.js'

export type SizeValue = PreferredSize | MaximumSize

/** A minimum and a maximum size. */
export type SizeRange = IntrinsicSizes

function isWidth({flow}: Frame, axis: Axis): boolean {
  return flow.isHorizontal === (axis === 'inline')
}

export function preferredSize(frame: Frame, axis: Axis): PreferredSize {
  return isWidth(frame, axis) ? frame.style.width : frame.style.height
}

export function minimumSize(frame: Frame, axis: Axis): PreferredSize {
  return isWidth(frame, axis) ? frame.style.minWidth : frame.style.minHeight
}

export function maximumSize(frame: Frame, axis: Axis): MaximumSize {
  return isWidth(frame, axis) ? frame.style.maxWidth : frame.style.maxHeight
}

export function isPercentage(value: SizeValue): boolean {
  return typeof value === 'object'
}

export function isContentKeyword(value: SizeValue): boolean {
  return value === 'min-content' || value === 'max-content' || value === 'fit-content'
}

export function isScrollContainer({overflowX}: ComputedStyle): boolean {
  return overflowX !== 'visible' && overflowX !== 'clip'
}

/** The border-box size that fills the available space. */
export function stretchSize(frame: Frame, axis: Axis): number | undefined {
  const available = frame.constraints.available[axis]
  if (available === undefined) return undefined
  return Math.max(frame.edges[axis], available - sumSides(frame.margin, frame.flow, axis))
}

/** A value's border-box size, where it has one without a look at the content. */
export function extrinsicSize(frame: Frame, axis: Axis, value: SizeValue): number | undefined {
  if (typeof value === 'string') return value === 'stretch' ? stretchSize(frame, axis) : undefined
  const length = definiteLength(value, frame.constraints.percentBasis[axis])
  return length === undefined ? undefined : toBorderBox(frame, axis, length)
}

export function toBorderBox({style, edges}: Frame, axis: Axis, length: number): number {
  if (style.boxSizing === 'border-box') return Math.max(length, edges[axis])
  return Math.max(0, length) + edges[axis]
}

/** The minimum and maximum border-box size; `resolve` gives a value's size if it has one. */
export function sizeRange(
  frame: Frame,
  axis: Axis,
  resolve: (value: SizeValue) => number | undefined = (value) => extrinsicSize(frame, axis, value)
): SizeRange {
  const minimum = minimumSize(frame, axis)
  // A percentage of an indefinite size counts as 0 in a minimum, which leaves the rest of a calc().
  const fallback =
    typeof minimum === 'object' ? toBorderBox(frame, axis, minimum.resolve(0)) : frame.edges[axis]
  const hasNothingToFit =
    minimum === 'fit-content' && frame.constraints.available[axis] === undefined
  const min = resolve(hasNothingToFit ? 'min-content' : minimum) ?? fallback
  return {min, max: Math.max(min, resolve(maximumSize(frame, axis)) ?? Number.POSITIVE_INFINITY)}
}

/** The content-box size for a border-box size that may be indefinite. */
export function innerSize(frame: Frame, axis: Axis, size: number | undefined): number | undefined {
  return size === undefined ? undefined : Math.max(0, size - frame.edges[axis])
}
