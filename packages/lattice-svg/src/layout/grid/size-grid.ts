// https://drafts.csswg.org/css-grid-2/#algo-grid-sizing

import type {ItemContainer} from '../../boxes/box.js'
import type {Frame} from '../context.js'
import {type Axis, flowOf, isParallel} from '../flow.js'
import {widthsDependOnBlockSize} from '../sizing/block-dependence.js'
import {definiteContentBlockSize, usedInlineSize} from '../sizing/box-size.js'
import {gapOf} from '../sizing/edges.js'
import {innerSize, sizeRange} from '../sizing/properties.js'
import {sumOf} from '../sizing/units.js'
import {baselineShim, membershipOf, sharedBaselines} from './baseline-groups.js'
import {sizingItem} from './contributions.js'
import {type Contributor, collectContributors, hasSource} from './contributors.js'
import {createGrid, type Grid} from './grid.js'
import {
  createTrack,
  hasIntrinsicMax,
  hasIntrinsicMin,
  isFlexible,
  type Track
} from './track-functions.js'
import {alignedGeometry, usedBreadth} from './track-geometry.js'
import {sizeTracks, type TrackSpace} from './track-sizing.js'
import {spanCount} from './tracks.js'

/** Sizes and aligns the tracks of an axis. Returns them, or nothing where they are inherited. */
export function sizeAxis(
  grid: Grid,
  axis: Axis,
  available: TrackSpace['available']
): readonly Track[] {
  const {frame} = grid
  const state = grid.axes[axis]
  if (state.inherited) return []
  const basis = typeof available === 'number' ? available : undefined
  state.gap = gapOf(frame.style, axis, basis) ?? 0
  const {gap} = state
  const tracks = state.sizes.map((size) => createTrack(size, basis))
  const collected = tracks.some(isContentSized) ? collectContributors(grid, axis, openSubgrid) : []
  const spanned = sumOf(collected, ({span}) => spanCount(span))
  frame.context.budget.spendOrThrow('track', tracks.length + spanned, frame.box.element)
  fitSubgridEdges(tracks, collected)
  const contributors = collected.filter(hasSource)
  const memberships = contributors.map((contributor) =>
    membershipOf(contributor, frame.flow, axis, false)
  )
  const baselines = sharedBaselines(memberships)
  const items = contributors.map((contributor, index) => {
    const own = tracks.slice(contributor.span.start, contributor.span.end)
    return sizingItem(contributor, own, gap, baselineShim(baselines, memberships[index]))
  })
  const {keyword} = axis === 'inline' ? frame.style.justifyContent : frame.style.alignContent
  const minimum = axis === 'block' ? sizeRange(frame, axis).min - frame.edges[axis] : 0
  const stretches = keyword === 'normal' || keyword === 'stretch'
  sizeTracks(tracks, items, {available, gap, minimum, stretches})
  state.geometry = {...alignedGeometry(frame, axis, tracks, gap, basis), baselines}
  return tracks
}

/** The outer tracks of a subgrid hold its edges even where no item lies. */
function fitSubgridEdges(tracks: readonly Track[], contributors: readonly Contributor[]): void {
  for (const {source, span, extraMargin} of contributors) {
    const track = tracks[span.start]
    if (source || !track || !hasIntrinsicMin(track)) continue
    track.baseSize = Math.max(track.baseSize, extraMargin.start + extraMargin.end)
    track.growthLimit = Math.max(track.growthLimit, track.baseSize)
  }
}

function isContentSized(track: Track): boolean {
  return hasIntrinsicMin(track) || hasIntrinsicMax(track) || isFlexible(track)
}

/** The size of an axis's tracks and gutters together. */
export function axisBreadth(grid: Grid, axis: Axis, tracks: readonly Track[]): number {
  const {inherited, geometry, gap} = grid.axes[axis]
  return inherited ? Math.max(0, geometry.extents.at(-1)?.end ?? 0) : usedBreadth(tracks, gap)
}

/** Whether an item's width may change once the rows are known, so that columns need a second pass. */
export function columnsDependOnRows(grid: Grid): boolean {
  const {flow} = grid.frame
  if (!grid.axes.inline.sizes.some((size) => isContentSized(createTrack(size, 0)))) return false
  return grid.items.some(({box}) => {
    const followsRatio = box.style.aspectRatio.ratio !== undefined
    return followsRatio || !isParallel(flowOf(box.style), flow) || widthsDependOnBlockSize(box)
  })
}

/** Measures the baselines again, now that both axes are sized. */
export function settleBaselines(grid: Grid, axis: Axis): void {
  const state = grid.axes[axis]
  if (state.inherited) return
  const memberships = collectContributors(grid, axis, openSubgrid).map((contributor) =>
    membershipOf(contributor, grid.frame.flow, axis, true)
  )
  state.geometry = {...state.geometry, baselines: sharedBaselines(memberships)}
}

function openSubgrid(frame: Frame<ItemContainer>, axis: Axis): Grid {
  const sizesOwnColumns = axis === 'block' && !frame.constraints.subgrid?.inline
  const inline = sizesOwnColumns ? innerSize(frame, 'inline', usedInlineSize(frame)) : undefined
  const grid = createGrid(frame, {inline, block: definiteContentBlockSize(frame, undefined)})
  if (inline !== undefined) sizeAxis(grid, 'inline', inline)
  return grid
}
