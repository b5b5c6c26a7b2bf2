// Where tracks lie: https://drafts.csswg.org/css-grid-2/#grid-align
import {distributeContent, edgeOf} from '../alignment.js'
import type {Frame} from '../context.js'
import type {Axis} from '../flow.js'
import {snap, sumOf} from '../sizing/units.js'
import {gutters, type Track} from './track-functions.js'
import {NO_TRACK_BASELINES, type TrackExtent, type TrackGeometry} from './tracks.js'

export function usedBreadth(tracks: readonly Track[], gap: number): number {
  return sumOf(tracks, (track) => track.baseSize) + gutters(tracks, gap)
}

/** Before an axis is sized, a track is as large as its fixed maximum, or else indefinite. */
export function estimatedGeometry(tracks: readonly Track[], gap: number): TrackGeometry {
  return geometryOf(tracks, 0, gap, 'growthLimit')
}

export function alignedGeometry(
  {style, flow}: Frame,
  axis: Axis,
  tracks: readonly Track[],
  gap: number,
  available: number | undefined
): TrackGeometry {
  const alignment = axis === 'inline' ? style.justifyContent : style.alignContent
  const freeSpace = available === undefined ? 0 : available - usedBreadth(tracks, gap)
  const count = tracks.filter((track) => !track.isCollapsed).length
  const edge = edgeOf(alignment.keyword, axis, flow)
  const {before, between} = distributeContent(alignment, edge, freeSpace, count)
  return geometryOf(tracks, snap(before), gap + snap(between), 'baseSize')
}

function geometryOf(
  tracks: readonly Track[],
  before: number,
  between: number,
  sizedBy: 'baseSize' | 'growthLimit'
): TrackGeometry {
  const extents: TrackExtent[] = []
  let next = before
  let lastEnd = before
  const lastOpen = tracks.findLastIndex((track) => !track.isCollapsed)
  for (const [index, track] of tracks.entries()) {
    if (track.isCollapsed) {
      // Its lines lie on those of its neighbours, across the one gutter that is left.
      extents.push({start: index > lastOpen ? lastEnd : next, end: lastEnd, isDefinite: true})
      continue
    }
    const size = track[sizedBy]
    const isDefinite = Number.isFinite(size)
    lastEnd = next + (isDefinite ? size : 0)
    extents.push({start: next, end: lastEnd, isDefinite})
    next = lastEnd + between
  }
  return {extents, baselines: NO_TRACK_BASELINES}
}
