// Curves that leave and meet a box square to its side, and loops from a box to itself.

import {type Point, SIDES} from '../../base/geometry.js'
import {advance, difference, distanceBetween, dot, leftOf} from '../../base/vectors.js'
import type {Segment} from '../fragment.js'
import {roundCorners} from './elbow.js'
import type {Candidate, Link} from './links.js'
import {OUTWARDS, type Port, type Ports} from './ports.js'
import {reachAlong} from './rectangles.js'

const LEAST_HANDLE = 28
/** For a port that faces away from the other, so that the curve has to swing round. */
const SWING_PENALTY = 60

const LOOP = {height: 30, leastHeight: 10, halfWidth: 13}
/** A cubic curve whose control points are level rises by this share of their height. */
const RISE = 0.75

/** Where a curve has to swing round, a wider and a tighter one are offered too. */
export function curves(from: Port, to: Port): Candidate[] {
  const span = distanceBetween(from.point, to.point)
  const ahead = (port: Port, other: Port): number =>
    dot(difference(other.point, port.point), port.outwards)
  const swings = [ahead(from, to), ahead(to, from)].filter((distance) => distance < 1).length

  return (swings > 0 ? [1, 1.8, 0.55] : [1]).map((factor, rank) => {
    const control = (port: Port, other: Port): Point => {
      const distance = ahead(port, other)
      const forward = Math.max(distance * 0.55, Math.min(LEAST_HANDLE, span / 2))
      const swing = factor * (LEAST_HANDLE + span / 8) + Math.max(0, distance)
      return advance(port.point, port.outwards, swings > 0 ? swing : forward)
    }
    const controls = [control(from, to), control(to, from)] as const
    return {
      segments: [{from: from.point, controls, to: to.point}],
      penalty: from.penalty + to.penalty + swings * SWING_PENALTY + rank * LEAST_HANDLE
    }
  })
}

/** Clockwise, at the middle of each side and towards its ends, as high as there is room. */
export function loops({arrow, from: outline, markerSize}: Link, ports: Ports): Candidate[] {
  const side = arrow.from.side ?? arrow.to.side
  return (side ? [side] : SIDES).flatMap((name, rank) => {
    const room = reachAlong(outline.bounds, leftOf(OUTWARDS[name]))
    const half = Math.min(LOOP.halfWidth, room / 2)
    const shifts = room > 4 * half ? [0, room / 2, -room / 2] : [0]
    return shifts.map((shift) => {
      const from = ports.at(outline, name, shift + half)
      const to = ports.at(outline, name, shift - half)
      const clearance = Math.min(from.clearance, to.clearance)
      const height = Math.max(LOOP.leastHeight, Math.min(LOOP.height, clearance - 3))
      // A low loop is short, and must not win for that. Its label needs room too.
      const penalty = rank + (shift === 0 ? 0 : 12) + 4 * (LOOP.height - height) - clearance / 4
      const segments =
        arrow.route === 'elbow'
          ? squareLoop(from, to, height, markerSize)
          : roundLoop(from, to, height)
      return {segments, penalty}
    })
  })
}

function squareLoop(from: Port, to: Port, height: number, markerSize: number): Segment[] {
  const first = advance(from.point, from.outwards, height)
  const second = advance(to.point, to.outwards, dot(difference(first, to.point), to.outwards))
  return roundCorners([from.point, first, second, to.point], markerSize)
}

function roundLoop(from: Port, to: Port, height: number): Segment[] {
  const control = ({point, outwards}: Port, flare: number): Point =>
    advance(advance(point, outwards, height / RISE), leftOf(outwards), flare)
  const controls = [control(from, height / 2), control(to, -height / 2)] as const
  return [{from: from.point, controls, to: to.point}]
}
