import culori from 'culori/require'
import type {Element} from 'hast'
import {opacityValue, toHex} from '../markup/color.js'
import {element, type Properties, precise} from '../markup/elements.js'
import {sampleColors} from '../paint/gradient/color-ramp.js'
import {placeStops} from '../paint/gradient/color-stops.js'
import type {AbsoluteColor, InterpolationMethod} from '../style/model/color.js'
import type {ColorStop} from '../style/model/image.js'
import {FUNCTION_SPACES, PREDEFINED_SPACES} from '../style/values/color/spaces.js'
import {definition} from './definitions.js'
import {type Coordinates, finite, nonNegative} from './numbers.js'

/** A CSS colour, alone or with its offset from 0 to 1. */
export type GradientStop = string | readonly [offset: number, color: string]

export interface GradientOptions {
  /** Where the colours are blended. Default: `'srgb'`. */
  readonly space?: 'srgb' | 'srgb-linear' | 'oklab' | 'oklch' | 'display-p3' | undefined
  /** The way round the hue circle in OKLCH. Default: `'shorter'`. */
  readonly hue?: InterpolationMethod['hue'] | undefined
  /** Whether points are shares of the shape's bounds, the default, or in the drawing's units. */
  readonly units?: 'bounds' | 'drawing' | undefined
  /** What lies beyond the ends. Default: `'pad'`. */
  readonly spread?: 'pad' | 'repeat' | 'reflect' | undefined
}

export interface LinearGradientOptions extends GradientOptions {
  /** Default: `[0, 0]`. */
  readonly from?: Coordinates | undefined
  /** Default: `[1, 0]`. */
  readonly to?: Coordinates | undefined
}

export interface RadialGradientOptions extends GradientOptions {
  /** Default: `[0.5, 0.5]`. */
  readonly center?: Coordinates | undefined
  /** Default: `0.5`. */
  readonly radius?: number | undefined
  /** Where the first colour lies. Default: the centre. */
  readonly focus?: Coordinates | undefined
}

const SPACES = new Map([...PREDEFINED_SPACES, ...FUNCTION_SPACES])
const HUE_METHODS = ['shorter', 'longer', 'increasing', 'decreasing']

export function linearGradient(
  stops: readonly GradientStop[],
  {from = [0, 0], to = [1, 0], ...options}: LinearGradientOptions = {}
): Element {
  const [x1, y1, x2, y2] = [...from, ...to].map((value) => finite(value))
  return gradient('linearGradient', {x1, y1, x2, y2}, stops, options)
}

export function radialGradient(
  stops: readonly GradientStop[],
  {center = [0.5, 0.5], radius = 0.5, focus = center, ...options}: RadialGradientOptions = {}
): Element {
  const [cx, cy, fx, fy] = [...center, ...focus].map((value) => finite(value))
  const geometry = {cx, cy, r: nonNegative(radius, '`radius`'), fx, fy}
  return gradient('radialGradient', geometry, stops, options)
}

function gradient(
  tagName: string,
  geometry: Properties,
  stops: readonly GradientStop[],
  {units, spread, ...options}: GradientOptions
): Element {
  if (stops.length === 0) throw new RangeError('A gradient needs at least one colour')
  const placed = placeStops(stops.map(readStop), 1, readColor('black'))
  const children = sampleColors(placed, interpolationOf(options)).map(({offset, color}) =>
    element('stop', {
      offset: precise(offset),
      stopColor: toHex(color),
      ...(color.alpha < 1 ? {stopOpacity: opacityValue(color.alpha)} : {})
    })
  )
  const properties = {
    ...geometry,
    ...(units === 'drawing' ? {gradientUnits: 'userSpaceOnUse'} : {}),
    ...(spread ? {spreadMethod: spread} : {})
  }
  return definition(tagName, properties, children)
}

function interpolationOf({space = 'srgb', hue = 'shorter'}: GradientOptions): InterpolationMethod {
  const found = SPACES.get(space)
  if (!found) {
    throw new TypeError(
      `Unknown colour space \`${space}\`, expected srgb, srgb-linear, oklab, oklch or display-p3`
    )
  }
  if (!HUE_METHODS.includes(hue)) {
    throw new TypeError(`Unknown \`hue\` \`${hue}\`, expected one of ${HUE_METHODS.join(', ')}`)
  }
  return {space: found, hue}
}

function readStop(stop: GradientStop): ColorStop {
  const [position, color] = typeof stop === 'string' ? [undefined, stop] : stop
  if (position !== undefined && !(position >= 0 && position <= 1)) {
    throw new RangeError(`The offset of a colour must be from 0 to 1, not \`${position}\``)
  }
  return {color: readColor(color), position, hint: undefined}
}

function readColor(text: string): AbsoluteColor {
  const color = culori.parse(text.trim().toLowerCase())
  const space = [...SPACES.values()].find(({mode}) => mode === color?.mode)
  if (!color || !space) throw new TypeError(`Cannot read \`${text}\` as a colour of a gradient`)
  const channels = space.channels.map(({name}) => Reflect.get(color, name))
  return {space, channels, alpha: color.alpha ?? 1}
}
