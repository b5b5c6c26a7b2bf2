// https://drafts.csswg.org/css-grid-2/#abspos
import type {Rectangle} from '../../base/geometry.js'
import {type Box, isOutOfFlow} from '../../boxes/box.js'
import {type Edge, edgeOf, selfAlignment} from '../alignment.js'
import {type LogicalChild, placeholder} from '../assemble.js'
import {
  type Axis,
  endSide,
  flowOf,
  type Logical,
  startSide,
  toPhysicalOffset,
  toPhysicalSize
} from '../flow.js'
import {startEdge} from '../sizing/edges.js'
import type {Grid} from './grid.js'
import {placementLines, resolvePlacement} from './line-resolution.js'
import type {Span} from './tracks.js'

/** An out-of-flow child stands where it would as the only item of an area that fills the content box. */
export function staticPositions({frame}: Grid, size: Logical): LogicalChild[] {
  const {box, style, flow, edges} = frame
  const offset = {inline: startEdge(frame, 'inline'), block: startEdge(frame, 'block')}
  const content = {inline: size.inline - edges.inline, block: size.block - edges.block}
  return box.children
    .filter((child) => isOutOfFlow(child.style))
    .map((child) => {
      const edgeIn = (axis: Axis): Edge =>
        edgeOf(selfAlignment(child.style, style, axis).keyword, axis, flow, flowOf(child.style))
      return {
        fragment: placeholder(
          child,
          content,
          {inline: edgeIn('inline'), block: edgeIn('block')},
          flow
        ),
        offset
      }
    })
}

/** The containing block of an out-of-flow descendant, from the grid's border corner. */
export function outOfFlowArea(grid: Grid, size: Logical, box: Box): Rectangle {
  const {flow} = grid.frame
  const inline = areaEdges(grid, 'inline', size.inline, box)
  const block = areaEdges(grid, 'block', size.block, box)
  const area = toPhysicalSize(
    {inline: Math.max(0, inline.end - inline.start), block: Math.max(0, block.end - block.start)},
    flow
  )
  return {
    ...toPhysicalOffset(
      {inline: inline.start, block: block.start},
      area,
      toPhysicalSize(size, flow),
      flow
    ),
    ...area
  }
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
