// How far the elements of a painted figure can reach, erring on the large side.

import type {Element} from 'hast'
import svgpath from 'svgpath'
import type {Matrix, Rectangle} from '../base/geometry.js'
import {IDENTITY, multiply, translation} from '../base/matrix.js'
import type {Properties} from '../markup/elements.js'
import {controlPointsOf} from '../markup/path.js'
import {childElements} from '../markup/tree.js'
import {parseTransform} from '../svg-import/read/transform.js'

export interface Bounds {
  readonly left: number
  readonly top: number
  readonly right: number
  readonly bottom: number
}

/** Finite, so that it can be transformed. */
const FAR = 1e30
const EVERYWHERE: Bounds = {left: -FAR, top: -FAR, right: FAR, bottom: FAR}
export const MARKERS = ['markerStart', 'markerMid', 'markerEnd']
const DEFAULT_MITER_LIMIT = 4

export function referencedId({properties}: Element): string {
  return String(properties.xLinkHref ?? properties.href).replace('#', '')
}

export function transformOf(value: unknown): Matrix {
  return value ? (parseTransform(String(value)) ?? IDENTITY) : IDENTITY
}

export class BoundsFinder {
  readonly #findDefinition: (id: string) => Element | undefined
  readonly #known = new Map<Element, Bounds | undefined>()

  constructor(findDefinition: (id: string) => Element | undefined) {
    this.#findDefinition = findDefinition
  }

  /** In the space of the element's parent; `undefined` if it paints nothing. */
  boundsOf(element: Element): Bounds | undefined {
    if (!this.#known.has(element)) this.#known.set(element, this.#measure(element))
    return this.#known.get(element)
  }

  #measure(element: Element): Bounds | undefined {
    const {tagName, properties} = element
    const painted = properties.filter ? this.#filterRegion(element) : this.#stroked(element)
    const bounds = painted && properties.clipPath ? this.#clipped(painted, element) : painted
    let matrix = transformOf(properties.transform)
    if (tagName === 'use') {
      matrix = multiply(matrix, translation(Number(properties.x ?? 0), Number(properties.y ?? 0)))
    }
    return bounds && transformBounds(bounds, matrix)
  }

  #definitionOf(url: unknown): Element | undefined {
    return this.#findDefinition(String(url).slice('url(#'.length, -1))
  }

  #filterRegion({properties}: Element): Bounds {
    const filter = this.#definitionOf(properties.filter)
    return filter?.properties.filterUnits === 'userSpaceOnUse' ? regionOf(filter) : EVERYWHERE
  }

  #clipped(bounds: Bounds, {properties}: Element): Bounds | undefined {
    const clip = this.#definitionOf(properties.clipPath)
    if (!clip || clip.properties.clipPathUnits) return bounds
    const area = this.boundsOf(clip)
    return area && intersect(bounds, area)
  }

  #stroked(element: Element): Bounds | undefined {
    const {properties} = element
    if (MARKERS.some((name) => name in properties)) return EVERYWHERE
    const content = this.#contentOf(element)
    if (!content || (!properties.stroke && !properties.strokeWidth)) return content
    const miter = Number(properties.strokeMiterLimit ?? DEFAULT_MITER_LIMIT)
    return widen(content, miter * Number(properties.strokeWidth ?? 1))
  }

  #contentOf(element: Element): Bounds | undefined {
    const {tagName, properties} = element
    if (tagName === 'use') {
      const target = this.#findDefinition(referencedId(element))
      return target ? this.boundsOf(target) : EVERYWHERE
    }
    if (tagName !== 'g' && tagName !== 'a' && tagName !== 'clipPath') return shapeBounds(element)
    // A group may hand a stroke down to children that are scaled by any amount.
    const isStroked = properties.stroke !== undefined && properties.stroke !== 'none'
    const children = childElements(element)
    if (isStroked && children.some((child) => child.tagName !== 'use')) return EVERYWHERE
    return enclose(children.flatMap((child) => this.#measure(child) ?? []))
  }
}

export function boundsOfRectangle({x, y, width, height}: Rectangle): Bounds {
  return {left: x, top: y, right: x + width, bottom: y + height}
}

/** The smallest area of whole pixels that holds the bounds. */
export function pixelArea({left, top, right, bottom}: Bounds): Rectangle {
  const [x, y] = [Math.floor(left), Math.floor(top)]
  return {x, y, width: Math.ceil(right) - x, height: Math.ceil(bottom) - y}
}

function regionOf({properties}: Element): Bounds {
  const {x = 0, y = 0, width, height}: Properties = properties
  if (width === undefined || height === undefined) return EVERYWHERE
  const [left, top] = [Number(x), Number(y)]
  return {left, top, right: left + Number(width), bottom: top + Number(height)}
}

function shapeBounds(element: Element): Bounds | undefined {
  const {tagName, properties, children} = element
  const number = (name: string): number => Number(properties[name] ?? 0)
  if (tagName === 'rect' || tagName === 'image') return regionOf(element)
  if (tagName === 'circle' || tagName === 'ellipse') {
    const radius = Math.max(number('r'), number('rx'), number('ry'))
    return widen(point(number('cx'), number('cy')), radius)
  }
  if (tagName === 'title' || (tagName === 'text' && properties.fillOpacity === 0)) return undefined
  if (tagName === 'text' && children.every(({type}) => type === 'text')) {
    return widen(point(number('x'), number('y')), number('textLength') + 4 * number('fontSize'))
  }
  if (tagName !== 'path') return EVERYWHERE
  // A curve stays within its control points.
  const points = controlPointsOf(svgpath(String(properties.d))).flat()
  return enclose(points.map(({x, y}) => point(x, y))) ?? point(0, 0)
}

export function point(x: number, y: number): Bounds {
  return {left: x, top: y, right: x, bottom: y}
}

export function widen({left, top, right, bottom}: Bounds, by: number): Bounds {
  return {left: left - by, top: top - by, right: right + by, bottom: bottom + by}
}

export function enclose(all: readonly Bounds[]): Bounds | undefined {
  if (!all[0]) return undefined
  let {left, top, right, bottom} = all[0]
  for (const bounds of all) {
    left = Math.min(left, bounds.left)
    top = Math.min(top, bounds.top)
    right = Math.max(right, bounds.right)
    bottom = Math.max(bottom, bounds.bottom)
  }
  return {left, top, right, bottom}
}

export function intersect(first: Bounds, second: Bounds): Bounds | undefined {
  const left = Math.max(first.left, second.left)
  const top = Math.max(first.top, second.top)
  const right = Math.min(first.right, second.right)
  const bottom = Math.min(first.bottom, second.bottom)
  return left <= right && top <= bottom ? {left, top, right, bottom} : undefined
}

export function transformBounds(
  {left, top, right, bottom}: Bounds,
  [a, b, c, d, e, f]: Matrix
): Bounds {
  return {
    left: Math.min(a * left, a * right) + Math.min(c * top, c * bottom) + e,
    top: Math.min(b * left, b * right) + Math.min(d * top, d * bottom) + f,
    right: Math.max(a * left, a * right) + Math.max(c * top, c * bottom) + e,
    bottom: Math.max(b * left, b * right) + Math.max(d * top, d * bottom) + f
  }
}
