// How an item is sized and aligned in its area: https://drafts.csswg.org/css-grid-2/#grid-item-sizing
import {isImageLike} from '../../replaced/content.js'
import {autoMarginAlignment, selfAlignment} from '../alignment.js'
import {type BaselineContext, baselineContext} from '../baselines.js'
import type {AutoSize, Space} from '../constraints.js'
import type {Frame} from '../context.js'
import {type Axis, flowOf, mapAxis, sumSides} from '../flow.js'
import {childFrame} from '../sizing/contribution.js'

import type {Grid, GridItem} from './grid.js'
import {inheritTracks, isSubgridded} from './subgrid.js'
import {spanSize} from './tracks.js'

/** The size of an item's area so far. The axis that is being sized is indefinite. */
export function areaSize({axes}: Grid, {area}: GridItem, sizing?: Axis): Space {
  const sizeIn = (axis: Axis): number | undefined =>
    axis === sizing ? undefined : spanSize(axes[axis].geometry, area[axis])
  return {inline: sizeIn('inline'), block: sizeIn('block')}
}

export function itemFrame(grid: Grid, item: GridItem, sizing?: Axis): Frame {
  const available = areaSize(grid, item, sizing)
  const auto = {
    inline: automaticSize(grid, item, 'inline'),
    block: automaticSize(grid, item, 'block')
  }
  const frame = childFrame(grid.frame, item.box, {available, auto})
  if (!isSubgridded(grid, item, 'inline') && !isSubgridded(grid, item, 'block')) return frame

  // A subgrid fills its area in a subgridded axis, whatever its size properties say.
  const {flow} = grid.frame

  const fixedIn = (axis: Axis): number | undefined => {
    const size = available[axis]
    if (size === undefined || !isSubgridded(grid, item, axis)) return undefined
    const least = mapAxis(axis, flow, frame.flow) === 'block' ? frame.edges.block : 0
    return Math.max(size - sumSides(frame.margin, flow, axis), least)
  }
  return childFrame(grid.frame, item.box, {
    available,
    auto,
    fixed: {inline: fixedIn('inline'), block: fixedIn('block')},
    subgrid: {
      inline: inheritTracks(grid, item, frame, 'inline'),
      block: inheritTracks(grid, item, frame, 'block')
    }
  })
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
  const {keyword} = selfAlignment(item.box.style, style, axis)
  if (keyword !== 'baseline' && keyword !== 'last-baseline') return undefined
  if (autoMarginAlignment(item.box.style, axis, flow) || isSubgridded(grid, item, axis))
    return undefined
  return baselineContext(
    flowOf(item.box.style),
    flow,
    axis,
    keyword === 'baseline' ? 'first' : 'last'
  )
}
