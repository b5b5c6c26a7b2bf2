// https://drafts.fxtf.org/css-masking/#the-clip-path

import type {Element} from 'hast'
import svgpath from 'svgpath'
import {diagonalOf, inset, type Point, type Rectangle, type Sides} from '../../base/geometry.js'
import {marginOf} from '../../layout/sizing/edges.js'
import {element, round} from '../../markup/elements.js'
import {
  adjustRadii,
  mapSides,
  type RoundedRectangle,
  SQUARE_CORNER,
  shapeElement,
  withRadii
} from '../../markup/shape.js'
import type {
  BasicShape,
  ClipPath,
  InsetShape,
  RoundShape,
  ShapeRadius
} from '../../style/model/effects.js'
import {resolveLength} from '../../style/model/length.js'
import {edgeArea, edgeShape, type PlacedBox, resolvePair} from '../box/edges.js'
import {shapeData} from './shape-data.js'

/** The shape to clip a box to. `containerWidth` is what percentages of its margins refer to. */
export function clipPathShape(clip: ClipPath, box: PlacedBox, containerWidth: number): Element {
  const margin = marginOf(box.fragment.box.style, containerWidth)
  const reference = clip.box === 'margin-box' ? withMargin(box, margin) : edgeArea(box, clip.box)
  if (clip.shape) return basicShape(clip.shape, reference)
  const {radii} =
    clip.box === 'margin-box'
      ? marginShape(edgeShape(box, 'border-box'), margin)
      : edgeShape(box, clip.box)
  const {x, y, width, height} = reference
  return shapeElement({x, y, width, height, radii})
}

function withMargin(rectangle: Rectangle, by: Sides): Rectangle {
  const outwards = mapSides(by, (length) => -length)
  return inset(rectangle, outwards)
}

/** https://drafts.csswg.org/css-shapes-1/#valdef-shape-box-margin-box */
export function marginShape(border: RoundedRectangle, margin: Sides): RoundedRectangle {
  const area = withMargin(border, margin)
  if (!border.radii) return area
  const grow = (radius: number, by: number): number =>
    radius + by * (radius < by ? 1 + (radius / by - 1) ** 3 : 1)
  return withRadii(area, adjustRadii(border.radii, margin, grow))
}

function basicShape(shape: BasicShape, reference: Rectangle): Element {
  if (shape.type === 'inset') return shapeElement(insetArea(shape, reference))
  if (!('fillRule' in shape)) return ellipse(shape, reference)
  const data = shape.type === 'path' ? shape.data : shapeData(shape.commands, reference)
  const d = svgpath(data).abs().translate(reference.x, reference.y).round(2).toString()
  return element('path', shape.fillRule === 'evenodd' ? {d, clipRule: 'evenodd'} : {d})
}

function insetArea({insets, radii}: InsetShape, reference: Rectangle): RoundedRectangle {
  const {width, height} = reference
  const area = inset(reference, {
    top: resolveLength(insets.top, height),
    right: resolveLength(insets.right, width),
    bottom: resolveLength(insets.bottom, height),
    left: resolveLength(insets.left, width)
  })
  const corner = (index: number): Point => resolvePair(radii[index] ?? SQUARE_CORNER, reference)
  return withRadii(area, [corner(0), corner(1), corner(2), corner(3)])
}

function ellipse({type, radii, center}: RoundShape, reference: Rectangle): Element {
  const {width, height} = reference
  const {x, y} = resolvePair(center, reference)
  const across = [Math.abs(x), Math.abs(width - x)]
  const down = [Math.abs(y), Math.abs(height - y)]
  const resolve = (radius: ShapeRadius, sides: readonly number[], basis: number): number => {
    if (radius === 'closest-side') return round(Math.min(...sides))
    return round(radius === 'farthest-side' ? Math.max(...sides) : resolveLength(radius, basis))
  }
  const place = {cx: round(reference.x + x), cy: round(reference.y + y)}
  if (type === 'circle') {
    const r = resolve(radii[0], [...across, ...down], diagonalOf(reference))
    return element('circle', {...place, r})
  }
  const [rx, ry] = [resolve(radii[0], across, width), resolve(radii[1], down, height)]
  return element('ellipse', {...place, rx, ry})
}
