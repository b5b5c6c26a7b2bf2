// https://drafts.csswg.org/css-grid-2/#auto-placement-algo
// Written for row flow: `major` is the axis that grows, and `minor` the one that the cursor sweeps.
import {maxOf} from '../sizing/units.js'
import type {Placement} from './line-resolution.js'
import type {Span} from './tracks.js'

export interface Request {
  readonly major: Placement
  readonly minor: Placement
}

export interface Area {
  readonly major: Span
  readonly minor: Span
}

/** The taken stretches of each major track. */
class Occupancy {
  readonly #taken: Span[][] = []

  constructor(private readonly onSearch: (count: number) => void) {}

  take({major, minor}: Area): void {
    for (let track = major.start; track < major.end; track++) {
      const taken = this.#taken[track] ?? []
      const last = taken.at(-1)
      if (last?.end === minor.start) taken[taken.length - 1] = {start: last.start, end: minor.end}
      else taken.push(minor)
      this.#taken[track] = taken
    }
  }

  /** The first minor line, at or after `from`, where an area of this size is free. */
  firstFree(major: Span, from: number, count: number): number {
    let start = from
    for (let track = major.start; track < major.end; track++) {
      const stretches = this.#taken[track] ?? []
      this.onSearch(1 + stretches.length)
      const blocker = stretches.find((taken) => taken.start < start + count && taken.end > start)
      if (!blocker) continue
      start = blocker.end
      track = major.start - 1
    }
    return start
  }
}

function spanFrom(start: number, count: number): Span {
  return {start, end: start + count}
}

/**
 * Gives each request an area. Lines count from the start of the implicit grid. `onSearch` hears how
 * many taken stretches the search for room is about to look at.
 */
export function autoPlace(
  requests: readonly Request[],
  minorTrackCount: number,
  isDense: boolean,
  onSearch: (count: number) => void
): Area[] {
  const occupancy = new Occupancy(onSearch)
  const areas = requests.map(({major, minor}) =>
    typeof major === 'number' || typeof minor === 'number' ? undefined : {major, minor}
  )
  for (const area of areas) if (area) occupancy.take(area)
  placeLockedItems(requests, areas, occupancy, isDense)

  const minorEnd = (request: Request, index: number): number =>
    areas[index]?.minor.end ??
    (typeof request.minor === 'number' ? request.minor : request.minor.end)
  const minorCount = maxOf(requests.map(minorEnd), (end) => end, minorTrackCount)
  const cursor = new PlacementCursor(occupancy, minorCount, isDense)
  return requests.map(
    ({major, minor}, index) =>
      areas[index] ?? cursor.place(typeof major === 'number' ? major : 1, minor)
  )
}

/** The items that are locked to a major track. */
function placeLockedItems(
  requests: readonly Request[],
  areas: (Area | undefined)[],
  occupancy: Occupancy,
  isDense: boolean
): void {
  const lastEnds = new Map<number, number>()
  for (const [index, {major, minor}] of requests.entries()) {
    if (typeof major === 'number' || typeof minor !== 'number') continue
    const from = isDense ? 0 : (lastEnds.get(major.start) ?? 0)
    const area = {major, minor: spanFrom(occupancy.firstFree(major, from, minor), minor)}
    lastEnds.set(major.start, area.minor.end)
    occupancy.take(area)
    areas[index] = area
  }
}

class PlacementCursor {
  /** Dense packing starts over for each item, but a shape never fits earlier than it last did. */
  readonly #lastMajorByShape = new Map<string, number>()
  #major = 0
  #minor = 0

  constructor(
    private readonly occupancy: Occupancy,
    private readonly minorCount: number,
    private readonly isDense: boolean
  ) {}

  place(majorCount: number, minor: Placement): Area {
    const shape = this.isDense ? JSON.stringify([majorCount, minor]) : ''
    if (this.isDense) {
      this.#major = this.#lastMajorByShape.get(shape) ?? 0
      this.#minor = 0
    }
    const span =
      typeof minor === 'number' ? this.#sweep(majorCount, minor) : this.#descend(majorCount, minor)
    const area = {major: spanFrom(this.#major, majorCount), minor: span}
    this.occupancy.take(area)
    this.#lastMajorByShape.set(shape, this.#major)
    this.#minor = span.end
    return area
  }

  #descend(majorCount: number, minor: Span): Span {
    if (minor.start < this.#minor) this.#major++
    while (this.#firstFree(majorCount, minor.start, minor.end - minor.start) !== minor.start)
      this.#major++
    return minor
  }

  #sweep(majorCount: number, minorCount: number): Span {
    let start = this.#firstFree(majorCount, this.#minor, minorCount)
    while (start + minorCount > this.minorCount) {
      this.#major++
      start = this.#firstFree(majorCount, 0, minorCount)
    }
    return spanFrom(start, minorCount)
  }

  #firstFree(majorCount: number, from: number, minorCount: number): number {
    return this.occupancy.firstFree(spanFrom(this.#major, majorCount), from, minorCount)
  }
}
