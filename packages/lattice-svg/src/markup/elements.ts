import type {Element, ElementContent} from 'hast'
import type {Matrix, Rectangle} from '../base/geometry.js'
import {isTranslation} from '../base/matrix.js'

/** hast allows a number for any property, but its own type demands a string for the known ones. */
export type Properties = Record<string, Element['properties'][string]>

export function element(
  tagName: string,
  properties: Properties,
  children: ElementContent[] = []
): Element {
  return {type: 'element', tagName, properties: properties as Element['properties'], children}
}

export function textElement(tagName: string, properties: Properties, text: string): Element {
  return element(tagName, properties, [{type: 'text', value: text}])
}

/** A hundredth of a pixel is finer than any screen or printer shows. */
export function round(value: number): number {
  return Math.round(value * 100) / 100 || 0
}

/** For factors and for lengths in unknown units, whose errors may be magnified. */
export function precise(value: number): number {
  if (Number.isInteger(value)) return value || 0
  const magnitude = Math.abs(value)
  if (!(magnitude > 1e-12 && magnitude < Number.POSITIVE_INFINITY)) return 0
  // Seven digits, and at least two decimals. `toPrecision` is many times slower.
  let factor = 100
  while (magnitude * factor < 1e6) factor *= 10
  return Math.round(value * factor) / factor
}

export function rectangleProperties({x, y, width, height}: Rectangle): Properties {
  return {x: round(x), y: round(y), width: round(width), height: round(height)}
}

export function transformValue(matrix: Matrix): string {
  const offset = `${precise(matrix[4])} ${precise(matrix[5])}`
  if (isTranslation(matrix)) return `translate(${offset})`
  const xAxis = `${precise(matrix[0])} ${precise(matrix[1])}`
  return `matrix(${xAxis} ${precise(matrix[2])} ${precise(matrix[3])} ${offset})`
}

/** Unlike `push(...items)`, takes any number of items. */
export function append<Item>(list: Item[], items: readonly Item[]): void {
  for (const item of items) list.push(item)
}
