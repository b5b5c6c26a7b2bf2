// https://drafts.csswg.org/css-grid-2/#algo-init
import type {MaxTrackSize, TrackSize} from '../../style/model/grid.js'
import {definiteLength} from '../sizing/units.js'

type IntrinsicFunction = 'auto' | 'min-content' | 'max-content'

/** A track while it is being sized. Its functions have their percentages resolved. */
export interface Track {
  readonly min: number | IntrinsicFunction
  readonly max: number | IntrinsicFunction | 'flex'
  readonly flexFactor: number
  /** The argument of `fit-content()`, whose maximum is `max-content`; otherwise infinite. */
  readonly fitContentLimit: number
  readonly isCollapsed: boolean
  baseSize: number
  growthLimit: number
  isInfinitelyGrowable: boolean
}

/** A breadth in pixels, if it is a length or a percentage that can be resolved. */
export function fixedBreadth(breadth: MaxTrackSize, basis: number | undefined): number | undefined {
  if (typeof breadth === 'string' || (typeof breadth === 'object' && !('resolve' in breadth)))
    return undefined
  const length = definiteLength(breadth, basis)
  return length === undefined ? undefined : Math.max(0, length)
}

/** `size` is `undefined` for a collapsed track. */
export function createTrack(size: TrackSize | undefined, basis: number | undefined): Track {
  const {min: minBreadth, max: maxBreadth} = size ?? {min: 0, max: 0}
  const min =
    typeof minBreadth === 'string' ? minBreadth : (fixedBreadth(minBreadth, basis) ?? 'auto')
  const max = maxFunction(maxBreadth, basis)
  const baseSize = typeof min === 'number' ? min : 0
  const isObject = typeof maxBreadth === 'object'
  const limit =
    isObject && 'fitContent' in maxBreadth ? fixedBreadth(maxBreadth.fitContent, basis) : undefined
  return {
    min,
    max,
    flexFactor: isObject && 'fr' in maxBreadth ? maxBreadth.fr : 0,
    fitContentLimit: limit ?? Number.POSITIVE_INFINITY,
    isCollapsed: size === undefined,
    baseSize,
    growthLimit: typeof max === 'number' ? Math.max(baseSize, max) : Number.POSITIVE_INFINITY,
    isInfinitelyGrowable: false
  }
}

function maxFunction(breadth: MaxTrackSize, basis: number | undefined): Track['max'] {
  if (typeof breadth === 'string') return breadth
  if (typeof breadth === 'object' && 'fr' in breadth) return 'flex'
  if (typeof breadth === 'object' && 'fitContent' in breadth) return 'max-content'
  return fixedBreadth(breadth, basis) ?? 'auto'
}

export function isFlexible({max}: Track): boolean {
  return max === 'flex'
}

export function hasIntrinsicMin({min}: Track): boolean {
  return typeof min === 'string'
}

export function hasIntrinsicMax({max}: Track): boolean {
  return typeof max === 'string' && max !== 'flex'
}

export function hasMaxContentMax({max}: Track): boolean {
  return max === 'max-content' || max === 'auto'
}

/** The sum of the gutters between tracks, which collapse with their tracks. */
export function gutters(tracks: readonly Track[], gap: number): number {
  return gap * Math.max(0, tracks.filter((track) => !track.isCollapsed).length - 1)
}
