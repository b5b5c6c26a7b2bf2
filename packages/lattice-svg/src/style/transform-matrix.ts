// https://drafts.csswg.org/css-transforms-2/#ctm, without perspective.

import type {Matrix, Rectangle, Size} from '../base/geometry.js'
import type {ComputedStyle} from './computed-style.js'
import type {Offset3d, SpaceMatrix, TransformFunction, Vector} from './model/effects.js'
import {resolveLength} from './model/length.js'

const X: Vector = [1, 0, 0]
const Y: Vector = [0, 1, 0]
const Z: Vector = [0, 0, 1]
const ZERO: Vector = [0, 0, 0]

/** Viewers hold numbers in single precision, and refuse a matrix that they cannot invert. */
const SMALLEST_AREA = 1e-9
const LARGEST_ENTRY = 1e12

/** The transform of a box as seen from the front, or `undefined` if nothing of the box shows. */
export function transformMatrix(style: ComputedStyle, reference: Rectangle): Matrix | undefined {
  const [x, y, z] = resolveOffset(style.transformOrigin, reference)
  const origin: Vector = [reference.x + x, reference.y + y, z]
  let matrix = moveBy(origin)
  for (const step of [style.translate, style.rotate, style.scale, ...style.transform]) {
    if (step !== 'none') matrix = compose(matrix, matrixOf(step, reference))
  }
  matrix = compose(matrix, moveBy(times(origin, -1)))

  const [[a, b], [c, d], , [e, f]] = matrix
  const flat: Matrix = [a, b, c, d, e, f]
  const [area, volume] = [a * d - b * c, determinant(matrix)]
  if (!(Math.abs(area) > SMALLEST_AREA) || volume === 0) return undefined
  if (style.backfaceVisibility === 'hidden' && area / volume < 0) return undefined
  return flat.every((entry) => Math.abs(entry) < LARGEST_ENTRY) ? flat : undefined
}

function resolveOffset({x, y, z}: Offset3d, {width, height}: Size): Vector {
  return [resolveLength(x, width), resolveLength(y, height), z]
}

function matrixOf(step: TransformFunction, reference: Size): SpaceMatrix {
  switch (step.type) {
    case 'translate':
      return moveBy(resolveOffset(step, reference))
    case 'scale': {
      const [x, y, z] = step.factors
      return [times(X, x), times(Y, y), times(Z, z), ZERO]
    }
    case 'rotate':
      return rotation(step.axis, toRadians(step.angle))
    case 'skew':
      return [[1, Math.tan(toRadians(step.y)), 0], [Math.tan(toRadians(step.x)), 1, 0], Z, ZERO]
    default:
      return step.matrix
  }
}

function moveBy(offset: Vector): SpaceMatrix {
  return [X, Y, Z, offset]
}

/** By Rodrigues' formula. An axis of no length turns nothing. */
function rotation(direction: Vector, radians: number): SpaceMatrix {
  const length = Math.hypot(...direction)
  if (length === 0) return moveBy(ZERO)
  const axis = times(direction, 1 / length)
  const [sine, cosine] = [Math.sin(radians), Math.cos(radians)]
  const turn = (vector: Vector): Vector => {
    const along = times(axis, dot(axis, vector))
    const across = sum(vector, times(along, -1))
    return sum(along, sum(times(across, cosine), times(cross(axis, vector), sine)))
  }
  return [turn(X), turn(Y), turn(Z), ZERO]
}

/** The transform that applies `inner` first. */
function compose([x, y, z, origin]: SpaceMatrix, inner: SpaceMatrix): SpaceMatrix {
  const map = (vector: Vector): Vector =>
    sum(sum(times(x, vector[0]), times(y, vector[1])), times(z, vector[2]))
  return [map(inner[0]), map(inner[1]), map(inner[2]), sum(map(inner[3]), origin)]
}

function determinant([x, y, z]: SpaceMatrix): number {
  return dot(cross(x, y), z)
}

function toRadians(degrees: number): number {
  return ((degrees % 360) * Math.PI) / 180
}

function times([x, y, z]: Vector, factor: number): Vector {
  return [x * factor, y * factor, z * factor]
}

function sum([x, y, z]: Vector, other: Vector): Vector {
  return [x + other[0], y + other[1], z + other[2]]
}

function dot([x, y, z]: Vector, other: Vector): number {
  return x * other[0] + y * other[1] + z * other[2]
}

function cross([x, y, z]: Vector, [u, v, w]: Vector): Vector {
  return [y * w - z * v, z * u - x * w, x * v - y * u]
}
