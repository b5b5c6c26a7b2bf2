import type {Element} from 'hast'
import type {Rectangle, Size} from '../../base/geometry.js'
import type {BoxEdge} from '../../style/model/paint.js'
import {alphaOf, fillWith, usedColor} from '../color.js'
import type {PaintContext} from '../context.js'
import {
  insetShape,
  isEmpty,
  mapSides,
  type RoundedRectangle,
  shapeElement,
  snapToPixels
} from '../shape.js'
import {borderSidesOf} from './border.js'
import {edgeShape, offsetBy, type PlacedBox} from './edges.js'

export function paintBackground(box: PlacedBox, context: PaintContext): Element[] {
  const {style} = box.fragment.box
  const color = usedColor(style.backgroundColor, style.color)
  if (alphaOf(color) === 0) return []
  return paintingAreas(box)
    .filter((area) => !isEmpty(area))
    .map((area) => shapeElement(area, fillWith(color, context)))
}

function paintingAreas(box: PlacedBox): RoundedRectangle[] {
  const {table, border} = box.fragment
  if (table?.cellAreas) return table.cellAreas.map((cell) => snapToPixels(offsetBy(box, cell)))

  // The colour lies under the bottom layer and is clipped as that is.
  const edge = box.fragment.box.style.backgroundClip.at(-1) ?? 'border-box'
  const area = edgeShape(box, edge)
  if (box.isRoot && isBare(box, area, edge)) return [wholePicture(box)]
  if (edge !== 'border-box' || !area.radii || !hasOpaqueBorder(box)) return [area]
  // Two antialiased curves on top of each other would leave a fringe of the background's colour.
  const halfBorder = mapSides(border, (width) => width / 2)
  return [insetShape(area, halfBorder)]
}

function isBare({fragment}: PlacedBox, area: RoundedRectangle, edge: BoxEdge): boolean {
  return (
    edge === 'border-box' && !area.radii && !fragment.table && borderSidesOf(fragment).length === 0
  )
}

/** Rounded up, so that a picture of a fractional size has no unpainted last row. */
export function wholePicture({width, height}: Size): Rectangle {
  return {x: 0, y: 0, width: Math.ceil(width), height: Math.ceil(height)}
}

function hasOpaqueBorder({fragment}: PlacedBox): boolean {
  return borderSidesOf(fragment).every(
    ({lineStyle, color}) => lineStyle === 'solid' && alphaOf(color) === 1
  )
}
