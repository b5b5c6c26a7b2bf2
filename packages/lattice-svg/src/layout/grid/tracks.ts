import type {NamedArea} from '../../style/model/grid.js'

/** From one line to another, counted from 0. */
export interface Span {
  readonly start: number
  readonly end: number
}

export type BaselineGroup = 'start' | 'end'

/** For each track, how far the shared baseline of each group lies from that edge of the track. */
export type TrackBaselines = Readonly<Record<BaselineGroup, ReadonlyMap<number, number>>>

export const NO_TRACK_BASELINES: TrackBaselines = {start: new Map(), end: new Map()}

export interface TrackExtent {
  /** From the start of the container's content box. */
  readonly start: number
  readonly end: number
  /** False while the track waits to be sized. */
  readonly isDefinite: boolean
}

export interface TrackGeometry {
  readonly extents: readonly TrackExtent[]
  readonly baselines: TrackBaselines
}

/** The lines of each name, in order, counted from the start of the explicit grid. */
export type LineNames = ReadonlyMap<string, readonly number[]>

/** What a subgrid takes from its parent in one axis, in its own direction. */
export interface InheritedTracks {
  readonly names: LineNames
  readonly areas: ReadonlyMap<string, Span>
  readonly gap: number
  readonly geometry: TrackGeometry
  /** Equal for equal tracks, so that layouts can be cached. */
  readonly key: string
}

export function spanCount({start, end}: Span): number {
  return end - start
}

export function areaSpan(area: NamedArea, axis: 'inline' | 'block'): Span {
  return axis === 'inline'
    ? {start: area.columnStart, end: area.columnEnd}
    : {start: area.rowStart, end: area.rowEnd}
}

export function spanOffset({extents}: TrackGeometry, span: Span): number {
  return extents[span.start]?.start ?? 0
}

/** The size of a span with its gutters, or `undefined` while one of its tracks is not sized. */
export function spanSize(geometry: TrackGeometry, span: Span): number | undefined {
  for (let index = span.start; index < span.end; index++) {
    if (!geometry.extents[index]?.isDefinite) return undefined
  }
  return Math.max(0, (geometry.extents[span.end - 1]?.end ?? 0) - spanOffset(geometry, span))
}
