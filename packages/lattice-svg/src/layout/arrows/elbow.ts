// Lines of horizontal and vertical pieces.

import type {Point} from '../../base/geometry.js'
import {advance, between, directionBetween, distanceBetween, dot} from '../../base/vectors.js'
import type {Segment} from '../fragment.js'
import type {Candidate, Link} from './links.js'
import type {Port} from './ports.js'

/** How far a line runs straight out of a box, where there is twice the room. */
const STUB = 24
const SHORTEST_STUB = 4
const CORNER_RADIUS = 7
const BEND_PENALTY = 60
/** Parallel channels, for when the middle one is taken. */
const CHANNEL_SHIFTS = [0, 12, -12, 24, -24]
/** A cubic curve is nearly a quarter circle if its handles are this share of the radius. */
const HANDLE = 0.5523

/** Each way leaves both ports straight, and joins them along one channel. */
export function elbows(link: Link, from: Port, to: Port): Candidate[] {
  const [start, end] = [stubEnd(from), stubEnd(to)]
  const candidates: Candidate[] = []
  const known: Point[][] = []
  for (const axis of ['x', 'y'] as const) {
    for (const [rank, position] of channels(link, axis, start, end).entries()) {
      const onChannel = ({x, y}: Point): Point =>
        axis === 'x' ? {x: position, y} : {x, y: position}
      const way = [from.point, start, onChannel(start), onChannel(end), end, to.point]
      const corners = withoutIdlePoints(way)
      if (!corners || known.some((other) => isSameWay(other, corners))) continue
      known.push(corners)
      const penalty = from.penalty + to.penalty + (corners.length - 2) * BEND_PENALTY + rank
      candidates.push({segments: roundCorners(corners, link.markerSize), penalty})
    }
  }
  return candidates
}

function stubEnd({point, outwards, clearance}: Port): Point {
  return advance(point, outwards, Math.max(SHORTEST_STUB, Math.min(STUB, clearance / 2)))
}

/** The best first: midway, at either stub, and round the outside of both boxes. */
function channels({from, to}: Link, axis: 'x' | 'y', start: Point, end: Point): number[] {
  const size = axis === 'x' ? 'width' : 'height'
  const edges = [from, to].flatMap(({bounds}) => [bounds[axis], bounds[axis] + bounds[size]])
  const [low, high] = [Math.min(...edges), Math.max(...edges)]
  const middle = between(start, end, 0.5)[axis]
  const outside = [STUB, STUB / 3, STUB * 1.5].flatMap((gap) => [low - gap, high + gap])
  const inside = CHANNEL_SHIFTS.map((shift) => middle + shift)
  return [...new Set([middle, start[axis], end[axis], ...inside, ...outside])]
}

/** Only the ends and the corners, or `undefined` if the line doubles back. */
function withoutIdlePoints(points: readonly Point[]): Point[] | undefined {
  const corners: Point[] = []
  for (const point of points) {
    const [before, last] = [corners.at(-2), corners.at(-1)]
    if (last && distanceBetween(last, point) < 0.01) continue
    const turn =
      before && last ? dot(directionBetween(before, last), directionBetween(last, point)) : 0
    if (turn < -0.5) return undefined
    if (turn > 0.5) corners.pop()
    corners.push(point)
  }
  return corners
}

function isSameWay(first: readonly Point[], second: readonly Point[]): boolean {
  return (
    first.length === second.length &&
    first.every((point, index) => distanceBetween(point, second[index] ?? point) < 0.01)
  )
}

/** The first and the last piece stay straight for the length of a marker. */
export function roundCorners(corners: readonly Point[], markerSize: number): Segment[] {
  const segments: Segment[] = []
  for (const [index, corner] of corners.entries()) {
    const [before, after] = [corners[index - 1], corners[index + 1]]
    if (!before) continue
    const from = segments.at(-1)?.to ?? before
    const roomTowards = (point: Point): number => {
      const length = distanceBetween(corner, point)
      return point === corners[0] || point === corners.at(-1) ? length - markerSize : length / 2
    }
    const radius = after ? Math.min(CORNER_RADIUS, roomTowards(before), roomTowards(after)) : 0
    if (!after || radius < 1) {
      segments.push({from, to: corner})
      continue
    }
    const entry = advance(corner, directionBetween(corner, before), radius)
    const exit = advance(corner, directionBetween(corner, after), radius)
    const controls = [between(entry, corner, HANDLE), between(exit, corner, HANDLE)] as const
    segments.push({from, to: entry}, {from: entry, controls, to: exit})
  }
  return segments
}
