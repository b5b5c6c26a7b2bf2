// https://drafts.csswg.org/css-align-3/
import type {Side} from '../base/geometry.js'
import type {ComputedStyle} from '../style/computed-style.js'
import type {Alignment, AlignmentKeyword} from '../style/model/layout.js'
import {type Axis, endSide, type Flow, flowOf, mapAxis, startSide} from './flow.js'
import type {StaticEdge} from './fragment.js'
import {hasAutoMargin} from './sizing/edges.js'
import {snap} from './sizing/units.js'

export type Edge = StaticEdge

export interface EdgeAlignment {
  readonly edge: Edge
  readonly isSafe: boolean
}

/** A child's `justify-self` or `align-self`, with `auto` taken from its parent. */
export function selfAlignment(child: ComputedStyle, parent: ComputedStyle, axis: Axis): Alignment {
  const own = axis === 'inline' ? child.justifySelf : child.alignSelf
  if (own.keyword !== 'auto') return own
  return axis === 'inline' ? parent.justifyItems : parent.alignItems
}

/** The edge of the container, in its flow, that a positional keyword names. */
export function edgeOf(
  keyword: AlignmentKeyword,
  axis: Axis,
  container: Flow,
  subject: Flow = container
): Edge {
  const edgeAt = (side: Side): Edge => (side === endSide(container, axis) ? 'end' : 'start')
  const subjectAxis = mapAxis(axis, container, subject)
  switch (keyword) {
    case 'center':
      return 'center'
    case 'end':
    case 'flex-end':
    case 'last-baseline':
      return 'end'
    case 'self-start':
      return edgeAt(startSide(subject, subjectAxis))
    case 'self-end':
      return edgeAt(endSide(subject, subjectAxis))
    case 'left':
    case 'right':
      if (axis === 'block') return edgeAt(keyword)
      return (keyword === 'left') === (container.direction === 'ltr') ? 'start' : 'end'
    default:
      return 'start'
  }
}

export function edgeAlignment(
  alignment: Alignment,
  axis: Axis,
  container: Flow,
  subject: ComputedStyle
): EdgeAlignment {
  return {
    edge: edgeOf(alignment.keyword, axis, container, flowOf(subject)),
    isSafe: alignment.overflow === 'safe'
  }
}

/** Auto margins align safely, and take precedence over the alignment properties. */
export function autoMarginAlignment(
  style: ComputedStyle,
  axis: Axis,
  container: Flow
): EdgeAlignment | undefined {
  const atStart = hasAutoMargin(style, startSide(container, axis))
  const atEnd = hasAutoMargin(style, endSide(container, axis))
  if (!atStart) return atEnd ? {edge: 'start', isSafe: true} : undefined
  return {edge: atEnd ? 'center' : 'end', isSafe: true}
}

/** How much of the free space comes before the subject. */
export function alignedOffset({edge, isSafe}: EdgeAlignment, freeSpace: number): number {
  if (edge === 'start' || (isSafe && freeSpace < 0)) return 0
  return edge === 'center' ? snap(freeSpace / 2) : freeSpace
}

export interface Distribution {
  readonly before: number
  readonly between: number
}

/** Shares free space around `count` subjects; `edge` is where a positional keyword puts them. */
export function distributeContent(
  {keyword, overflow}: Alignment,
  edge: Edge,
  freeSpace: number,
  count: number
): Distribution {
  if (!keyword.startsWith('space-')) {
    return {before: alignedOffset({edge, isSafe: overflow === 'safe'}, freeSpace), between: 0}
  }
  if (keyword === 'space-between') {
    if (count > 1 && freeSpace > 0) return {before: 0, between: freeSpace / (count - 1)}
    return {before: alignedOffset({edge, isSafe: false}, freeSpace), between: 0}
  }
  if (freeSpace <= 0) return {before: 0, between: 0}
  if (count === 0) return {before: freeSpace / 2, between: 0}
  const between = freeSpace / (keyword === 'space-around' ? count : count + 1)
  return {before: keyword === 'space-around' ? between / 2 : between, between}
}
