// A label laid out at several widths, since a narrow one may fit where a wide one does not.

import type {Box} from '../../boxes/box.js'
import {constraintsFor} from '../constraints.js'
import type {LayoutContext} from '../context.js'
import {flowOf} from '../flow.js'
import type {BoxFragment, Placed} from '../fragment.js'
import {positionOutOfFlow} from '../positioning/position-out-of-flow.js'
import {maxOf} from '../sizing/units.js'

/** In ems. */
const LONGEST_LINE = 16
const NARROWER = [0.62, 0.42, 0]

export function hasLabel({children}: BoxFragment): boolean {
  return children.some(({fragment}) => fragment.kind !== 'line' || fragment.children.length > 0)
}

/** The widest first. */
export function labelShapes(box: Box, context: LayoutContext): [BoxFragment, ...BoxFragment[]] {
  const longest = Math.min(LONGEST_LINE * box.style.fontSize, context.viewport.width)
  const widest = layOut(box, longest, context)
  const shapes: [BoxFragment, ...BoxFragment[]] = [widest]
  for (const share of NARROWER) {
    const shape = layOut(box, widest.width * share, context)
    if (shapes.every(({width}) => shape.width < width - 1)) shapes.push(shape)
  }
  return shapes
}

/** Wrapped text leaves room at its sides, which would keep it away from its line. */
function layOut(box: Box, width: number, context: LayoutContext): BoxFragment {
  const flow = flowOf(box.style)
  const within = (inline: number): BoxFragment => {
    const constraints = constraintsFor(flow, flow, {available: {inline, block: undefined}})
    return context.layout(box, constraints).fragment
  }
  const loose = within(width)
  const {border, padding, children} = loose
  const wraps = flow.isHorizontal && children.length > 1
  const edges = border.left + border.right + padding.left + padding.right
  const longest = maxOf(children, lineLength)
  return positionOutOfFlow(wraps ? within(Math.ceil(longest + edges)) : loose, context)
}

function lineLength({fragment}: Placed): number {
  if (fragment.kind !== 'line') return fragment.width
  const [first, last] = [fragment.children[0], fragment.children.at(-1)]
  return first && last ? last.x + last.fragment.width - first.x : 0
}
