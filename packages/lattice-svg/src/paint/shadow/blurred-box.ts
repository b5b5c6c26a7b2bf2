// The mathematics of a rounded box under a Gaussian blur.

import type {Point, Rectangle, Size} from '../../base/geometry.js'
import type {Radii} from '../../markup/shape.js'
import {BLUR_REACH} from './blur-filter.js'

/** One value for each corner, clockwise from the top left. */
type Corners = readonly [number, number, number, number]

export interface Contour extends Rectangle {
  readonly radii: Corners
}

/** The rows in which the curve of a corner is summed. */
const ROWS = 24
/** In pixels. */
const PRECISION = 0.02

const STEEPNESS = Math.sqrt(8 / Math.PI)
/** In standard deviations. Less than a millionth lies further out. */
const FLAT_BEYOND = 5

/** A box whose top left corner is the origin. */
export interface BlurredBox extends Size {
  readonly radii: Radii
  readonly deviation: number
}

/** From 0 to 1. The blur across each row has a closed form, and the rows are summed. */
export function coverageAt(box: BlurredBox, {x, y}: Point): number {
  const {width, height, deviation} = box
  const [topLeft, topRight, bottomRight, bottomLeft] = box.radii
  const top = Math.max(0, y - (BLUR_REACH + 1) * deviation)
  const bottom = Math.min(height, y + (BLUR_REACH + 1) * deviation)
  if (top >= bottom) return 0

  const step = (bottom - top) / ROWS
  let sum = 0
  for (let row = 0; row < ROWS; row++) {
    const middle = top + (row + 0.5) * step
    const left = indent(topLeft, middle) + indent(bottomLeft, height - middle)
    const right = width - indent(topRight, middle) - indent(bottomRight, height - middle)
    sum +=
      shareBetween(left - x, right - x, deviation) *
      shareBetween(middle - step / 2 - y, middle + step / 2 - y, deviation)
  }
  return sum
}

/** The rounded rectangle, on whole pixels, where the coverage is half that of the centre. */
export function halfContour(box: BlurredBox): Contour {
  const {width, height, deviation} = box
  const center = {x: width / 2, y: height / 2}
  const level = coverageAt(box, center) / 2
  const reach = BLUR_REACH * deviation
  const crossing = (outside: Point, inside: Point): Point => findLevel(box, outside, inside, level)
  const left = Math.round(crossing({x: -reach, y: center.y}, center).x)
  const top = Math.round(crossing({x: center.x, y: -reach}, center).y)
  const right = Math.max(left, Math.round(crossing({x: width + reach, y: center.y}, center).x))
  const bottom = Math.max(top, Math.round(crossing({x: center.x, y: height + reach}, center).y))

  const largest = Math.floor(Math.min(right - left, bottom - top) / 2)
  const radius = (x: number, y: number, inwardX: number, inwardY: number): number => {
    const onCurve = crossing({x, y}, {x: x + inwardX * largest, y: y + inwardY * largest})
    return Math.min(largest, Math.round(Math.abs(onCurve.x - x) / (1 - Math.SQRT1_2)))
  }
  const radii: Corners = [
    radius(left, top, 1, 1),
    radius(right, top, -1, 1),
    radius(right, bottom, -1, -1),
    radius(left, bottom, 1, -1)
  ]
  return {x: left, y: top, width: right - left, height: bottom - top, radii}
}

function findLevel(box: BlurredBox, outside: Point, inside: Point, level: number): Point {
  let [low, high] = [outside, inside]
  const length = Math.hypot(inside.x - outside.x, inside.y - outside.y)
  for (let gap = length; gap > PRECISION; gap /= 2) {
    const middle = {x: (low.x + high.x) / 2, y: (low.y + high.y) / 2}
    if (coverageAt(box, middle) < level) low = middle
    else high = middle
  }
  return high
}

/** How far a corner's curve lies from the left or right side, at a distance from the other side. */
function indent(radius: Point, distance: number): number {
  if (distance >= radius.y) return 0
  const share = distance / radius.y
  return radius.x * (1 - Math.sqrt(share * (2 - share)))
}

/** The share of a normal distribution that lies between two distances from its mean. */
function shareBetween(from: number, to: number, deviation: number): number {
  return normalDistribution(to / deviation) - normalDistribution(from / deviation)
}

/** Page's approximation, which errs by less than 0.0002. */
function normalDistribution(value: number): number {
  if (Math.abs(value) > FLAT_BEYOND) return value > 0 ? 1 : 0
  return 1 / (1 + Math.exp(-STEEPNESS * value * (1 + 0.044715 * value * value)))
}
