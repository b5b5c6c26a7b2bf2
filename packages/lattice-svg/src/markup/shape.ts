import type {Element} from 'hast'
import {inset, type Point, type Rectangle, type Side, type Sides} from '../base/geometry.js'
import {element, type Properties, rectangleProperties, round} from './elements.js'

/** The horizontal and vertical radius of each corner, clockwise from the top left. */
export type Radii = readonly [Point, Point, Point, Point]

export interface RoundedRectangle extends Rectangle {
  /** `undefined` when every corner is square. */
  readonly radii?: Radii | undefined
}

export const SQUARE_CORNER: Point = {x: 0, y: 0}

/** Moves each edge to the nearest whole pixel, as Chromium does. A thin box keeps one pixel. */
export function snapToPixels({x, y, width, height}: Rectangle): Rectangle {
  return {
    x: Math.round(x),
    y: Math.round(y),
    width: snapLength(x, width),
    height: snapLength(y, height)
  }
}

function snapLength(start: number, length: number): number {
  const snapped = Math.round(start + length) - Math.round(start)
  return snapped === 0 && length > 1 / 16 ? 1 : snapped
}

export function isEmpty({width, height}: Rectangle): boolean {
  return !(width > 0 && height > 0)
}

/** Scales radii down until no two overlap: https://drafts.csswg.org/css-backgrounds/#corner-overlap */
export function withRadii({x, y, width, height}: Rectangle, radii: Radii): RoundedRectangle {
  const corners = mapRadii(radii, (radius) =>
    radius.x > 0 && radius.y > 0 ? radius : SQUARE_CORNER
  )
  if (corners.every((radius) => radius === SQUARE_CORNER)) return {x, y, width, height}

  const [topLeft, topRight, bottomRight, bottomLeft] = corners
  const factor = Math.min(
    1,
    width / Math.max(topLeft.x + topRight.x, bottomLeft.x + bottomRight.x),
    height / Math.max(topLeft.y + bottomLeft.y, topRight.y + bottomRight.y)
  )
  const fitted = mapRadii(corners, (radius) => ({x: radius.x * factor, y: radius.y * factor}))
  return {x, y, width, height, radii: fitted}
}

export function mapRadii(radii: Radii, change: (radius: Point) => Point): Radii {
  return [change(radii[0]), change(radii[1]), change(radii[2]), change(radii[3])]
}

/** The inner curve: https://drafts.csswg.org/css-backgrounds/#corner-shaping */
export function insetShape(shape: RoundedRectangle, by: Sides): RoundedRectangle {
  const rectangle = inset(shape, by)
  if (!shape.radii) return rectangle
  const radii = adjustRadii(shape.radii, by, (radius, length) => radius - length)
  return withRadii(rectangle, radii)
}

/** Changes each radius by the length of the side that it runs away from. */
export function adjustRadii(
  [topLeft, topRight, bottomRight, bottomLeft]: Radii,
  {top, right, bottom, left}: Sides,
  adjust: (radius: number, length: number) => number
): Radii {
  return [
    {x: adjust(topLeft.x, left), y: adjust(topLeft.y, top)},
    {x: adjust(topRight.x, right), y: adjust(topRight.y, top)},
    {x: adjust(bottomRight.x, right), y: adjust(bottomRight.y, bottom)},
    {x: adjust(bottomLeft.x, left), y: adjust(bottomLeft.y, bottom)}
  ]
}

export function outset({x, y, width, height}: Rectangle, by: number): Rectangle {
  return {x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by}
}

export function evenSides(length: number): Sides {
  return {top: length, right: length, bottom: length, left: length}
}

export function mapSides(sides: Sides, change: (length: number, side: Side) => number): Sides {
  return {
    top: change(sides.top, 'top'),
    right: change(sides.right, 'right'),
    bottom: change(sides.bottom, 'bottom'),
    left: change(sides.left, 'left')
  }
}

/** A `<rect>` where one can hold the shape, and otherwise a `<path>`. */
export function shapeElement(shape: RoundedRectangle, paint: Properties = {}): Element {
  const {x, y} = shape.radii?.[0] ?? SQUARE_CORNER
  if (shape.radii?.some((radius) => radius.x !== x || radius.y !== y)) {
    return element('path', {d: shapePath(shape), ...paint})
  }
  const properties = rectangleProperties(shape)
  if (shape.radii) {
    properties.rx = round(x)
    properties.ry = round(y)
  }
  return element('rect', Object.assign(properties, paint))
}

/** Path data that runs clockwise from the left end of the top side. */
export function shapePath({x, y, width, height, radii}: RoundedRectangle): string {
  const right = x + width
  const bottom = y + height
  if (!radii) return `M${round(x)} ${round(y)}H${round(right)}V${round(bottom)}H${round(x)}Z`

  const [topLeft, topRight, bottomRight, bottomLeft] = radii
  return [
    `M${round(x + topLeft.x)} ${round(y)}`,
    `H${round(right - topRight.x)}${arcTo(topRight, right, y + topRight.y)}`,
    `V${round(bottom - bottomRight.y)}${arcTo(bottomRight, right - bottomRight.x, bottom)}`,
    `H${round(x + bottomLeft.x)}${arcTo(bottomLeft, x, bottom - bottomLeft.y)}`,
    `V${round(y + topLeft.y)}${arcTo(topLeft, x + topLeft.x, y)}Z`
  ].join('')
}

function arcTo(radius: Point, x: number, y: number): string {
  if (radius.x === 0) return ''
  return `A${round(radius.x)} ${round(radius.y)} 0 0 1 ${round(x)} ${round(y)}`
}

export function polygonPath(points: readonly Point[]): string {
  return `M${points.map(({x, y}) => `${round(x)} ${round(y)}`).join('L')}Z`
}
