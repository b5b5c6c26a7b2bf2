// The items that size an axis: a grid's own, and through its subgrids theirs.
// https://drafts.csswg.org/css-grid-2/#subgrid-size-contribution
import type {ItemContainer} from '../../boxes/box.js'
import type {Frame} from '../context.js'
import {type Axis, mapAxis} from '../flow.js'
import type {Grid, GridItem} from './grid.js'
import {itemFrame} from './item-frame.js'
import {isSubgridded, runsBackwards, subgridInsets} from './subgrid.js'
import {type Span, spanCount} from './tracks.js'

export interface Contributor {
  /** An item with its own grid and that grid's axis; absent for the bare edge of a subgrid. */
  readonly source: {readonly grid: Grid; readonly item: GridItem; readonly axis: Axis} | undefined
  /** The rest is in terms of the grid that is being sized. */
  readonly span: Span
  /** What the subgrids on the way add to the item's margins. */
  readonly extraMargin: Span
}

export type ItemContributor = Contributor & {readonly source: object}

export function hasSource(contributor: Contributor): contributor is ItemContributor {
  return contributor.source !== undefined
}

/** Makes a subgrid's grid, with its own axis sized where the contributions in `axis` need that. */
export type OpenSubgrid = (frame: Frame<ItemContainer>, axis: Axis) => Grid

const NO_EXTRA_MARGIN: Span = {start: 0, end: 0}

export function collectContributors(
  grid: Grid,
  axis: Axis,
  openSubgrid: OpenSubgrid
): Contributor[] {
  return grid.items.flatMap((item) => {
    if (isSubgridded(grid, item, axis)) return subgridContributors(grid, item, axis, openSubgrid)
    return {source: {grid, item, axis}, span: item.area[axis], extraMargin: NO_EXTRA_MARGIN}
  })
}

function subgridContributors(
  grid: Grid,
  item: GridItem,
  axis: Axis,
  openSubgrid: OpenSubgrid
): Contributor[] {
  const frame = itemFrame(grid, item) as Frame<ItemContainer>
  const ownAxis = mapAxis(axis, grid.frame.flow, frame.flow)
  const subgrid = openSubgrid(frame, ownAxis)
  const outer = item.area[axis]
  const count = spanCount(outer)
  const insets = subgridInsets(frame, ownAxis)
  const halfGapDifference = (subgrid.axes[ownAxis].gap - grid.axes[axis].gap) / 2
  const isReversed = runsBackwards(grid.frame.flow, frame.flow, axis)
  const edges = [0, count - 1].map(
    (start): Contributor => ({
      source: undefined,
      span: {start, end: start + 1},
      extraMargin: NO_EXTRA_MARGIN
    })
  )

  return [...collectContributors(subgrid, ownAxis, openSubgrid), ...edges].map(
    ({source, span, extraMargin}) => {
      const atInnerLine = source ? halfGapDifference : 0
      const start = extraMargin.start + (span.start === 0 ? insets.start : atInnerLine)
      const end = extraMargin.end + (span.end === count ? insets.end : atInnerLine)
      const within = isReversed ? {start: count - span.end, end: count - span.start} : span
      return {
        source,
        span: {start: outer.start + within.start, end: outer.start + within.end},
        extraMargin: isReversed ? {start: end, end: start} : {start, end}
      }
    }
  )
}
