import {inset, type Point, type Rectangle, type Side, type Size} from '../../base/geometry.js'
import type {BoxFragment} from '../../layout/fragment.js'
import {
  insetShape,
  type RoundedRectangle,
  SQUARE_CORNER,
  snapToPixels,
  withRadii
} from '../../markup/shape.js'
import {resolveLength} from '../../style/model/length.js'
import type {BoxEdge, LengthPair} from '../../style/model/paint.js'

/** A box's fragment and where its border box lies in the picture. */
export interface PlacedBox extends Rectangle {
  readonly fragment: BoxFragment
  /** Its border box is the whole picture. */
  readonly isRoot?: boolean
}

/** The curve of a box's border, padding or content edge, snapped to pixels. */
export function edgeShape(box: PlacedBox, edge: BoxEdge): RoundedRectangle {
  const {border, padding} = box.fragment
  let shape = roundCorners(decoratedArea(box), box.fragment)
  if (edge !== 'border-box') shape = insetShape(shape, border)
  if (edge === 'content-box') shape = insetShape(shape, padding)
  const {x, y, width, height} = snapToPixels(shape)
  return {x, y, width, height, radii: shape.radii}
}

/** The rectangle of a box's border, padding or content edge. It is not on whole pixels. */
export function edgeArea(box: PlacedBox, edge: BoxEdge, borderBox: Rectangle = box): Rectangle {
  if (edge === 'border-box') return borderBox
  const paddingBox = inset(borderBox, box.fragment.border)
  return edge === 'padding-box' ? paddingBox : inset(paddingBox, box.fragment.padding)
}

export function resolvePair({x, y}: LengthPair, {width, height}: Size): Point {
  return {x: resolveLength(x, width), y: resolveLength(y, height)}
}

/** Moves a rectangle from a box's own coordinates to the picture's. */
export function offsetBy(origin: Point, {x, y, width, height}: Rectangle): Rectangle {
  return {x: origin.x + x, y: origin.y + y, width, height}
}

export function decoratedArea(box: PlacedBox): Rectangle {
  const area = box.fragment.table?.decoratedArea
  return area ? offsetBy(box, area) : box
}

function roundCorners(area: Rectangle, {box, cutSides, table}: BoxFragment): RoundedRectangle {
  const {x, y, width, height} = area
  if (table?.hidesBorder) return {x, y, width, height}

  const corner = (radius: LengthPair, first: Side, second: Side): Point =>
    radius.x === 0 || cutSides?.includes(first) || cutSides?.includes(second)
      ? SQUARE_CORNER
      : resolvePair(radius, area)
  const {radii} = withRadii(snapToPixels(area), [
    corner(box.style.borderTopLeftRadius, 'top', 'left'),
    corner(box.style.borderTopRightRadius, 'top', 'right'),
    corner(box.style.borderBottomRightRadius, 'bottom', 'right'),
    corner(box.style.borderBottomLeftRadius, 'bottom', 'left')
  ])
  return {x, y, width, height, radii}
}
