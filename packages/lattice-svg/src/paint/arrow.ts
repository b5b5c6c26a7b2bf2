// An arrow's line and markers. These are plain paths, since some programs lose a `<marker>`.

import type {Element} from 'hast'
import svgpath from 'svgpath'
import type {Point, Rectangle} from '../base/geometry.js'
import {MARKER_SHAPES} from '../base/markers.js'
import {advance, directionBetween, distanceBetween} from '../base/vectors.js'
import type {Marker} from '../boxes/arrow.js'
import type {ArrowPaint, Segment} from '../layout/fragment.js'
import {clipGroup} from '../markup/clip.js'
import {alphaOf, colorValue, fillWith, opacityValue, usedColor} from '../markup/color.js'
import {element, round, transformValue} from '../markup/elements.js'
import {outset, type RoundedRectangle, shapeElement, shapePath, withRadii} from '../markup/shape.js'
import type {TextColor} from '../style/model/paint.js'
import {offsetBy, type PlacedBox} from './box/edges.js'
import type {PaintContext} from './context.js'

interface Pen {
  readonly color: string
  readonly width: number
  readonly markerSize: number
}

/** A segment that ends where its marker begins, and that marker. */
interface Ending {
  readonly segment: Segment
  readonly markers: Element[]
}

const PLATE_CORNER: Point = {x: 4, y: 4}
const PLATE_EDGE_OPACITY = 0.3
/** Further from a box than its shadows reach. */
const FAR = 1000

export function paintArrow(box: PlacedBox, context: PaintContext): Element[] {
  const {arrow} = box.fragment
  if (!arrow) return []
  const {stroke, color, strokeWidth, strokeDasharray} = box.fragment.box.style
  const lineColor = stroke === 'none' ? undefined : usedColor(stroke, color)
  const plate = paintPlate(box, lineColor ?? color, context)
  if (!lineColor || strokeWidth === 0 || arrow.segments.length === 0) return plate

  const pen = {
    color: colorValue(lineColor, context),
    width: strokeWidth,
    markerSize: arrow.markerSize
  }
  const alpha = alphaOf(lineColor)
  const properties = {
    transform: transformValue([1, 0, 0, 1, round(box.x), round(box.y)]),
    // As one group, the line does not show through its markers.
    ...(alpha < 1 ? {opacity: opacityValue(alpha)} : {})
  }
  return [element('g', properties, paintLine(arrow, strokeDasharray, pen)), ...plate]
}

function paintLine(arrow: ArrowPaint, dashes: readonly number[], pen: Pen): Element[] {
  const markerCount = Number(arrow.head !== undefined) + Number(arrow.tail !== undefined)
  const share = arrow.segments.length === 1 ? 1 / markerCount : 1
  const segments = [...arrow.segments]
  const [first, last] = [segments[0], segments.at(-1)]
  if (!first || !last) return []

  const size = ({from, to}: Segment): Pen => {
    const room = Math.max(distanceBetween(from, to) * share * 0.9, 2 * pen.width)
    return {...pen, markerSize: Math.min(pen.markerSize, room)}
  }
  const head = endWith(arrow.head, last, size(last))
  segments[segments.length - 1] = head.segment
  const tail = endWith(arrow.tail, backwards(segments[0] ?? first), size(first))
  segments[0] = backwards(tail.segment)

  const isDashed = dashes.some((length) => length > 0)
  const line = element('path', {
    d: pathData(segments),
    fill: 'none',
    stroke: pen.color,
    strokeWidth: round(pen.width),
    ...(isDashed ? {strokeDashArray: dashes.map(round).join(' ')} : {}),
    // A dash of no length is a dot.
    ...(isDashed && dashes[0] === 0 ? {strokeLineCap: 'round'} : {})
  })
  return [line, ...tail.markers, ...head.markers]
}

/** The marker's front touches the end, and the line stops at its back so as not to blunt it. */
function endWith(marker: Marker | undefined, segment: Segment, pen: Pen): Ending {
  if (!marker) return {segment, markers: []}
  const {outline, isOpen, back, front} = MARKER_SHAPES[marker.name]
  const {from, controls, to} = segment
  const {markerSize: size, color} = pen
  const direction = directionBetween(controls?.[1] ?? from, to)
  const isOutlined = isOpen || marker.isHollow
  const outlineWidth = Math.min(pen.width, size / 5)
  const center = advance(to, direction, -front * size - (isOutlined ? outlineWidth / 2 : 0))

  const [cosine, sine] = [direction.x * size, direction.y * size]
  const d = svgpath(outline)
    .matrix([cosine, sine, -sine, cosine, center.x, center.y])
    .abs()
    .round(2)
  const paint = isOutlined
    ? {fill: 'none', stroke: color, strokeWidth: round(outlineWidth), strokeLineJoin: 'round'}
    : {fill: color}
  // A solid marker overlaps the line a little, so that no seam shows.
  const end = advance(center, direction, back * size + (isOutlined ? 0 : size / 8))
  const pullBack = (point: Point): Point => advance(point, direction, -distanceBetween(end, to) / 2)
  return {
    segment: {from, controls: controls && [controls[0], pullBack(controls[1])], to: end},
    markers: [element('path', {d: d.toString(), ...paint})]
  }
}

function backwards({from, controls, to}: Segment): Segment {
  return {from: to, controls: controls && [controls[1], controls[0]], to: from}
}

function pathData(segments: readonly Segment[]): string {
  const write = (points: readonly Point[]): string =>
    points.map(({x, y}) => `${round(x)} ${round(y)}`).join(' ')
  const commands = segments.map(({from, controls, to}, index) => {
    const start = index === 0 ? `M${write([from])}` : ''
    return start + (controls ? `C${write([...controls, to])}` : `L${write([to])}`)
  })
  return commands.join('')
}

function paintPlate(box: PlacedBox, edge: TextColor, context: PaintContext): Element[] {
  const plate = box.fragment.arrow?.plate
  if (!plate) return []
  const fill = plate === 'clear' ? {fill: 'none'} : fillWith(plate, context)
  const stroke = {stroke: colorValue(edge, context), strokeOpacity: PLATE_EDGE_OPACITY}
  return [shapeElement(plateShape(box), {...fill, ...stroke})]
}

/** A box's background and border, less the places where labels lie on it. */
export function withHoles(decoration: Element[], box: PlacedBox, context: PaintContext): Element[] {
  const {holes} = box.fragment
  if (!holes || decoration.length === 0) return decoration
  const shapes = [outset(box, FAR), ...holes.map((hole) => plateShape(offsetBy(box, hole)))]
  const clip = element('path', {d: shapes.map(shapePath).join(''), clipRule: 'evenodd'})
  return [clipGroup(clip, decoration, context)]
}

function plateShape(area: Rectangle): RoundedRectangle {
  return withRadii(area, [PLATE_CORNER, PLATE_CORNER, PLATE_CORNER, PLATE_CORNER])
}
