// Questions about the SVG of a page or a figure.

import type {Element} from 'hast'
import type {Matrix} from '../base/geometry.js'
import {IDENTITY, multiply, translation} from '../base/matrix.js'
import {element, type Properties} from '../markup/elements.js'
import {
  type Bounds,
  BoundsFinder,
  intersect,
  referencedId,
  transformBounds,
  widen
} from '../paint/bounds.js'
import {parseTransform} from '../svg-import/read/transform.js'

/** What an element takes from its ancestors. */
export interface State {
  readonly toPage: Matrix
  readonly paint: Properties
}

const INHERITED = [
  'fill',
  'fillOpacity',
  'fillRule',
  'clipRule',
  'stroke',
  'strokeOpacity',
  'strokeWidth',
  'strokeLineCap',
  'strokeLineJoin',
  'strokeMiterLimit',
  'strokeDashArray',
  'strokeDashOffset'
]

export function childrenOf({children}: Element): Element[] {
  return children.filter((child) => child.type === 'element')
}

export function transformOf(value: unknown): Matrix {
  return value ? (parseTransform(String(value)) ?? IDENTITY) : IDENTITY
}

export function stateWithin({tagName, properties}: Element, outer: State): State {
  const own: Properties = properties
  let {toPage, paint} = outer
  if (own.transform) toPage = multiply(toPage, transformOf(own.transform))
  if (tagName === 'use')
    toPage = multiply(toPage, translation(Number(own.x ?? 0), Number(own.y ?? 0)))
  for (const name of INHERITED) if (own[name] !== undefined) paint = {...paint, [name]: own[name]}
  return {toPage, paint}
}

export class Picture {
  readonly page: Bounds
  readonly #definitions: ReadonlyMap<string, Element>
  readonly #bounds = new BoundsFinder((id) => this.#definitions.get(id))

  constructor(svg: Element) {
    const {width, height} = svg.properties
    const definitions = childrenOf(svg)
      .filter(({tagName}) => tagName === 'defs')
      .flatMap(childrenOf)
    this.page = {left: 0, top: 0, right: Number(width), bottom: Number(height)}
    this.#definitions = new Map(definitions.map((own) => [String(own.properties.id), own]))
  }

  /** What a value such as `url(#a)` names. */
  definitionOf(value: unknown): Element | undefined {
    const isReference = typeof value === 'string' && value.startsWith('url(#')
    return isReference ? this.#definitions.get(value.slice('url(#'.length, -1)) : undefined
  }

  targetOf(use: Element): Element | undefined {
    return this.#definitions.get(referencedId(use))
  }

  /** The part of the page that an element can paint. */
  boundsOnPage(node: Element, {toPage, paint}: State): Bounds | undefined {
    const own = this.#bounds.boundsOf(node)
    const isStroked = (paint.stroke ?? 'none') !== 'none'
    const reach = Number(paint.strokeWidth ?? 1) * Number(paint.strokeMiterLimit ?? 4)
    return own && intersect(transformBounds(widen(own, isStroked ? reach : 0), toPage), this.page)
  }

  /** An element with what it inherits and refers to, as a picture of its own. */
  extract(node: Element, {toPage, paint}: State, width: number, height: number): Element {
    const group = element('g', {...paint, transform: `matrix(${toPage.join(' ')})`}, [node])
    const definitions = element('defs', {}, this.definitionsFor(group))
    return element('svg', {width, height, viewBox: `0 0 ${width} ${height}`}, [definitions, group])
  }

  /** All that an element refers to, also by way of other definitions. */
  definitionsFor(node: Element): Element[] {
    const needed = new Set<Element>()
    const visit = (own: Element): void => {
      const named = Object.values(own.properties).map((value) => this.definitionOf(value))
      for (const definition of own.tagName === 'use' ? [...named, this.targetOf(own)] : named) {
        if (!definition || needed.has(definition)) continue
        needed.add(definition)
        visit(definition)
      }
      for (const child of childrenOf(own)) visit(child)
    }
    visit(node)
    return [...needed]
  }
}
