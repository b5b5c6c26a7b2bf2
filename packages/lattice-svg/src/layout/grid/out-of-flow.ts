// https://drafts.csswg.org/css-grid-2/#abspos
import type {Rectangle} from '../../base/geometry.js'
import type {Box} from '../../boxes/box.js'
import type {ComputedStyle} from '../../style/computed-style.js'
import {type Edge, edgeOf, selfAlignment} from '../alignment.js'
import type {Frame} from '../context.js'
import {
  type Axis,
  endSide,
  flowOf,
  inBothAxes,
  type Logical,
  startSide,
  toPhysicalArea,
  toPhysicalSize
} from '../flow.js'
import {startEdge} from '../sizing/edges.js'
import type {Grid} from './grid.js'
import {placementLines, resolvePlacement} from './line-resolution.js'
import type {Span} from './tracks.js'

/** An out-of-flow child is aligned like the only item of an area that fills the content box. */
export function staticEdges({style, flow}: Frame, child: ComputedStyle): Logical<Edge> {
  return inBothAxes((axis) =>
    edgeOf(selfAlignment(child, style, axis).keyword, axis, flow, flowOf(child))
  )
}

/** The containing block of an out-of-flow descendant, from the grid's border corner. */
export function outOfFlowArea(grid: Grid, size: Logical, box: Box): Rectangle {
  const {flow} = grid.frame
  const spans = inBothAxes((axis) => areaEdges(grid, axis, size[axis], box))
  const offset = inBothAxes((axis) => spans[axis].start)
  const area = inBothAxes((axis) => Math.max(0, spans[axis].end - spans[axis].start))
  return toPhysicalArea(offset, area, toPhysicalSize(size, flow), flow)
}

/** `auto`, and a line that the grid does not have, mean the padding edge. */
function areaEdges({frame, axes}: Grid, axis: Axis, size: number, {style}: Box): Span {
  const padding = {
    start: frame.border[startSide(frame.flow, axis)],
    end: size - frame.border[endSide(frame.flow, axis)]
  }
  const {explicit, origin, geometry} = axes[axis]
  const placement = resolvePlacement(style, axis, explicit)
  if (typeof placement === 'number') return padding
  const lines = placementLines(style, axis)
  const {extents} = geometry
  const lastEnd = extents.at(-1)?.end ?? 0
  const offsetOf = (edge: 'start' | 'end'): number => {
    const line = placement[edge] + origin
    if (lines[edge].type === 'auto' || line < 0 || line > extents.length) return padding[edge]
    const offset =
      edge === 'start'
        ? (extents[line]?.start ?? lastEnd)
        : (extents[line - 1]?.end ?? extents[0]?.start ?? 0)
    return startEdge(frame, axis) + offset
  }
  return {start: offsetOf('start'), end: offsetOf('end')}
}
