import type {Point} from '../../base/geometry.js'
import {between, directionBetween, distanceBetween} from '../../base/vectors.js'
import type {Segment} from '../fragment.js'

/** A point on a path, and the way that the path runs there. */
export interface Station {
  readonly point: Point
  readonly direction: Point
}

const MOST_CURVE_STEPS = 16
const CURVE_STEP = 4

/** A path as straight pieces, to measure it and to walk along it. */
export class Polyline {
  /** How far along each point lies. */
  readonly #distances: number[] = []
  readonly length: number

  constructor(readonly points: readonly Point[]) {
    let length = 0
    for (const [index, point] of points.entries()) {
      length += distanceBetween(points[index - 1] ?? point, point)
      this.#distances.push(length)
    }
    this.length = length
  }

  at(distance: number): Station {
    const reached = this.#distances.findIndex((known) => known > distance)
    const index = reached === -1 ? this.points.length - 1 : Math.max(1, reached)
    const to = this.points[index] ?? {x: 0, y: 0}
    const from = this.points[index - 1] ?? to
    const share = (distance - (this.#distances[index - 1] ?? 0)) / (distanceBetween(from, to) || 1)
    return {point: between(from, to, share), direction: directionBetween(from, to)}
  }
}

export function flatten(segments: readonly Segment[]): Polyline {
  const points = segments.slice(0, 1).map(({from}) => from)
  for (const segment of segments) {
    const steps = segment.controls
      ? Math.min(MOST_CURVE_STEPS, Math.ceil(roughLength(segment) / CURVE_STEP) || 1)
      : 1
    for (let step = 1; step <= steps; step++) points.push(pointOn(segment, step / steps))
  }
  return new Polyline(points)
}

/** A curve's length lies between those of its chord and of its control polygon. */
export function roughLength({from, controls, to}: Segment): number {
  const chord = distanceBetween(from, to)
  if (!controls) return chord
  const [first, second] = controls
  const polygon =
    distanceBetween(from, first) + distanceBetween(first, second) + distanceBetween(second, to)
  return (chord + polygon) / 2
}

function pointOn({from, controls, to}: Segment, time: number): Point {
  if (!controls) return to
  const [first, second] = controls
  const middle = between(first, second, time)
  const early = between(between(from, first, time), middle, time)
  const late = between(middle, between(second, to, time), time)
  return between(early, late, time)
}
