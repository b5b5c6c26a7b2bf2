// A grid with its items placed and its tracks not yet sized.
import {type Box, type ItemContainer, isOutOfFlow} from '../../boxes/box.js'
import type {TrackSize} from '../../style/model/grid.js'
import type {Space} from '../constraints.js'
import type {Frame} from '../context.js'
import {type Axis, alongAxis, crossAxis, inBothAxes, type Logical} from '../flow.js'
import {gapOf} from '../sizing/edges.js'
import {clamp, maxOf, sumOf} from '../sizing/units.js'
import {autoPlace} from './auto-placement.js'
import {type ExplicitAxis, explicitAxis, subgriddedAxis} from './explicit-grid.js'
import {type Placement, resolvePlacement} from './line-resolution.js'
import {reportPlacementProblems} from './placement-problems.js'
import {createTrack} from './track-functions.js'
import {estimatedGeometry} from './track-geometry.js'
import {type InheritedTracks, type Span, spanCount, type TrackGeometry} from './tracks.js'

export interface GridItem {
  readonly box: Box
  /** Lines count from the start of the implicit grid. */
  readonly area: Logical<Span>
}

export interface GridAxis {
  readonly explicit: ExplicitAxis
  /** The number of implicit tracks before the explicit grid. */
  readonly origin: number
  /** Every track of the implicit grid; `undefined` for a collapsed one. */
  readonly sizes: readonly (TrackSize | undefined)[]
  readonly inherited: InheritedTracks | undefined
  /** These two change as the axis is sized. */
  gap: number
  geometry: TrackGeometry
}

export interface Grid {
  readonly frame: Frame<ItemContainer>
  readonly items: readonly GridItem[]
  readonly axes: Logical<GridAxis>
}

const AUTO_TRACK: TrackSize = {min: 'auto', max: 'auto'}

/** `space` is the content box, as far as it is known. */
export function createGrid(frame: Frame<ItemContainer>, space: Space): Grid {
  const boxes = frame.box.children.filter((child) => !isOutOfFlow(child.style))
  const lines = inBothAxes((axis) => resolveLines(frame, axis, space, boxes))
  const {isDense} = frame.style.gridAutoFlow
  const majorAxis = majorAxisOf(frame)
  const [major, minor] = [lines[majorAxis], lines[crossAxis(majorAxis)]]
  const requests = boxes.map((_, index) => ({
    major: major.placements[index] ?? 1,
    minor: minor.placements[index] ?? 1
  }))
  const areas = autoPlace(requests, minor.origin + minor.explicit.trackCount, isDense, (count) =>
    frame.context.budget.spendOrThrow('lookup', count, frame.box.element)
  )
  const items = boxes.flatMap((box, index) => {
    const area = areas[index]
    if (!area) return []
    const along = withinSubgrid(area.major, major)
    return {box, area: alongAxis(majorAxis, along, withinSubgrid(area.minor, minor))}
  })
  const axes = inBothAxes((axis) => gridAxis(frame, axis, lines[axis], items, space[axis]))
  return {frame, items, axes}
}

function majorAxisOf({style}: Frame): Axis {
  return style.gridAutoFlow.axis === 'row' ? 'block' : 'inline'
}

interface ResolvedLines extends Pick<GridAxis, 'explicit' | 'origin' | 'inherited' | 'gap'> {
  readonly placements: readonly Placement[]
}

function resolveLines(
  frame: Frame,
  axis: Axis,
  space: Space,
  boxes: readonly Box[]
): ResolvedLines {
  const inherited = frame.constraints.subgrid?.[axis]
  const gap = inherited?.gap ?? gapOf(frame.style, axis, space[axis]) ?? 0
  const explicit = inherited
    ? subgriddedAxis(frame, axis, inherited)
    : explicitAxis(frame, axis, space[axis], gap)
  const {budget} = frame.context
  const resolved = boxes.map((box): Placement => {
    if (explicit.names.size > 0) budget.spendOrThrow('lookup', explicit.trackCount, box.element)
    const placement = resolvePlacement(box.style, axis, explicit)
    reportPlacementProblems(box, axis, explicit, frame.context)
    // In the axis that grows, a subgrid's items are placed first and clamped afterwards.
    if (axis === majorAxisOf(frame)) return placement
    if (typeof placement !== 'number')
      return withinSubgrid(placement, {inherited, explicit, origin: 0})
    return inherited ? Math.min(placement, explicit.trackCount) : placement
  })
  const spanned = sumOf(resolved, (placement) =>
    typeof placement === 'number' ? placement : spanCount(placement)
  )
  budget.spendOrThrow('track', spanned + explicit.areas.size, frame.box.element)
  const origin = maxOf(resolved, (placement) =>
    typeof placement === 'number' ? 0 : -placement.start
  )
  const placements = resolved.map((placement) =>
    typeof placement === 'number'
      ? placement
      : {start: placement.start + origin, end: placement.end + origin}
  )
  return {explicit, origin, inherited, gap, placements}
}

/** A subgrid has no implicit tracks. */
function withinSubgrid(
  span: Span,
  {inherited, explicit, origin}: Pick<GridAxis, 'inherited' | 'explicit' | 'origin'>
): Span {
  if (!inherited) return span
  const {trackCount} = explicit
  return {
    start: clamp(span.start - origin, {min: 0, max: trackCount - 1}),
    end: clamp(span.end - origin, {min: 1, max: trackCount})
  }
}

function gridAxis(
  frame: Frame,
  axis: Axis,
  lines: ResolvedLines,
  items: readonly GridItem[],
  available: number | undefined
): GridAxis {
  const {explicit, origin, inherited, gap} = lines
  if (inherited)
    return {explicit, origin: 0, inherited, gap, sizes: [], geometry: inherited.geometry}
  const implicit = axis === 'inline' ? frame.style.gridAutoColumns : frame.style.gridAutoRows
  const length = maxOf(items, ({area}) => area[axis].end, origin + explicit.trackCount)
  frame.context.budget.spendOrThrow('track', length, frame.box.element)
  const spans = items.map(({area}) => area[axis])
  const collapsed = collapsedTracks(lines, spans)
  const sizes = Array.from({length}, (_, track) => {
    if (collapsed.has(track)) return undefined
    const index = track - origin
    const implicitIndex = index < 0 ? index : index - explicit.sizes.length
    return explicit.sizes[index] ?? implicit.at(implicitIndex % implicit.length) ?? AUTO_TRACK
  })
  const tracks = sizes.map((size) => createTrack(size, available))
  return {explicit, origin, inherited, gap, sizes, geometry: estimatedGeometry(tracks, gap)}
}

function collapsedTracks(
  {explicit: {autoFit}, origin}: ResolvedLines,
  spans: readonly Span[]
): Set<number> {
  const collapsed = new Set<number>()
  if (!autoFit) return collapsed
  for (let track = autoFit.start; track < autoFit.end; track++) collapsed.add(origin + track)
  for (const {start, end} of spans) {
    for (let track = start; track < end; track++) collapsed.delete(track)
  }
  return collapsed
}
