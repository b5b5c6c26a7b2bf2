// A line along the inside of contours, as around an inline element that spans several lines.

import type {Element} from 'hast'
import type {Point, Side} from '../../base/geometry.js'
import {alphaOf, colorValue, fillWith, opacityValue} from '../../markup/color.js'
import {element, round} from '../../markup/elements.js'
import {evenSides, polygonPath} from '../../markup/shape.js'
import type {PaintContext} from '../context.js'
import {dashProperties, hasRoundDots} from '../dashes.js'
import type {Contour, Edge} from './contours.js'
import {stripesOf} from './frame.js'
import type {FrameSide} from './frame-geometry.js'

export interface ContourFrame {
  readonly contours: readonly Contour[]
  readonly width: number
  /** All four, in one style and colour. */
  readonly sides: readonly FrameSide[]
}

const INWARD: Readonly<Record<Side, Point>> = {
  top: {x: 0, y: 1},
  right: {x: -1, y: 0},
  bottom: {x: 0, y: -1},
  left: {x: 1, y: 0}
}

export function paintContourFrame(frame: ContourFrame, context: PaintContext): Element[] {
  const {contours, width, sides} = frame
  const [first] = sides
  if (!first || contours.length === 0) return []
  if (first.lineStyle === 'dashed' || first.lineStyle === 'dotted') {
    return [paintDashes(frame, first, context)]
  }
  return stripesOf(evenSides(width), sides).map(({band, color, sides: painted}) => {
    const trapezoids = contours.flatMap((contour) => {
      const outer = insetContour(contour, (side) => band(width, side)[0])
      const inner = insetContour(contour, (side) => band(width, side)[1])
      return outer.map(({side, from, to}, index) => {
        const {from: innerFrom = from, to: innerTo = to} = inner[index] ?? {}
        return painted.includes(side) ? polygonPath([from, to, innerTo, innerFrom]) : ''
      })
    })
    return element('path', {d: trapezoids.join(''), ...fillWith(color, context)})
  })
}

function insetContour(contour: Contour, depthOf: (side: Side) => number): Contour {
  const move = ({x, y}: Point, side: Side): Point => ({
    x: x + INWARD[side].x * depthOf(side),
    y: y + INWARD[side].y * depthOf(side)
  })
  return contour.map(({side, from, to}, index) => ({
    side,
    from: move(move(from, side), contour.at(index - 1)?.side ?? side),
    to: move(move(to, side), contour[(index + 1) % contour.length]?.side ?? side)
  }))
}

/** The strokes overlap in the corners, so a translucent colour is applied to them together. */
function paintDashes(frame: ContourFrame, side: FrameSide, context: PaintContext): Element {
  const {contours, width} = frame
  const strokes = contours
    .flatMap((contour) => insetContour(contour, () => width / 2))
    .map((edge) => dashedEdge(edge, width, side.lineStyle === 'dotted'))
  const alpha = alphaOf(side.color)
  const paint = {fill: 'none', stroke: colorValue(side.color, context), strokeWidth: width}
  return element('g', alpha < 1 ? {...paint, opacity: opacityValue(alpha)} : paint, strokes)
}

function dashedEdge({from, to}: Edge, thickness: number, isDotted: boolean): Element {
  const [dx, dy] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)]
  const line = {isDotted, thickness, length: dx + dy + thickness, isClosed: false}
  // A dash fills the corner, whereas a round dot is centred on it.
  const overhang = hasRoundDots(line) ? 0.005 : thickness / 2
  const [x, y] = [Math.min(from.x, to.x), Math.min(from.y, to.y)]
  const length = round(dx + dy + 2 * overhang)
  const d =
    dy === 0
      ? `M${round(x - overhang)} ${round(y)}h${length}`
      : `M${round(x)} ${round(y - overhang)}v${length}`
  return element('path', {d, ...dashProperties(line)})
}
