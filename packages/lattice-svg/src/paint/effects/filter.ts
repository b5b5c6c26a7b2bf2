// https://drafts.fxtf.org/filter-effects/#ShorthandEquivalents

import type {Element, ElementContent} from 'hast'
import {translation} from '../../base/matrix.js'
import {alphaOf, colorValue, opacityValue, usedColor} from '../../markup/color.js'
import {element, precise} from '../../markup/elements.js'
import {outset} from '../../markup/shape.js'
import type {ComputedStyle} from '../../style/computed-style.js'
import type {ColorFilterName, DropShadow, FilterFunction} from '../../style/model/effects.js'
import type {TextColor} from '../../style/model/paint.js'
import {
  type Bounds,
  BoundsFinder,
  enclose,
  intersect,
  pixelArea,
  transformBounds,
  widen
} from '../bounds.js'
import type {PaintContext} from '../context.js'
import {BLUR_REACH} from '../shadow/blur-filter.js'

/** What each of red, green and blue is made of at full strength. */
const GRAY = [0.2126, 0.7152, 0.0722]
const GRAYSCALE = [GRAY, GRAY, GRAY]
const SEPIA = [
  [0.393, 0.769, 0.189],
  [0.349, 0.686, 0.168],
  [0.272, 0.534, 0.131]
]

/**
 * The content under a box's filters. Their region is what the content can reach, since a viewer's
 * work grows with its area, and no more than `visible`.
 */
export function filtered(
  content: ElementContent[],
  style: ComputedStyle,
  visible: Bounds,
  context: PaintContext
): Element[] {
  const {definitions} = context
  const group = element('g', {}, content)
  const ink = new BoundsFinder((id) => definitions.find(id)).boundsOf(group)
  const steps = mergeBlurs(style.filter)
  const region = ink && intersect(steps.reduce(spread, ink), visible)
  if (!region) return []

  const primitives = steps.flatMap((step) => primitivesOf(step, style.color, context))
  if (primitives.length === 0) return [group]
  const properties = {filterUnits: 'userSpaceOnUse', colorInterpolationFilters: 'sRGB'}
  // The region has one more pixel on each side, for antialiasing.
  const filter = element('filter', {...outset(pixelArea(region), 1), ...properties}, primitives)
  definitions.refer(group.properties, 'filter', definitions.intern(filter))
  return [group]
}

/** Gaussian blurs in a row are one blur, whose variance is the sum of theirs. */
export function mergeBlurs(filter: readonly FilterFunction[]): FilterFunction[] {
  const steps: FilterFunction[] = []
  for (const step of filter) {
    const last = steps.at(-1)
    if (step.type !== 'blur' || last?.type !== 'blur') steps.push(step)
    else steps.splice(-1, 1, {type: 'blur', deviation: Math.hypot(last.deviation, step.deviation)})
  }
  return steps
}

/** How far a function can carry paint. */
export function reachOf(step: FilterFunction): number {
  if (step.type === 'blur') return BLUR_REACH * step.deviation
  if (step.type !== 'drop-shadow') return 0
  return BLUR_REACH * step.deviation + Math.max(Math.abs(step.x), Math.abs(step.y))
}

/** All that a function reads and writes. */
function spread(input: Bounds, step: FilterFunction): Bounds {
  if (step.type !== 'drop-shadow') return widen(input, reachOf(step))
  const blurred = widen(input, BLUR_REACH * step.deviation)
  return enclose([blurred, transformBounds(blurred, translation(step.x, step.y))]) ?? blurred
}

function primitivesOf(step: FilterFunction, color: TextColor, context: PaintContext): Element[] {
  if (step.type === 'blur') return blur(step.deviation)
  if (step.type === 'drop-shadow') return dropShadow(step, usedColor(step.color, color), context)
  return [colorPrimitive(step.type, step.amount)]
}

function blur(deviation: number): Element[] {
  return deviation > 0 ? [element('feGaussianBlur', {stdDeviation: precise(deviation)})] : []
}

/** A name refers to the nearest result before it, so every shadow of a chain can use the same. */
function dropShadow(shadow: DropShadow, color: TextColor, context: PaintContext): Element[] {
  const flood = {floodColor: colorValue(color, context), floodOpacity: opacityValue(alphaOf(color))}
  const layers = [element('feMergeNode', {in: 'shadow'}), element('feMergeNode', {in: 'source'})]
  return [
    element('feOffset', {result: 'source'}),
    ...blur(shadow.deviation),
    element('feOffset', {dx: precise(shadow.x), dy: precise(shadow.y), result: 'shape'}),
    element('feFlood', flood),
    element('feComposite', {in2: 'shape', operator: 'in', result: 'shadow'}),
    element('feMerge', {}, layers)
  ]
}

function colorPrimitive(name: ColorFilterName, amount: number): Element {
  switch (name) {
    case 'grayscale':
      return mixTowards(GRAYSCALE, amount)
    case 'sepia':
      return mixTowards(SEPIA, amount)
    case 'saturate':
      return mixTowards(GRAYSCALE, 1 - amount)
    case 'hue-rotate':
      return element('feColorMatrix', {type: 'hueRotate', values: String(precise(amount % 360))})
    case 'brightness':
      return linearTransfer('RGB', amount, 0)
    case 'contrast':
      return linearTransfer('RGB', amount, (1 - amount) / 2)
    case 'invert':
      return linearTransfer('RGB', 1 - 2 * amount, amount)
    default:
      return linearTransfer('A', amount, 0)
  }
}

/** Some viewers stop `type="saturate"` at 1, so that too is written as a matrix. */
function mixTowards(target: readonly (readonly number[])[], amount: number): Element {
  const rows = target.map((weights, row) => {
    const mixed = weights.map(
      (weight, column) => amount * weight + (row === column ? 1 - amount : 0)
    )
    return `${mixed.map(precise).join(' ')} 0 0`
  })
  return element('feColorMatrix', {values: `${rows.join(' ')} 0 0 0 1 0`})
}

function linearTransfer(channels: string, slope: number, intercept: number): Element {
  const line = {type: 'linear', slope: precise(slope), intercept: precise(intercept)}
  const functions = Array.from(channels, (channel) => element(`feFunc${channel}`, {...line}))
  return element('feComponentTransfer', {}, functions)
}
