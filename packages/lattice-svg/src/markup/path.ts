// Path data as points.

import type svgpath from 'svgpath'
import type {Point} from '../base/geometry.js'
import {between} from '../base/vectors.js'

export type Chord = readonly [from: Point, to: Point]

type Path = ReturnType<typeof svgpath>

const ORIGIN: Point = {x: 0, y: 0}

/** The points of each command: one for a move, two for a line, and more for a Bézier curve. */
export function controlPointsOf(path: Path): Point[][] {
  const commands: Point[][] = []
  let subpathStart = ORIGIN
  const plain = path.abs().unarc().unshort()
  plain.iterate(([command, ...values], _index, x, y) => {
    const [first = 0, second = 0] = values
    const points: Point[] = command === 'M' ? [] : [{x, y}]
    if (command === 'M') subpathStart = {x: first, y: second}
    else if (command === 'H') points.push({x: first, y})
    else if (command === 'V') points.push({x, y: first})
    else if (values.length === 0) points.push(subpathStart)
    for (let index = 1; index < values.length; index += 2) {
      points.push({x: values[index - 1] ?? x, y: values[index] ?? y})
    }
    commands.push(points)
  })
  return commands
}

/** A path as straight lines, of which each curve gives `perCurve`. */
export function chordsOf(path: Path, perCurve: number): Chord[] {
  return controlPointsOf(path).flatMap((points) => {
    const count = points.length > 2 ? perCurve : points.length - 1
    const pointAt = (step: number): Point => pointOnCurve(points, step / count)
    return Array.from({length: count}, (_, step): Chord => [pointAt(step), pointAt(step + 1)])
  })
}

/** De Casteljau's algorithm. */
function pointOnCurve(points: readonly Point[], time: number): Point {
  const reduced = points.slice(1).map((next, index) => between(points[index] ?? next, next, time))
  return reduced.length > 1 ? pointOnCurve(reduced, time) : (reduced[0] ?? ORIGIN)
}
