import type {Matrix, Point} from './geometry.js'

/** The point that lies `distance` times `direction` from `origin`. */
export function advance(origin: Point, direction: Point, distance: number): Point {
  return {x: origin.x + direction.x * distance, y: origin.y + direction.y * distance}
}

export function difference(to: Point, from: Point): Point {
  return {x: to.x - from.x, y: to.y - from.y}
}

export function between(from: Point, to: Point, share: number): Point {
  return advance(from, difference(to, from), share)
}

export function distanceBetween(from: Point, to: Point): number {
  // `Math.hypot` is several times slower.
  return Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2)
}

/** Of length 1. From a point to itself, it is to the right. */
export function directionBetween(from: Point, to: Point): Point {
  const length = distanceBetween(from, to)
  return length > 0 ? {x: (to.x - from.x) / length, y: (to.y - from.y) / length} : {x: 1, y: 0}
}

export function reversed({x, y}: Point): Point {
  return {x: -x, y: -y}
}

/** A quarter turn anticlockwise, as y points down. */
export function leftOf({x, y}: Point): Point {
  return {x: y, y: -x}
}

export function dot(first: Point, second: Point): number {
  return first.x * second.x + first.y * second.y
}

export function applyMatrix([a, b, c, d, e, f]: Matrix, {x, y}: Point): Point {
  return {x: a * x + c * y + e, y: b * x + d * y + f}
}
