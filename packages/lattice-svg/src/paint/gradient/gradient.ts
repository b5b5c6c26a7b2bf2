// CSS gradients as what SVG can draw.

import type {Point, Size} from '../../base/geometry.js'
import type {Definition} from '../../markup/definitions.js'
import {type Properties, precise, round, transformValue} from '../../markup/elements.js'
import type {
  ConicGradient,
  Gradient,
  LinearGradient,
  RadialGradient
} from '../../style/model/image.js'
import type {Rgba, TextColor} from '../../style/model/paint.js'
import {fromRgba} from '../../style/values/color/spaces.js'
import {resolvePair} from '../box/edges.js'
import type {PaintContext} from '../context.js'
import type {MayDraw} from '../shape-limit.js'
import {sampleColors, TRANSPARENT} from './color-ramp.js'
import {placeStops} from './color-stops.js'
import {paintWedges} from './conic.js'
import {endingShapeRadii, gradientLine, sideDistances} from './geometry.js'
import {defineGradient, fillFromRamp, type Ramp} from './paint-server.js'
import {
  averageColor,
  isUniform,
  lastColorOf,
  lengthOf,
  repeatUpTo,
  slice,
  startOf
} from './ramp-parts.js'

/** A gradient for a box whose corner is the origin. */
export type GradientPaint =
  | {readonly kind: 'color'; readonly fill: Properties}
  | {readonly kind: 'server'; readonly definition: Definition}
  /** A drawing that reaches past the box, and belongs at `center`. */
  | {readonly kind: 'drawing'; readonly definition: Definition; readonly center: Point}

/** Stripes that repeat within less, in pixels or in degrees, merge into one colour. */
const SHORTEST_PERIOD = 0.25
/** The most stops that the repeats of a conic gradient may add up to. */
const MOST_CONIC_STOPS = 4000
/** What it costs to find one stop of a ramp. */
const SHAPES_IN_SAMPLE = 2
const FULL_TURN = 360
const BLACK: Rgba = {...TRANSPARENT, alpha: 1}

/** The box that a gradient fills, and what painting it needs. */
export interface GradientTarget {
  readonly box: Size
  readonly currentColor: TextColor
  readonly mayDraw: MayDraw
  readonly context: PaintContext
}

export function gradientPaint(gradient: Gradient, target: GradientTarget): GradientPaint {
  if (gradient.type === 'linear') return linearPaint(gradient, target)
  return gradient.type === 'radial' ? radialPaint(gradient, target) : conicPaint(gradient, target)
}

function rampOf({stops, interpolation}: Gradient, length: number, target: GradientTarget): Ramp {
  const {currentColor, mayDraw} = target
  const placed = placeStops(stops, length, fromRgba(currentColor === 'page' ? BLACK : currentColor))
  const samples = sampleColors(placed, interpolation, (count) => mayDraw(count * SHAPES_IN_SAMPLE))
  const isCurrentColor = stops.every(({color}) => color === 'currentcolor' || !color.alpha)
  return {stops: samples, isPageColor: currentColor === 'page' && isCurrentColor}
}

function colorPaint(color: Rgba, ramp: Ramp, context: PaintContext): GradientPaint {
  return {kind: 'color', fill: fillFromRamp(color, ramp, context)}
}

/** The one colour of a gradient that shows no more. Without a period, Chromium shows the last. */
function soleColor({stops}: Ramp, {repeats}: Gradient): Rgba | undefined {
  if (isUniform(stops) || (repeats && lengthOf(stops) === 0)) return lastColorOf(stops)
  return repeats && lengthOf(stops) < SHORTEST_PERIOD ? averageColor(stops) : undefined
}

/** Viewers lose precision on a period far longer than the box, which then needs no repeating. */
function visiblePart(
  ramp: Ramp,
  {repeats}: Gradient,
  length: number
): {readonly ramp: Ramp; readonly end: number; readonly spread: Properties} {
  const period = lengthOf(ramp.stops)
  const end = repeats ? Math.min(period, length) : length
  const stops = repeats ? repeatUpTo(ramp.stops, end) : slice(ramp.stops, 0, end)
  return {ramp: {...ramp, stops}, end, spread: end < length ? {spreadMethod: 'repeat'} : {}}
}

function linearPaint(gradient: LinearGradient, target: GradientTarget): GradientPaint {
  const {box, context} = target
  const {start, direction, length} = gradientLine(gradient, box)
  const whole = rampOf(gradient, length, target)
  const color = soleColor(whole, gradient)
  if (color) return colorPaint(color, whole, context)

  const {ramp, end, spread} = visiblePart(whole, gradient, length)
  // An error in a period adds up over its repeats.
  const write = end < length ? precise : round
  const line = {
    x1: write(start.x),
    y1: write(start.y),
    x2: write(start.x + direction.x * end),
    y2: write(start.y + direction.y * end)
  }
  const definition = defineGradient('linearGradient', {...line, ...spread}, ramp, context)
  return {kind: 'server', definition}
}

function radialPaint(gradient: RadialGradient, target: GradientTarget): GradientPaint {
  const {box, context} = target
  const center = resolvePair(gradient.center, box)
  const radii = endingShapeRadii(gradient, box)
  const whole = rampOf(gradient, radii.x, target)
  const isFlat = !(radii.x > 0 && radii.y > 0)
  const color = isFlat ? lastColorOf(whole.stops) : soleColor(whole, gradient)
  if (color) return colorPaint(color, whole, context)

  const stretch = gradient.shape === 'circle' ? 1 : radii.y / radii.x
  const farthest = sideDistances(center, box, Math.max)
  const reach = Math.hypot(farthest.x, farthest.y / stretch)
  // A pixel past the last stop, so that a hard edge there stays within the ramp.
  const lastStop = Math.max(0, startOf(whole.stops) + lengthOf(whole.stops)) + 1
  const length = gradient.repeats ? reach : Math.min(reach, lastStop)
  const {ramp, end, spread} = visiblePart(whole, gradient, length)
  const place =
    stretch === 1
      ? {cx: round(center.x), cy: round(center.y)}
      : {cx: 0, cy: 0, gradientTransform: transformValue([1, 0, 0, stretch, center.x, center.y])}
  const geometry = {...place, r: precise(end), ...spread}
  return {kind: 'server', definition: defineGradient('radialGradient', geometry, ramp, context)}
}

function conicPaint(gradient: ConicGradient, target: GradientTarget): GradientPaint {
  const {box, mayDraw, context} = target
  const whole = rampOf(gradient, FULL_TURN, target)
  const color = soleColor(whole, gradient)
  if (color) return colorPaint(color, whole, context)
  const repeatedStops = Math.floor(FULL_TURN / lengthOf(whole.stops)) * whole.stops.length
  if (gradient.repeats && repeatedStops > MOST_CONIC_STOPS) {
    return colorPaint(averageColor(whole.stops), whole, context)
  }

  const center = resolvePair(gradient.center, box)
  const farthest = sideDistances(center, box, Math.max)
  const radius = Math.ceil(Math.hypot(farthest.x, farthest.y)) + 1
  const stops = gradient.repeats
    ? repeatUpTo(whole.stops, FULL_TURN)
    : slice(whole.stops, 0, FULL_TURN)
  const ramp = {...whole, stops}
  const key = `conic ${JSON.stringify([ramp, gradient.from, radius])}`
  const definition = context.definitions.define(key, () =>
    paintWedges(ramp, gradient.from, radius, mayDraw, context)
  )
  return {kind: 'drawing', definition, center}
}
