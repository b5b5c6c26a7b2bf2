// https://drafts.csswg.org/css-backgrounds-3/#box-shadow

import type {Element} from 'hast'
import {getOrCreate} from '../../base/collections.js'
import {type Rectangle, union} from '../../base/geometry.js'
import {maxOf} from '../../layout/sizing/units.js'
import {clipGroup} from '../../markup/clip.js'
import {alphaOf, fillWith, usedColor} from '../../markup/color.js'
import {element, round} from '../../markup/elements.js'
import {
  isEmpty,
  outset,
  type Radii,
  type RoundedRectangle,
  SQUARE_CORNER,
  shapeElement,
  shapePath
} from '../../markup/shape.js'
import type {TextColor} from '../../style/model/paint.js'
import type {BoxShadow} from '../../style/model/shadow.js'
import {edgeShape, type PlacedBox} from '../box/edges.js'
import type {PaintContext} from '../context.js'
import {mayDraw} from '../shape-limit.js'
import {BLUR_REACH, blurred} from './blur-filter.js'
import {shadowShape} from './shadow-shape.js'
import {defineSoftBox} from './soft-box.js'

interface CastShadow {
  readonly shape: RoundedRectangle
  readonly deviation: number
  readonly color: TextColor
}

/** A blur of less than this standard deviation is no softer than antialiasing. */
const SLIGHTEST_BLUR = 0.25
/** By how many standard deviations the two radii of an opaque shadow's corner may differ unseen. */
const ELLIPSE_SLACK = 0.75
/** The pieces of a soft box and the stops of their gradients. */
const SHAPES_IN_BLUR = 40
const SQUARE_CORNERS: Radii = [SQUARE_CORNER, SQUARE_CORNER, SQUARE_CORNER, SQUARE_CORNER]

/** `isCovered` tells that the box's background will hide what lies beneath it. */
export function paintOuterShadows(
  box: PlacedBox,
  isCovered: boolean,
  context: PaintContext
): Element[] {
  const edge = edgeShape(box, 'border-box')
  const shadows = castShadows(box, false, edge, context).filter(({shape}) => !isEmpty(shape))
  const content = shadows.map((shadow) => paintOuter(shadow, context))
  if (content.length === 0 || isCovered) return content
  const bounds = outset(shadows.map(boundsOf).reduce(union, edge), 1)
  const outside = element('path', {d: shapePath(bounds) + shapePath(edge), clipRule: 'evenodd'})
  return [clipGroup(outside, content, context)]
}

export function paintInnerShadows(box: PlacedBox, context: PaintContext): Element[] {
  const edge = edgeShape(box, 'padding-box')
  const shadows = castShadows(box, true, edge, context)
  if (shadows.length === 0 || isEmpty(edge)) return []
  const content = shadows.map((shadow) => paintInner(shadow, edge, context))
  return [clipGroup(shapeElement(edge), content, context)]
}

/** Cached, since many boxes may share one long list of shadows. */
const reaches = new WeakMap<readonly BoxShadow[], number>()

/** No shadow lies further from its box than this. */
export function shadowReach(shadows: readonly BoxShadow[]): number {
  return getOrCreate(reaches, shadows, () => Math.ceil(maxOf(shadows, reachOf)) + 1)
}

function reachOf({x, y, blur, spread}: BoxShadow): number {
  return Math.max(Math.abs(x), Math.abs(y)) + spread + (BLUR_REACH * blur) / 2
}

/** The bottom shadow comes first. */
function castShadows(
  {fragment}: PlacedBox,
  isInset: boolean,
  edge: RoundedRectangle,
  context: PaintContext
): CastShadow[] {
  const {boxShadow, color} = fragment.box.style
  const {element: subject} = fragment.box
  if (!mayDraw(boxShadow.length, subject, context)) return []
  const shadows = boxShadow
    .filter((own) => own.isInset === isInset && (own.x || own.y || own.blur || own.spread))
    .map((own) => ({
      shape: shadowShape(edge, own),
      deviation: own.blur / 2,
      color: usedColor(own.color, color)
    }))
    .filter((shadow) => alphaOf(shadow.color) > 0)
    .reverse()
  const blurs = shadows.filter(({deviation}) => deviation >= SLIGHTEST_BLUR)
  return mayDraw(blurs.length * SHAPES_IN_BLUR, subject, context) ? shadows : []
}

function boundsOf({shape, deviation}: CastShadow): Rectangle {
  return outset(shape, BLUR_REACH * deviation)
}

function paintOuter(shadow: CastShadow, context: PaintContext): Element {
  const {shape, deviation, color} = shadow
  const sharp = shapeElement(shape, fillWith(color, context))
  if (deviation < SLIGHTEST_BLUR) return sharp
  return (
    softBox(shadow, undefined, context) ?? blurred([sharp], deviation, boundsOf(shadow), context)
  )
}

function paintInner(shadow: CastShadow, edge: Rectangle, context: PaintContext): Element {
  const {shape: hole, deviation, color} = shadow
  const region = outset(edge, BLUR_REACH * deviation + 1)
  if (isEmpty(hole)) return shapeElement(region, fillWith(color, context))
  const d = shapePath(union(region, hole)) + shapePath(hole)
  const sheet = element('path', {d, fillRule: 'evenodd', ...fillWith(color, context)})
  if (deviation < SLIGHTEST_BLUR) return sheet

  const surround = Math.max(
    0,
    hole.x - edge.x,
    hole.y - edge.y,
    edge.x + edge.width - hole.x - hole.width,
    edge.y + edge.height - hole.y - hole.height
  )
  return softBox(shadow, surround + 1, context) ?? blurred([sheet], deviation, region, context)
}

/** `undefined` for a shape that takes a filter. */
function softBox(
  shadow: CastShadow,
  surround: number | undefined,
  context: PaintContext
): Element | undefined {
  if (!hasRoundCorners(shadow)) return undefined
  const {shape, deviation, color} = shadow
  const size = {width: round(shape.width), height: round(shape.height)}
  const radii = shape.radii ?? SQUARE_CORNERS
  const definition = defineSoftBox({...size, radii, deviation, color, surround}, context)
  return context.definitions.use(definition, {x: round(shape.x), y: round(shape.y)})
}

/** Whether each blurred corner passes for a quarter circle within its own quarter of the shape. */
function hasRoundCorners({shape, deviation, color}: CastShadow): boolean {
  const largest = Math.min(shape.width, shape.height) / 2 + 0.5
  const slack = (ELLIPSE_SLACK * deviation) / alphaOf(color)
  return (shape.radii ?? []).every(
    ({x, y}) => Math.abs(x - y) <= slack && Math.sqrt(x * y) <= largest
  )
}
