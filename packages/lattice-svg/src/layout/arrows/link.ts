import type {Size} from '../../base/geometry.js'
import type {Arrow} from '../../boxes/arrow.js'
import type {Segment} from '../fragment.js'
import type {Outline} from './outline.js'

/** An arrow whose ends were found. */
export interface Link {
  readonly arrow: Arrow
  readonly from: Outline
  readonly to: Outline
  /** The length of its markers. */
  readonly markerSize: number
  /** Equal for lines of the same colour, width and dashes. */
  readonly look: string
  readonly lane: Lane
}

/** Its place among the arrows between the same two boxes. */
export interface Lane {
  /** In lanes from the middle, towards the arrow's own left. */
  readonly offset: number
  readonly count: number
  /** Enough for any of their labels. */
  readonly labelSize: Size
}

/** One way that a line could take. */
export interface Candidate {
  readonly segments: readonly Segment[]
  /** How many pixels of detour it is worth to avoid it. */
  readonly penalty: number
}
