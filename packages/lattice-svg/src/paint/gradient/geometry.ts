// Where a gradient lies in its box: https://drafts.csswg.org/css-images-3/#gradients

import type {Point, Size} from '../../base/geometry.js'
import type {Corner, LinearGradient, RadialGradient} from '../../style/model/image.js'
import {resolvePair} from '../box/edges.js'

export interface GradientLine {
  readonly start: Point
  /** Of length 1. */
  readonly direction: Point
  readonly length: number
}

/** The unit vector that is so many degrees clockwise from up. */
export function bearing(degrees: number): Point {
  const radians = (degrees * Math.PI) / 180
  return {x: Math.sin(radians), y: -Math.cos(radians)}
}

/** The line is perpendicular to the diagonal between the two corners beside it. */
function towards({x, y, isOnDiagonal}: Corner, {width, height}: Size): Point {
  const diagonal = Math.hypot(width, height)
  const [across, down] = isOnDiagonal ? [width, height] : [height, width]
  return {x: (x * across) / diagonal, y: (y * down) / diagonal}
}

export function gradientLine({direction: to}: LinearGradient, box: Size): GradientLine {
  const {width, height} = box
  const direction = typeof to === 'number' ? bearing(to) : towards(to, box)
  const length = Math.abs(width * direction.x) + Math.abs(height * direction.y)
  const start = {x: (width - direction.x * length) / 2, y: (height - direction.y * length) / 2}
  return {start, direction, length}
}

/** The distances from a point to the closest or the farthest side in each axis. */
export function sideDistances(
  {x, y}: Point,
  {width, height}: Size,
  choose: (first: number, second: number) => number
): Point {
  return {x: choose(Math.abs(x), Math.abs(width - x)), y: choose(Math.abs(y), Math.abs(height - y))}
}

export function endingShapeRadii({shape, size, center}: RadialGradient, box: Size): Point {
  if (typeof size === 'object') return resolvePair(size, box)
  const choose = size.startsWith('closest') ? Math.min : Math.max
  const {x, y} = sideDistances(resolvePair(center, box), box, choose)
  const isToSide = size.endsWith('side')
  if (shape === 'ellipse') return isToSide ? {x, y} : {x: x * Math.SQRT2, y: y * Math.SQRT2}
  const radius = isToSide ? choose(x, y) : Math.hypot(x, y)
  return {x: radius, y: radius}
}
