import type {LengthPercentage} from './length.js'

export interface Flex {
  readonly fr: number
}

export interface FitContent {
  readonly fitContent: LengthPercentage
}

export type MinTrackSize = LengthPercentage | 'auto' | 'min-content' | 'max-content'
export type MaxTrackSize = MinTrackSize | Flex | FitContent

/** Every track size as a `minmax()`: `1fr` and `fit-content()` have the minimum `auto`. */
export interface TrackSize {
  readonly min: MinTrackSize
  readonly max: MaxTrackSize
}

export type TrackEntry =
  | {readonly type: 'names'; readonly names: readonly string[]}
  | {readonly type: 'track'; readonly size: TrackSize}

export interface TrackRepeat {
  readonly type: 'repeat'
  readonly count: number | 'auto-fill' | 'auto-fit'
  readonly entries: readonly TrackEntry[]
}

/** `none` has no entries. In a subgrid each `names` entry stands for one line. */
export interface TrackList {
  readonly isSubgrid: boolean
  readonly entries: readonly (TrackEntry | TrackRepeat)[]
}

/** Lines are counted from 0. */
export interface NamedArea {
  readonly rowStart: number
  readonly rowEnd: number
  readonly columnStart: number
  readonly columnEnd: number
}

export interface TemplateAreas {
  readonly rowCount: number
  readonly columnCount: number
  readonly areas: ReadonlyMap<string, NamedArea>
}

export type GridLine =
  | {readonly type: 'auto'}
  /** A lone identifier, which may name an area. */
  | {readonly type: 'name'; readonly name: string}
  | {readonly type: 'line'; readonly index: number; readonly name: string | undefined}
  | {readonly type: 'span'; readonly count: number; readonly name: string | undefined}

export interface GridStyle {
  readonly gridTemplateColumns: TrackList
  readonly gridTemplateRows: TrackList
  readonly gridTemplateAreas: TemplateAreas | 'none'
  readonly gridAutoColumns: readonly TrackSize[]
  readonly gridAutoRows: readonly TrackSize[]
  readonly gridAutoFlow: {readonly axis: 'row' | 'column'; readonly isDense: boolean}
  readonly gridRowStart: GridLine
  readonly gridRowEnd: GridLine
  readonly gridColumnStart: GridLine
  readonly gridColumnEnd: GridLine
}
