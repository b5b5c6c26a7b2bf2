// https://drafts.csswg.org/css-grid-2/#algo-baseline-shims
import {type BaselineContext, baselineDistance, ownBaseline} from '../baselines.js'
import type {Frame, LayoutResult} from '../context.js'
import {type Axis, type Flow, mapAxis, startSide} from '../flow.js'
import {isPercentage, maximumSize, minimumSize, preferredSize} from '../sizing/properties.js'
import {measuringLayout} from './contributions.js'
import type {Contributor} from './contributors.js'
import type {Grid, GridItem} from './grid.js'
import {itemBaselineContext, itemFrame} from './item-frame.js'
import {createTrack} from './track-functions.js'
import type {BaselineGroup, Span, TrackBaselines} from './tracks.js'

/** An item's place in a baseline-sharing group. */
export interface Membership {
  readonly group: BaselineGroup
  readonly track: number
  /** From the group's edge of the track to the item's baseline, before any shim. */
  readonly distance: number
}

export function baselineGroup({side}: BaselineContext, flow: Flow, axis: Axis): BaselineGroup {
  return side === startSide(flow, axis) ? 'start' : 'end'
}

export function groupTrack(group: BaselineGroup, span: Span): number {
  return group === 'start' ? span.start : span.end - 1
}

/** `flow` and `axis` are those of the outermost grid. `isFinal` tells that it is already sized. */
export function membershipOf(
  {source, span, extraMargin}: Contributor,
  flow: Flow,
  axis: Axis,
  isFinal: boolean
): Membership | undefined {
  const context = source && itemBaselineContext(source.grid, source.item, source.axis)
  if (!source || !context) return undefined
  const frame = itemFrame(source.grid, source.item, isFinal ? undefined : source.axis)
  const result = measuringLayout(frame)
  if (isCyclic(source, frame, result, context)) return undefined
  const group = baselineGroup(context, flow, axis)
  const distance =
    extraMargin[group] + baselineDistance(frame, result, context, source.grid.frame.style)
  return {group, track: groupTrack(group, span), distance}
}

/** A baseline synthesized from a size that depends on the track cannot help to size that track. */
export function isCyclic(
  {grid, item, axis}: {grid: Grid; item: GridItem; axis: Axis},
  frame: Frame,
  result: LayoutResult,
  context: BaselineContext
): boolean {
  if (ownBaseline(result, context.flow, context.set) !== undefined) return false
  const own = mapAxis(axis, grid.frame.flow, frame.flow)
  const sizes = [preferredSize(frame, own), minimumSize(frame, own), maximumSize(frame, own)]
  if (!sizes.some((size) => isPercentage(size) || size === 'stretch')) return false
  const {start, end} = item.area[axis]
  const tracks = grid.axes[axis].sizes.slice(start, end).map((size) => createTrack(size, 0))
  return tracks.some(({min, max}) => typeof min === 'string' || typeof max === 'string')
}

export function sharedBaselines(memberships: readonly (Membership | undefined)[]): TrackBaselines {
  const baselines = {start: new Map<number, number>(), end: new Map<number, number>()}
  for (const membership of memberships) {
    if (!membership) continue
    const {group, track, distance} = membership
    baselines[group].set(track, Math.max(distance, baselines[group].get(track) ?? distance))
  }
  return baselines
}

export function baselineShim(
  baselines: TrackBaselines,
  membership: Membership | undefined
): number {
  if (!membership) return 0
  const {group, track, distance} = membership
  return (baselines[group].get(track) ?? distance) - distance
}
