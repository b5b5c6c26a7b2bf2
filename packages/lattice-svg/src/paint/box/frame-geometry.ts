import {
  inset,
  type Point,
  type Rectangle,
  SIDES,
  type Side,
  type Sides
} from '../../base/geometry.js'
import {
  insetShape,
  isEmpty,
  mapSides,
  polygonPath,
  type RoundedRectangle,
  shapePath
} from '../../markup/shape.js'
import type {LineStyle, TextColor} from '../../style/model/paint.js'

/** Lines along the inside of a shape's sides, as a border or an outline is. */
export interface Frame {
  readonly shape: RoundedRectangle
  readonly widths: Sides
  /** The sides whose width is not 0. */
  readonly sides: readonly FrameSide[]
}

export interface FrameSide {
  readonly side: Side
  readonly lineStyle: LineStyle
  readonly color: TextColor
}

export function shapeAtDepth(
  {shape, widths}: Frame,
  depth: (width: number, side: Side) => number
): RoundedRectangle {
  return insetShape(shape, mapSides(widths, depth))
}

/** Path data for the area between two shapes, to be filled by the even-odd rule. */
export function ringPath(outer: RoundedRectangle, inner: RoundedRectangle): string {
  return shapePath(outer) + (isEmpty(inner) ? '' : shapePath(inner))
}

/** The two ends of a side, clockwise. */
export function endsOf(rectangle: Rectangle, side: Side): [Point, Point] {
  const index = SIDES.indexOf(side)
  return [cornerOf(rectangle, index), cornerOf(rectangle, index + 1)]
}

/** One side's share of the area between two rectangles, and its whole corners with `covering`. */
export function trapezoidPath(
  outer: Rectangle,
  inner: Rectangle,
  side: Side,
  covering: readonly Side[]
): string {
  const index = SIDES.indexOf(side)
  const innerEnd = (corner: number, neighbour: number): Point => {
    const [far, near] = [cornerOf(outer, corner), cornerOf(inner, corner)]
    if (!covering.includes(SIDES[neighbour % 4] ?? side)) return near
    return side === 'top' || side === 'bottom' ? {x: far.x, y: near.y} : {x: near.x, y: far.y}
  }
  return polygonPath([
    ...endsOf(outer, side),
    innerEnd(index + 1, index + 1),
    innerEnd(index, index + 3)
  ])
}

/** Path data around all that belongs to one side of a frame, between its two mitres. */
export function wedgePath(frame: Frame, side: Side): string {
  const index = SIDES.indexOf(side)
  const mitreEnds = [mitreEnd(frame, index + 1), mitreEnd(frame, index)]
  return polygonPath([...endsOf(frame.shape, side), ...mitreEnds])
}

/** Corners are counted clockwise from the top left. */
function cornerOf({x, y, width, height}: Rectangle, index: number): Point {
  const corner = index % 4
  return {x: corner === 1 || corner === 2 ? x + width : x, y: corner >= 2 ? y + height : y}
}

/** A mitre runs on through the inner corner until it meets the chord of the inner curve. */
function mitreEnd({shape, widths}: Frame, index: number): Point {
  const outer = cornerOf(shape, index)
  const inner = cornerOf(inset(shape, widths), index)
  const radius = insetShape(shape, widths).radii?.[index % 4]
  const x = inner.x - outer.x
  const y = inner.y - outer.y
  if (!radius || radius.x === 0 || (x === 0 && y === 0)) return inner

  const reach = 1 / (Math.abs(x) / radius.x + Math.abs(y) / radius.y)
  return {x: inner.x + x * reach, y: inner.y + y * reach}
}
