// How far the elements of a painted figure can reach, erring on the large side.

import type {Element} from 'hast'
import svgpath from 'svgpath'
import type {Matrix} from '../base/geometry.js'
import {IDENTITY, multiply, translation} from '../paint/matrix.js'
import {parseTransform} from '../paint/vector/transform.js'

export interface Bounds {
  readonly left: number
  readonly top: number
  readonly right: number
  readonly bottom: number
}

/** Finite, so that it can be transformed. */
const FAR = 1e30
const EVERYWHERE: Bounds = {left: -FAR, top: -FAR, right: FAR, bottom: FAR}
const UNBOUNDED_PROPERTIES = ['filter', 'markerStart', 'markerMid', 'markerEnd']
const DEFAULT_MITER_LIMIT = 4

export function referencedId({properties}: Element): string {
  return String(properties.xLinkHref ?? properties.href).slice(1)
}

export class BoundsFinder {
  readonly #definitions: ReadonlyMap<string, Element>
  readonly #known = new Map<Element, Bounds>()

  constructor(definitions: ReadonlyMap<string, Element>) {
    this.#definitions = definitions
  }

  /** In the space of the element's parent. */
  boundsOf(element: Element): Bounds {
    let bounds = this.#known.get(element)
    if (!bounds) {
      bounds = this.#measure(element)
      this.#known.set(element, bounds)
    }
    return bounds
  }

  #measure(element: Element): Bounds {
    const {tagName, properties} = element
    if (UNBOUNDED_PROPERTIES.some((name) => name in properties)) return EVERYWHERE
    let matrix = properties.transform
      ? (parseTransform(properties.transform) ?? IDENTITY)
      : IDENTITY
    if (tagName === 'use') {
      matrix = multiply(matrix, translation(Number(properties.x ?? 0), Number(properties.y ?? 0)))
    }
    const content = this.#contentOf(element)
    if (!properties.stroke && !properties.strokeWidth) return transformBounds(content, matrix)
    const miter = Number(properties.strokeMiterLimit ?? DEFAULT_MITER_LIMIT)
    return transformBounds(widen(content, miter * Number(properties.strokeWidth ?? 1)), matrix)
  }

  #contentOf(element: Element): Bounds {
    if (element.tagName === 'use') {
      const target = this.#definitions.get(referencedId(element))
      return target ? this.boundsOf(target) : EVERYWHERE
    }
    if (element.tagName !== 'g' && element.tagName !== 'a') return shapeBounds(element)
    // A group may hand a stroke down to children that are scaled by any amount.
    const isStroked =
      element.properties.stroke !== undefined && element.properties.stroke !== 'none'
    const children = element.children.filter((child) => child.type === 'element')
    if (isStroked && children.some(({tagName}) => tagName !== 'use')) return EVERYWHERE
    return enclose(children.map((child) => this.#measure(child)))
  }
}

function shapeBounds({tagName, properties, children}: Element): Bounds {
  const number = (name: string): number => Number(properties[name] ?? 0)
  if (tagName === 'rect' || tagName === 'image') {
    const [left, top] = [number('x'), number('y')]
    return {left, top, right: left + number('width'), bottom: top + number('height')}
  }
  if (tagName === 'circle' || tagName === 'ellipse') {
    return widen(
      point(number('cx'), number('cy')),
      Math.max(number('r'), number('rx'), number('ry'))
    )
  }
  if (tagName === 'text' && children.every(({type}) => type === 'text')) {
    return widen(point(number('x'), number('y')), number('textLength') + 4 * number('fontSize'))
  }
  return tagName === 'path' ? pathBounds(String(properties.d)) : EVERYWHERE
}

/** A curve stays within its control points. */
function pathBounds(d: string): Bounds {
  const points: Bounds[] = []
  const path = svgpath(d).abs().unarc().unshort()
  path.iterate(([command, ...values], _index, x, y) => {
    if (command === 'H') points.push(point(values[0] ?? x, y))
    else if (command === 'V') points.push(point(x, values[0] ?? y))
    for (let index = 1; index < values.length; index += 2) {
      points.push(point(values[index - 1] ?? x, values[index] ?? y))
    }
  })
  return enclose(points)
}

function point(x: number, y: number): Bounds {
  return {left: x, top: y, right: x, bottom: y}
}

function widen({left, top, right, bottom}: Bounds, by: number): Bounds {
  return {left: left - by, top: top - by, right: right + by, bottom: bottom + by}
}

function enclose(all: readonly Bounds[]): Bounds {
  let {left, top, right, bottom} = all[0] ?? point(0, 0)
  for (const bounds of all) {
    left = Math.min(left, bounds.left)
    top = Math.min(top, bounds.top)
    right = Math.max(right, bounds.right)
    bottom = Math.max(bottom, bounds.bottom)
  }
  return {left, top, right, bottom}
}

function transformBounds({left, top, right, bottom}: Bounds, [a, b, c, d, e, f]: Matrix): Bounds {
  return {
    left: Math.min(a * left, a * right) + Math.min(c * top, c * bottom) + e,
    top: Math.min(b * left, b * right) + Math.min(d * top, d * bottom) + f,
    right: Math.max(a * left, a * right) + Math.max(c * top, c * bottom) + e,
    bottom: Math.max(b * left, b * right) + Math.max(d * top, d * bottom) + f
  }
}
