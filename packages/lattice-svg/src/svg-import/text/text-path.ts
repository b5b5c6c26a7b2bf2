// https://svgwg.org/svg2-draft/text.html#TextpathLayoutRules

import svgpath from 'svgpath'
import type {Point} from '../../base/geometry.js'
import type {Drawing, Styled} from '../draw/drawing.js'
import {transformOf} from '../draw/effects.js'
import {parseLength} from '../read/values.js'

/** A straight part of a path, and how far along the path it starts. */
interface Segment {
  readonly from: Point
  readonly to: Point
  readonly start: number
  readonly length: number
}

export interface TextPath {
  readonly segments: readonly Segment[]
  readonly startOffset: number
}

export interface PathPoint extends Point {
  /** In degrees. */
  readonly angle: number
}

const SEGMENTS_PER_CURVE = 64
/** How many of each take as long to measure as an element takes to draw. */
const PER_ELEMENT = {characters: 10, segments: 20}

/** `undefined`, after a warning, if the element names no `<path>`. */
export function textPathOf(node: Styled, drawing: Drawing): TextPath | undefined {
  const target = drawing.resolve(node.attributes.get('href') ?? '#', node.element)
  if (target?.tagName !== 'path') {
    drawing.warn('a `<textPath>` along anything but a `<path>`', node.element)
    return undefined
  }
  const path = drawing.styledInPlace(target, node)
  const d = path.attributes.get('d') ?? ''
  drawing.references.pay(d.length / PER_ELEMENT.characters)
  const outline = svgpath(d).matrix([...transformOf(path, drawing)])
  const segments = segmentsOf(outline)
  drawing.references.pay(segments.length / PER_ELEMENT.segments)
  const length = segments.reduce((sum, segment) => sum + segment.length, 0)
  const statedLength = Number(path.attributes.get('pathLength')) || length
  const basis = {fontSize: node.style['font-size'], percentBasis: statedLength}
  const offset = parseLength(node.attributes.get('startOffset'), basis) ?? 0
  return {segments, startOffset: (offset * length) / statedLength}
}

function segmentsOf(outline: ReturnType<typeof svgpath>): Segment[] {
  const segments: Segment[] = []
  let start = 0
  const add = (from: Point, to: Point): void => {
    const length = Math.hypot(to.x - from.x, to.y - from.y)
    if (length > 0) segments.push({from, to, start, length})
    start += length
  }
  let subpathStart: Point = {x: 0, y: 0}
  outline
    .abs()
    .unarc()
    .unshort()
    .iterate(([command, ...values], _index, x, y) => {
      const [first = 0, second = 0] = values
      if (command === 'M') subpathStart = {x: first, y: second}
      else if (command === 'Z') add({x, y}, subpathStart)
      else if (command === 'H') add({x, y}, {x: first, y})
      else if (command === 'V') add({x, y}, {x, y: first})
      else addCurve([x, y, ...values], add)
    })
  return segments
}

function addCurve(coordinates: readonly number[], add: (from: Point, to: Point) => void): void {
  const xs = coordinates.filter((_, index) => index % 2 === 0)
  const ys = coordinates.filter((_, index) => index % 2 === 1)
  const count = xs.length === 2 ? 1 : SEGMENTS_PER_CURVE
  const pointAt = (step: number): Point => ({
    x: bezier(xs, step / count),
    y: bezier(ys, step / count)
  })
  for (let step = 0; step < count; step++) add(pointAt(step), pointAt(step + 1))
}

/** By de Casteljau's algorithm. */
function bezier(values: readonly number[], time: number): number {
  if (values.length < 2) return values[0] ?? 0
  const between = values
    .slice(1)
    .map((value, index) => value * time + (values[index] ?? 0) * (1 - time))
  return bezier(between, time)
}

/** `undefined` beyond either end. */
export function pointAlong({segments}: TextPath, distance: number): PathPoint | undefined {
  let low = 0
  let high = segments.length - 1
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if ((segments[middle]?.start ?? 0) <= distance) low = middle
    else high = middle - 1
  }
  const segment = segments[low]
  const share = segment ? (distance - segment.start) / segment.length : -1
  if (!segment || !(share >= 0 && share <= 1)) return undefined
  const {from, to} = segment
  const [dx, dy] = [to.x - from.x, to.y - from.y]
  return {
    x: from.x + dx * share,
    y: from.y + dy * share,
    angle: (Math.atan2(dy, dx) * 180) / Math.PI
  }
}
