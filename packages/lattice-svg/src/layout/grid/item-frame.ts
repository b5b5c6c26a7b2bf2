// How an item is sized and aligned in its area: https://drafts.csswg.org/css-grid-2/#grid-item-sizing
import {isImageLike} from '../../replaced/content.js'
import {autoMarginAlignment, selfAlignment} from '../alignment.js'
import {type BaselineContext, baselineContext} from '../baselines.js'
import type {AutoSize, Space} from '../constraints.js'
import type {Frame} from '../context.js'
import {type Axis, inBothAxes, mapAxis, sumSides} from '../flow.js'
import {childFrame} from '../sizing/contribution.js'
import type {Grid, GridItem} from './grid.js'
import {inheritTracks, isSubgridded} from './subgrid.js'
import {spanSize} from './tracks.js'

/** The size of an item's area so far. The axis that is being sized is indefinite. */
export function areaSize({axes}: Grid, {area}: GridItem, sizing?: Axis): Space {
  return inBothAxes((axis) =>
    axis === sizing ? undefined : spanSize(axes[axis].geometry, area[axis])
  )
}

export function itemFrame(grid: Grid, item: GridItem, sizing?: Axis): Frame {
  const available = areaSize(grid, item, sizing)
  const auto = inBothAxes((axis) => automaticSize(grid, item, axis))
  const frame = childFrame(grid.frame, item.box, {available, auto})
  if (!isSubgridded(grid, item, 'inline') && !isSubgridded(grid, item, 'block')) return frame

  // A subgrid fills its area in a subgridded axis, whatever its size properties say.
  const {flow} = grid.frame
  const fixed = inBothAxes((axis) => {
    const size = available[axis]
    if (size === undefined || !isSubgridded(grid, item, axis)) return undefined
    const least = mapAxis(axis, flow, frame.flow) === 'block' ? frame.edges.block : 0
    return Math.max(size - sumSides(frame.margin, flow, axis), least)
  })
  const subgrid = inBothAxes((axis) => inheritTracks(grid, item, frame, axis))
  return childFrame(grid.frame, item.box, {available, auto, fixed, subgrid})
}

function automaticSize({frame}: Grid, {box}: GridItem, axis: Axis): AutoSize {
  if (autoMarginAlignment(box.style, axis, frame.flow)) return 'fit-content'
  const {keyword} = selfAlignment(box.style, frame.style, axis)
  if (keyword !== 'normal') return keyword === 'stretch' ? 'stretch' : 'fit-content'
  if (box.kind === 'replaced' && isImageLike(box.content)) return 'fit-content'
  return box.kind === 'table' ? 'stretch' : 'normal'
}

/** How an item takes part in baseline alignment along an axis, if it does. */
export function itemBaselineContext(
  grid: Grid,
  item: GridItem,
  axis: Axis
): BaselineContext | undefined {
  const {style, flow} = grid.frame
  const own = item.box.style
  const context = baselineContext(own, selfAlignment(own, style, axis), flow, axis)
  return context && !isSubgridded(grid, item, axis) ? context : undefined
}
