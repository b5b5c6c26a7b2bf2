// Path data through a list of points.

import {type CurveFactory, curveCardinal, curveLinear} from 'd3-shape'
import {type Coordinates, finite} from './numbers.js'
import {PathBuilder} from './path-builder.js'

export interface SmoothOptions {
  /** From 0, a Catmull–Rom spline and the default, to 1, straight lines. */
  readonly tension?: number | undefined
}

export function polylinePath(points: readonly Coordinates[]): string {
  return trace(points, curveLinear).toString()
}

/** A cardinal spline, which passes through every point. */
export function smoothPath(points: readonly Coordinates[], options: SmoothOptions = {}): string {
  return trace(points, cardinal(options)).toString()
}

/** The region between a polyline and the horizontal line at `baseline`. */
export function areaPath(points: readonly Coordinates[], baseline: number): string {
  return closeAlong(trace(points, curveLinear), points, baseline)
}

export function smoothAreaPath(
  points: readonly Coordinates[],
  baseline: number,
  options: SmoothOptions = {}
): string {
  return closeAlong(trace(points, cardinal(options)), points, baseline)
}

function cardinal({tension = 0}: SmoothOptions): CurveFactory {
  return curveCardinal.tension(finite(tension, '`tension`'))
}

function trace(points: readonly Coordinates[], curve: CurveFactory): PathBuilder {
  const path = new PathBuilder()
  // These curves call no other method of a canvas.
  const canvas = {
    moveTo: path.moveTo.bind(path),
    lineTo: path.lineTo.bind(path),
    bezierCurveTo: path.curveTo.bind(path),
    closePath: path.close.bind(path)
  }
  const pen = curve(canvas as unknown as Parameters<CurveFactory>[0])
  pen.lineStart()
  for (const [x, y] of points) pen.point(x, y)
  pen.lineEnd()
  return path
}

function closeAlong(path: PathBuilder, points: readonly Coordinates[], baseline: number): string {
  const [first, last] = [points[0], points.at(-1)]
  if (!first || !last) return ''
  return path.lineTo(last[0], baseline).lineTo(first[0], baseline).close().toString()
}
