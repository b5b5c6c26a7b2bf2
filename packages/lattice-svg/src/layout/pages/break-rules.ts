// What a fragment says about breaks: https://drafts.csswg.org/css-break-3/#breaking-rules

import {type Matrix, SIDES} from '../../base/geometry.js'
import {isOutOfFlow} from '../../boxes/box.js'
import {isTransformed} from '../../style/effects.js'
import {hasBackground} from '../../style/model/background.js'
import type {PageBreak} from '../../style/model/breaks.js'
import {transformMatrix} from '../../style/transform-matrix.js'
import type {BoxFragment, Fragment, Placed} from '../fragment.js'
import {isShrinker} from './shrinker.js'

/** Lengths that differ by less are the same to a reader. */
export const TOLERANCE = 0.1

/** Up to this many pages, a diagram is better small than cut. */
const TALLEST_DIAGRAM = 2
const HEADING = /^h[1-6]$/

export function isUnbreakable(fragment: BoxFragment, pageHeight: number): boolean {
  if (isShrinker(fragment)) return false
  const {style, role} = fragment.box
  return (
    fragment.replaced !== undefined ||
    fragment.arrow !== undefined ||
    role === 'marker' ||
    style.writingMode !== 'horizontal-tb' ||
    verticalTransform(fragment) !== undefined ||
    (holdsArrows(fragment) && fragment.height <= TALLEST_DIAGRAM * pageHeight)
  )
}

/** A box's transform, unless it leaves every point at its height, as `translateZ(0)` does. */
export function verticalTransform({box: {style}, width, height}: BoxFragment): Matrix | undefined {
  const matrix = isTransformed(style, false) && transformMatrix(style, {x: 0, y: 0, width, height})
  if (!matrix) return undefined
  const [, b, c, d, , f] = matrix
  return b === 0 && c === 0 && d === 1 && f === 0 ? undefined : matrix
}

export function holdsArrows({children}: BoxFragment): boolean {
  return children.some(({fragment}) => fragment.kind === 'box' && fragment.arrow !== undefined)
}

export function clipsContent({box: {style}, table}: BoxFragment, axis: 'X' | 'Y'): boolean {
  return style[`overflow${axis}`] !== 'visible' && !table?.cellAreas
}

/** Whether a reader would see where the box starts and ends. */
export function hasVisibleEdges({box: {style}, border}: BoxFragment): boolean {
  return (
    hasBackground(style) ||
    style.boxShadow.length > 0 ||
    style.display === 'table-row' ||
    SIDES.some((side) => border[side] > 0)
  )
}

export function isHeading({box: {role, element}}: BoxFragment): boolean {
  return role === 'principal' && HEADING.test(element.tagName)
}

export function isInFlow(fragment: Fragment): boolean {
  if (fragment.kind !== 'box') return fragment.kind === 'line'
  const {style, role} = fragment.box
  const isColumn = style.display === 'table-column' || style.display === 'table-column-group'
  return fragment.level !== 'float' && role !== 'marker' && !isOutOfFlow(style) && !isColumn
}

export function breakBetween(previous: Fragment, next: Fragment): PageBreak {
  return stronger(breakAt(previous, 'breakAfter'), breakAt(next, 'breakBefore'))
}

/** A first or last child's value holds for its parent. */
function breakAt(fragment: Fragment | undefined, side: 'breakBefore' | 'breakAfter'): PageBreak {
  if (fragment?.kind !== 'box') return 'auto'
  const {box, children} = fragment
  const flows = (child: Placed): boolean => isInFlow(child.fragment)
  const child = side === 'breakBefore' ? children.find(flows) : children.findLast(flows)
  const implied = side === 'breakAfter' && isHeading(fragment) ? 'avoid' : 'auto'
  return stronger(stronger(box.style[side], implied), breakAt(child?.fragment, side))
}

function stronger(first: PageBreak, second: PageBreak): PageBreak {
  return first === 'page' || second === 'auto' ? first : second
}
