// The options that every shape takes, as attributes and the definitions that those refer to.

import type {Element} from 'hast'
import type {MarkerName} from '../base/markers.js'
import type {Properties} from '../markup/elements.js'
import {definition, referenceTo} from './definitions.js'
import {marker} from './markers.js'
import {type Coordinates, finite, numberList} from './numbers.js'

/** They apply as CSS's properties of these names do: scaled, then turned, then moved. */
export interface Transform {
  readonly translate?: Coordinates | undefined
  /** Degrees clockwise. */
  readonly rotate?: number | undefined
  readonly scale?: number | Coordinates | undefined
  /** The point that turning and scaling leave in place. Default: `[0, 0]`. */
  readonly origin?: Coordinates | undefined
}

export interface ShapeStyle {
  readonly id?: string | undefined
  /** A CSS colour, `'none'` or a gradient. */
  readonly fill?: string | Element | undefined
  readonly fillOpacity?: number | undefined
  readonly fillRule?: 'nonzero' | 'evenodd' | undefined
  readonly stroke?: string | Element | undefined
  readonly strokeWidth?: number | undefined
  readonly strokeOpacity?: number | undefined
  readonly strokeLinecap?: 'butt' | 'round' | 'square' | undefined
  readonly strokeLinejoin?: 'miter' | 'round' | 'bevel' | undefined
  readonly strokeDasharray?: readonly number[] | undefined
  readonly strokeDashoffset?: number | undefined
  readonly opacity?: number | undefined
  readonly transform?: Transform | string | undefined
  /** The shapes outside which nothing shows. They share the shape's transform. */
  readonly clip?: Element | readonly Element[] | undefined
}

export interface LineStyle extends ShapeStyle {
  readonly markerStart?: MarkerName | Element | undefined
  /** At every vertex but the first and the last. */
  readonly markerMid?: MarkerName | Element | undefined
  readonly markerEnd?: MarkerName | Element | undefined
}

export interface FontStyle extends ShapeStyle {
  readonly fontFamily?: string | undefined
  readonly fontSize?: number | undefined
  readonly fontWeight?: number | 'normal' | 'bold' | undefined
  readonly fontStyle?: 'normal' | 'italic' | undefined
  readonly textAnchor?: 'start' | 'middle' | 'end' | undefined
  readonly dominantBaseline?: 'auto' | 'middle' | 'central' | 'hanging' | undefined
}

export interface Attributes {
  readonly properties: Properties
  readonly definitions: Element[]
}

type AnyStyle = LineStyle & FontStyle

/** Each option's name in hast. */
const PROPERTY_NAMES: Readonly<Record<keyof AnyStyle, string>> = {
  id: 'id',
  fill: 'fill',
  fillOpacity: 'fillOpacity',
  fillRule: 'fillRule',
  stroke: 'stroke',
  strokeWidth: 'strokeWidth',
  strokeOpacity: 'strokeOpacity',
  strokeLinecap: 'strokeLineCap',
  strokeLinejoin: 'strokeLineJoin',
  strokeDasharray: 'strokeDashArray',
  strokeDashoffset: 'strokeDashOffset',
  opacity: 'opacity',
  transform: 'transform',
  clip: 'clipPath',
  markerStart: 'markerStart',
  markerMid: 'markerMid',
  markerEnd: 'markerEnd',
  fontFamily: 'fontFamily',
  fontSize: 'fontSize',
  fontWeight: 'fontWeight',
  fontStyle: 'fontStyle',
  textAnchor: 'textAnchor',
  dominantBaseline: 'dominantBaseline'
}

const CLIPPING_SHAPES = new Set('rect circle ellipse polygon polyline line path text'.split(' '))

export function attributesOf(style: AnyStyle): Attributes {
  const properties: Properties = {}
  const definitions: Element[] = []
  for (const [name, value] of Object.entries(simplified(style))) {
    if (!Object.hasOwn(PROPERTY_NAMES, name)) throw new TypeError(`Unknown option \`${name}\``)
    const property = PROPERTY_NAMES[name as keyof AnyStyle]
    if (typeof value === 'number') {
      properties[property] = finite(value, `\`${name}\``)
    } else if (typeof value === 'string') {
      properties[property] = value
    } else if (value) {
      properties[property] = referenceTo(value)
      definitions.push(value)
    }
  }
  return {properties, definitions}
}

function simplified(style: AnyStyle): Record<string, string | number | Element | undefined> {
  const {stroke, strokeDasharray, transform, clip} = style
  const color = typeof stroke === 'string' && stroke !== 'none' ? stroke : undefined
  const markerOf = (value: LineStyle['markerEnd']): Element | undefined =>
    typeof value === 'string' ? marker(value, {color}) : value
  return {
    ...style,
    strokeDasharray: strokeDasharray && (numberList(strokeDasharray) || 'none'),
    transform: typeof transform === 'object' ? transformList(transform) : transform,
    clip: clip && definition('clipPath', {}, [clip].flat().flatMap(clippingShapes)),
    markerStart: markerOf(style.markerStart),
    markerMid: markerOf(style.markerMid),
    markerEnd: markerOf(style.markerEnd)
  }
}

function transformList({translate, rotate, scale, origin}: Transform): string | undefined {
  const step = (name: string, values: number | readonly number[] | undefined): string[] =>
    values === undefined ? [] : [`${name}(${numberList([values].flat())})`]
  const steps = [
    ...step('translate', translate),
    ...step('translate', origin),
    ...step('rotate', rotate),
    ...step('scale', scale),
    ...step('translate', origin && [-origin[0], -origin[1]])
  ]
  return steps.join(' ') || undefined
}

/** SVG ignores a group within a clip, so a plain one gives up its shapes. */
function clippingShapes(shape: Element): Element[] {
  const {tagName, properties, children} = shape
  if (CLIPPING_SHAPES.has(tagName) && !properties.clipPath) return [shape]
  if (tagName === 'defs') return []
  if (tagName !== 'g' || properties.transform || properties.clipPath) {
    throw new TypeError(
      'A clip takes shapes without a clip, and groups without a clip or transform'
    )
  }
  return children.flatMap((child) => (child.type === 'element' ? clippingShapes(child) : []))
}
