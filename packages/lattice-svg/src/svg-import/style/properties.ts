// The presentation properties that are understood. https://www.w3.org/TR/SVG11/propidx.html

import {diagonalOf, type Size} from '../../base/geometry.js'
import type {TextColor} from '../../style/model/paint.js'
import type {Declaration} from '../read/declarations.js'
import {INITIAL_FONT_SIZE, type LengthBasis, parseLength, parseLengths} from '../read/values.js'
import {
  keyword,
  type Paint,
  parseColor,
  parseFontFamilies,
  parseOpacity,
  parsePaint,
  parseReference,
  type Reference
} from './values.js'

/** The inherited properties, by their names in CSS. */
export interface VectorStyle {
  readonly color: TextColor
  readonly visibility: string
  readonly fill: Paint
  readonly 'fill-opacity': number
  readonly 'fill-rule': string
  readonly 'clip-rule': string
  readonly stroke: Paint
  readonly 'stroke-opacity': number
  readonly 'stroke-width': number
  readonly 'stroke-linecap': string
  readonly 'stroke-linejoin': string
  readonly 'stroke-miterlimit': number
  readonly 'stroke-dasharray': readonly number[]
  readonly 'stroke-dashoffset': number
  readonly 'paint-order': string
  readonly 'shape-rendering': string
  readonly 'color-interpolation-filters': string
  readonly 'marker-start': Reference | 'none'
  readonly 'marker-mid': Reference | 'none'
  readonly 'marker-end': Reference | 'none'
  readonly 'font-family': readonly string[]
  readonly 'font-size': number
  readonly 'font-weight': number
  readonly 'font-style': 'normal' | 'italic' | 'oblique'
  readonly 'letter-spacing': number
  readonly 'word-spacing': number
  readonly 'text-anchor': 'start' | 'middle' | 'end'
  readonly 'dominant-baseline': string
  readonly 'white-space': string
}

export const INITIAL_STYLE: VectorStyle = {
  color: {red: 0, green: 0, blue: 0, alpha: 1},
  visibility: 'visible',
  fill: {red: 0, green: 0, blue: 0, alpha: 1},
  'fill-opacity': 1,
  'fill-rule': 'nonzero',
  'clip-rule': 'nonzero',
  stroke: 'none',
  'stroke-opacity': 1,
  'stroke-width': 1,
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'stroke-miterlimit': 4,
  'stroke-dasharray': [],
  'stroke-dashoffset': 0,
  'paint-order': 'normal',
  'shape-rendering': 'auto',
  'color-interpolation-filters': 'linearRGB',
  'marker-start': 'none',
  'marker-mid': 'none',
  'marker-end': 'none',
  'font-family': ['serif'],
  'font-size': INITIAL_FONT_SIZE,
  'font-weight': 400,
  'font-style': 'normal',
  'letter-spacing': 0,
  'word-spacing': 0,
  'text-anchor': 'start',
  'dominant-baseline': 'auto',
  'white-space': 'normal'
}

type Reader<Value> = (value: string, basis: LengthBasis, parent: VectorStyle) => Value | undefined

const FONT_SIZES: ReadonlyMap<string, string> = new Map([
  ['xx-small', '9'],
  ['x-small', '10'],
  ['small', '13'],
  ['medium', '16'],
  ['large', '18'],
  ['x-large', '24'],
  ['xx-large', '32'],
  ['smaller', '83.33%'],
  ['larger', '120%']
])

const READERS: {readonly [Name in keyof VectorStyle]: Reader<VectorStyle[Name]>} = {
  color: readColor,
  visibility: keyword('visible', 'hidden', 'collapse'),
  fill: parsePaint,
  'fill-opacity': parseOpacity,
  'fill-rule': keyword('nonzero', 'evenodd'),
  'clip-rule': keyword('nonzero', 'evenodd'),
  stroke: parsePaint,
  'stroke-opacity': parseOpacity,
  'stroke-width': readSize,
  'stroke-linecap': keyword('butt', 'round', 'square'),
  'stroke-linejoin': keyword('miter', 'round', 'bevel'),
  'stroke-miterlimit': readSize,
  'stroke-dasharray': readDashes,
  'stroke-dashoffset': parseLength,
  'paint-order': readWords,
  'shape-rendering': keyword('auto', 'optimizeSpeed', 'crispEdges', 'geometricPrecision'),
  'color-interpolation-filters': keyword('auto', 'sRGB', 'linearRGB'),
  'marker-start': readMarker,
  'marker-mid': readMarker,
  'marker-end': readMarker,
  'font-family': parseFontFamilies,
  'font-size': readFontSize,
  'font-weight': readFontWeight,
  'font-style': keyword('normal', 'italic', 'oblique'),
  'letter-spacing': readSpacing,
  'word-spacing': readSpacing,
  'text-anchor': keyword('start', 'middle', 'end'),
  'dominant-baseline': readWords,
  'white-space': readWords
}

export function isInheritedProperty(name: string): name is keyof VectorStyle {
  return Object.hasOwn(READERS, name)
}

/** Applies declarations in rising priority. Gives `parent` itself when none of them is inherited. */
export function computeStyle(
  declarations: readonly Declaration[],
  parent: VectorStyle,
  viewport: Size,
  onInvalid: (declaration: Declaration) => void
): VectorStyle {
  let style = parent
  const apply = (declaration: Declaration): void => {
    const {property, value} = declaration
    if (!isInheritedProperty(property)) return
    const basis = {fontSize: style['font-size'], percentBasis: diagonalOf(viewport)}
    const computed = readValue(property, value, basis, parent)
    if (computed === undefined) onInvalid(declaration)
    else style = Object.assign(style === parent ? {...parent} : style, {[property]: computed})
  }
  // Other lengths depend on the font's size.
  for (const declaration of declarations)
    if (declaration.property === 'font-size') apply(declaration)
  for (const declaration of declarations)
    if (declaration.property !== 'font-size') apply(declaration)
  return style
}

function readValue(
  property: keyof VectorStyle,
  value: string,
  basis: LengthBasis,
  parent: VectorStyle
): unknown {
  if (value === 'inherit' || value === 'unset') return parent[property]
  return value === 'initial' ? INITIAL_STYLE[property] : READERS[property](value, basis, parent)
}

function readColor(value: string, _basis: LengthBasis, parent: VectorStyle): TextColor | undefined {
  const color = parseColor(value)
  return color === 'currentcolor' ? parent.color : color
}

function readWords(value: string): string {
  return value.toLowerCase()
}

function readSize(value: string, basis: LengthBasis): number | undefined {
  const size = parseLength(value, basis)
  return size === undefined || size < 0 ? undefined : size
}

function readSpacing(value: string, basis: LengthBasis): number | undefined {
  return value === 'normal' ? 0 : parseLength(value, basis)
}

function readDashes(value: string, basis: LengthBasis): number[] | undefined {
  if (value === 'none') return []
  const lengths = parseLengths(value, basis)
  return lengths.length > 0 && lengths.every((length) => length >= 0) ? lengths : undefined
}

function readMarker(value: string): Reference | 'none' | undefined {
  return value === 'none' ? value : parseReference(value)
}

function readFontSize(value: string, _basis: LengthBasis, parent: VectorStyle): number | undefined {
  const fontSize = parent['font-size']
  return readSize(FONT_SIZES.get(value) ?? value, {fontSize, percentBasis: fontSize})
}

function readFontWeight(
  value: string,
  _basis: LengthBasis,
  parent: VectorStyle
): number | undefined {
  if (value === 'normal') return 400
  if (value === 'bold') return 700
  if (value === 'bolder') return parent['font-weight'] < 550 ? 700 : 900
  if (value === 'lighter') return parent['font-weight'] < 550 ? 100 : 400
  const weight = Number(value)
  return weight >= 1 && weight <= 1000 ? weight : undefined
}
