// https://drafts.csswg.org/css-grid-2/#algo-track-sizing
import {maxOf, snap, sumOf} from '../sizing/units.js'
import {
  growShares,
  resolveIntrinsicTracks,
  type Share,
  type SizingItem
} from './intrinsic-tracks.js'
import {gutters, isFlexible, type Track} from './track-functions.js'
import {usedBreadth} from './track-geometry.js'

export interface TrackSpace {
  /** The size of the content box, or the constraint under which it is being found. */
  readonly available: number | 'min-content' | 'max-content'
  /** The least size of the content box, which `auto` tracks stretch to fill. */
  readonly minimum: number
  readonly gap: number
  readonly stretches: boolean
}

/** Leaves each track's used size in its `baseSize`. */
export function sizeTracks(
  tracks: readonly Track[],
  items: readonly SizingItem[],
  space: TrackSpace
): void {
  resolveIntrinsicTracks(tracks, items, space.gap)
  if (space.available === 'min-content') return
  maximizeTracks(tracks, space)
  expandFlexibleTracks(tracks, items, space)
  if (space.stretches) stretchAutoTracks(tracks, space)
}

function growBaseSizes(
  tracks: readonly Track[],
  freeSpace: number,
  roomOf: (share: Share) => number
): void {
  if (freeSpace <= 0) return
  const shares = tracks.map((track) => ({track, weight: 1, increase: 0}))
  growShares(freeSpace, shares, roomOf)
  for (const {track, increase} of shares) track.baseSize += increase
}

function maximizeTracks(tracks: readonly Track[], {available, gap}: TrackSpace): void {
  if (typeof available === 'number') {
    const freeSpace = available - usedBreadth(tracks, gap)
    growBaseSizes(tracks, freeSpace, ({track}) => track.growthLimit - track.baseSize)
  } else {
    for (const track of tracks) track.baseSize = track.growthLimit
  }
}

/** https://drafts.csswg.org/css-grid-2/#algo-flex-tracks */
function expandFlexibleTracks(
  tracks: readonly Track[],
  items: readonly SizingItem[],
  {available, gap}: TrackSpace
): void {
  const flexible = tracks.filter(isFlexible)
  if (flexible.length === 0) return
  const fraction =
    typeof available === 'number'
      ? findFractionSize(tracks, available, gap)
      : contentFractionSize(flexible, items, gap)
  // Rounding down each track would lose a little of the space, so the remainders carry over.
  let remainder = 0
  for (const track of flexible) {
    const exact = fraction * track.flexFactor + remainder
    if (snap(exact) < track.baseSize) continue
    track.baseSize = snap(exact)
    remainder = Math.max(0, exact - track.baseSize)
  }
}

function contentFractionSize(
  flexible: readonly Track[],
  items: readonly SizingItem[],
  gap: number
): number {
  const byTracks = maxOf(flexible, (track) => track.baseSize / Math.max(1, track.flexFactor))
  const crossing = items.filter((item) => item.tracks.some(isFlexible))
  return maxOf(crossing, (item) => findFractionSize(item.tracks, item.maxContent(), gap), byTracks)
}

/** https://drafts.csswg.org/css-grid-2/#algo-find-fr-size */
function findFractionSize(tracks: readonly Track[], spaceToFill: number, gap: number): number {
  let flexible = tracks.filter((track) => track.flexFactor > 0)
  const inflexibleSize = sumOf(tracks, (track) => (track.flexFactor > 0 ? 0 : track.baseSize))
  let leftover = spaceToFill - gutters(tracks, gap) - inflexibleSize
  while (flexible.length > 0) {
    const factors = sumOf(flexible, (track) => track.flexFactor)
    const fraction = leftover / Math.max(1, factors)
    const isTooLarge = (track: Track): boolean => track.baseSize > fraction * track.flexFactor
    if (!flexible.some(isTooLarge)) return fraction
    leftover -= sumOf(flexible.filter(isTooLarge), (track) => track.baseSize)
    flexible = flexible.filter((track) => !isTooLarge(track))
  }
  return 0
}

function stretchAutoTracks(tracks: readonly Track[], {available, minimum, gap}: TrackSpace): void {
  const freeSpace = (typeof available === 'number' ? available : minimum) - usedBreadth(tracks, gap)
  const automatic = tracks.filter(({max}) => max === 'auto')
  growBaseSizes(automatic, freeSpace, () => Number.POSITIVE_INFINITY)
}
