// https://drafts.csswg.org/css-grid-2/#algo-content
import {snap, sumOf} from '../sizing/units.js'
import {
  hasIntrinsicMax,
  hasIntrinsicMin,
  hasMaxContentMax,
  isFlexible,
  type Track
} from './track-functions.js'

/** What an item asks of the tracks that it spans, margins included. Sizes are found on demand. */
export interface SizingItem {
  readonly tracks: readonly Track[]
  minimum(): number
  minContent(): number
  maxContent(): number
}

interface Phase {
  readonly grows: 'baseSize' | 'growthLimit'
  readonly contribution: 'minimum' | 'minContent' | 'maxContent'
  affects(track: Track): boolean
}

const PHASES: readonly Phase[] = [
  {grows: 'baseSize', contribution: 'minimum', affects: hasIntrinsicMin},
  {grows: 'baseSize', contribution: 'minContent', affects: hasContentMin},
  {grows: 'baseSize', contribution: 'maxContent', affects: ({min}) => min === 'max-content'},
  {grows: 'growthLimit', contribution: 'minContent', affects: hasIntrinsicMax},
  {grows: 'growthLimit', contribution: 'maxContent', affects: hasMaxContentMax}
]

function hasContentMin({min}: Track): boolean {
  return min === 'min-content' || min === 'max-content'
}

export function resolveIntrinsicTracks(
  tracks: readonly Track[],
  items: readonly SizingItem[],
  gap: number
): void {
  const bySpan: SizingItem[][] = []
  const acrossFlexible: SizingItem[] = []
  for (const item of items) {
    const count = item.tracks.length
    if (item.tracks.some(isFlexible)) acrossFlexible.push(item)
    else if (bySpan[count]) bySpan[count].push(item)
    else bySpan[count] = [item]
  }
  for (const group of Object.values(bySpan)) {
    for (const phase of PHASES) runPhase(phase, group, gap, false)
  }
  for (const phase of PHASES) runPhase(phase, acrossFlexible, gap, true)
  for (const track of tracks) {
    if (track.growthLimit === Number.POSITIVE_INFINITY) track.growthLimit = track.baseSize
  }
}

function affectedSize(track: Track, {grows}: Phase): number {
  return Number.isFinite(track[grows]) ? track[grows] : track.baseSize
}

/** https://drafts.csswg.org/css-grid-2/#extra-space */
function runPhase(
  phase: Phase,
  items: readonly SizingItem[],
  gap: number,
  isFlexibleOnly: boolean
): void {
  const plannedIncreases = new Map<Track, number>()
  for (const item of items) {
    const affected = item.tracks.filter(
      (track) => phase.affects(track) && (!isFlexibleOnly || isFlexible(track))
    )
    if (affected.length === 0) continue
    const spanned =
      sumOf(item.tracks, (track) => affectedSize(track, phase)) + gap * (item.tracks.length - 1)
    const extraSpace = Math.max(0, item[phase.contribution]() - spanned)
    for (const {track, increase} of distributeExtraSpace(extraSpace, affected, phase)) {
      plannedIncreases.set(track, Math.max(plannedIncreases.get(track) ?? 0, increase))
    }
  }
  for (const [track, increase] of plannedIncreases) {
    if (phase.grows === 'growthLimit') {
      track.isInfinitelyGrowable =
        phase.contribution === 'minContent' && !Number.isFinite(track.growthLimit)
    }
    track[phase.grows] = affectedSize(track, phase) + increase
    track.growthLimit = Math.max(track.growthLimit, track.baseSize)
  }
}

export interface Share {
  readonly track: Track
  readonly weight: number
  increase: number
}

function distributeExtraSpace(extraSpace: number, tracks: readonly Track[], phase: Phase): Share[] {
  const isWeighted = tracks.some((track) => track.flexFactor > 0)
  const shares = tracks.map((track) => ({
    track,
    weight: isWeighted ? track.flexFactor : 1,
    increase: 0
  }))
  const upToFitContent = ({track, increase}: Share): number =>
    Math.max(0, track.fitContentLimit - affectedSize(track, phase) - increase)
  const upToLimit = (share: Share): number => {
    const {growthLimit, baseSize, isInfinitelyGrowable} = share.track
    if (phase.grows === 'baseSize') return growthLimit - baseSize
    return Number.isFinite(growthLimit) && !isInfinitelyGrowable ? 0 : upToFitContent(share)
  }
  const rest = growShares(extraSpace, shares, upToLimit)
  if (rest <= 0) return shares
  // These tracks take what is left once every limit is reached. If there is none, all do.
  const growsBeyondLimit = phase.contribution === 'maxContent' ? hasMaxContentMax : hasIntrinsicMax
  const preferred = shares.filter(({track}) => growsBeyondLimit(track))
  const beyondLimit =
    phase.grows === 'baseSize' ? (): number => Number.POSITIVE_INFINITY : upToFitContent
  growShares(rest, preferred.length > 0 ? preferred : shares, beyondLimit)
  return shares
}

/** Grows shares by their weights, each no further than its room, and returns what is left. */
export function growShares(
  space: number,
  shares: readonly Share[],
  roomOf: (share: Share) => number
): number {
  const growing = shares
    .filter(({weight}) => weight > 0)
    .map((share) => ({share, room: roomOf(share)}))
  // Those that freeze first come first, so that the others take what they leave.
  growing.sort((first, second) => (first.room === second.room ? 0 : first.room - second.room))
  let rest = space
  let weights = sumOf(growing, ({share}) => share.weight)
  for (const {share, room} of growing) {
    const increase = Math.min(room, snap((rest * share.weight) / weights))
    share.increase += increase
    rest -= increase
    weights -= share.weight
  }
  return rest
}
