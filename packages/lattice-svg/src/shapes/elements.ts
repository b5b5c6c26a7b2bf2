import type {Element, ElementContent} from 'hast'
import {element, type Properties} from '../markup/elements.js'
import {withDefinitions} from './definitions.js'
import {type Coordinates, finite, nonNegative, numberList} from './numbers.js'
import type {PathBuilder} from './path-builder.js'
import {attributesOf, type FontStyle, type LineStyle, type ShapeStyle} from './style.js'

export interface RectOptions extends ShapeStyle {
  readonly x?: number | undefined
  readonly y?: number | undefined
  readonly width: number
  readonly height: number
  /** The radii of the corners. One stands for both. */
  readonly rx?: number | undefined
  readonly ry?: number | undefined
}

interface Centered extends ShapeStyle {
  readonly cx?: number | undefined
  readonly cy?: number | undefined
}

export interface CircleOptions extends Centered {
  readonly r: number
}

export interface EllipseOptions extends Centered {
  readonly rx: number
  readonly ry: number
}

export interface TextOptions extends FontStyle {
  readonly x?: number | undefined
  /** Where the baseline lies. */
  readonly y?: number | undefined
}

export function rect({x = 0, y = 0, width, height, rx, ry, ...style}: RectOptions): Element {
  const radius = rx ?? ry
  const radii = radius === undefined ? {} : lengths({rx: radius, ry: ry ?? radius})
  return shape('rect', {...coordinates({x, y}), ...lengths({width, height}), ...radii}, style)
}

export function circle({cx = 0, cy = 0, r, ...style}: CircleOptions): Element {
  return shape('circle', {...coordinates({cx, cy}), ...lengths({r})}, style)
}

export function ellipse({cx = 0, cy = 0, rx, ry, ...style}: EllipseOptions): Element {
  return shape('ellipse', {...coordinates({cx, cy}), ...lengths({rx, ry})}, style)
}

export function line([x1, y1]: Coordinates, [x2, y2]: Coordinates, style: LineStyle = {}): Element {
  return shape('line', coordinates({x1, y1, x2, y2}), style)
}

/** It is not filled unless it has a `fill` of its own. */
export function polyline(points: readonly Coordinates[], style: LineStyle = {}): Element {
  return shape('polyline', {points: numberList(points.flat()), fill: 'none'}, style)
}

export function polygon(points: readonly Coordinates[], style: LineStyle = {}): Element {
  return shape('polygon', {points: numberList(points.flat())}, style)
}

/** One that has a `stroke` and no `fill` of its own is not filled. */
export function path(data: string | PathBuilder, style: LineStyle = {}): Element {
  return shape('path', {d: String(data), ...(style.stroke ? {fill: 'none'} : {})}, style)
}

export function text(value: string, {x = 0, y = 0, ...style}: TextOptions = {}): Element {
  return shape('text', coordinates({x, y}), style, [{type: 'text', value: String(value)}])
}

/** Its children inherit its paint and its font. */
export function group(children: readonly Element[], style: FontStyle = {}): Element {
  return shape('g', {}, style, [...children])
}

function shape(
  tagName: string,
  geometry: Properties,
  style: LineStyle & FontStyle,
  children: ElementContent[] = []
): Element {
  const {properties, definitions} = attributesOf(style)
  return withDefinitions(element(tagName, {...geometry, ...properties}, children), definitions)
}

function coordinates(values: Readonly<Record<string, number>>): Properties {
  return checked(values, finite)
}

function lengths(values: Readonly<Record<string, number>>): Properties {
  return checked(values, nonNegative)
}

function checked(values: Readonly<Record<string, number>>, check: typeof nonNegative): Properties {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, check(value, `\`${name}\``)])
  )
}
