// Questions about the SVG of a page or a figure.

import type {Element} from 'hast'
import type {Matrix} from '../base/geometry.js'
import {IDENTITY, multiply, translation} from '../base/matrix.js'
import {element, type Properties} from '../markup/elements.js'
import {childElements} from '../markup/tree.js'
import {
  type Bounds,
  BoundsFinder,
  intersect,
  referencedId,
  transformBounds,
  transformOf,
  widen
} from '../paint/bounds.js'

/** What an element takes from its ancestors. */
export interface State {
  readonly toPage: Matrix
  readonly paint: Properties
}

export const UNSTYLED: State = {toPage: IDENTITY, paint: {}}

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

/** What stands in a figure's `<defs>`. */
export function definitionsOf(svg: Element): Element[] {
  return childElements(svg).flatMap((child) =>
    child.tagName === 'defs' ? childElements(child) : []
  )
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
  readonly bounds = new BoundsFinder((id) => this.#definitions.get(id))
  readonly #definitions: ReadonlyMap<string, Element>

  constructor(svg: Element) {
    const {width, height} = svg.properties
    this.page = {left: 0, top: 0, right: Number(width), bottom: Number(height)}
    this.#definitions = new Map(definitionsOf(svg).map((own) => [String(own.properties.id), own]))
  }

  /** What a value such as `url(#a)` names. */
  definitionOf(value: unknown): Element | undefined {
    const isReference = typeof value === 'string' && value.startsWith('url(#')
    return isReference ? this.#definitions.get(value.slice('url(#'.length, -1)) : undefined
  }

  targetOf(use: Element): Element | undefined {
    return this.#definitions.get(referencedId(use))
  }

  /** What a `<use>` draws, or the children of any other element. */
  partsOf(node: Element): Element[] {
    const target = node.tagName === 'use' ? this.targetOf(node) : undefined
    return target ? [target] : childElements(node)
  }

  /** The part of the page that an element can paint. */
  boundsOnPage(node: Element, {toPage, paint}: State): Bounds | undefined {
    const own = this.bounds.boundsOf(node)
    const isStroked = (paint.stroke ?? 'none') !== 'none'
    const reach = Number(paint.strokeWidth ?? 1) * Number(paint.strokeMiterLimit ?? 4)
    return own && intersect(transformBounds(widen(own, isStroked ? reach : 0), toPage), this.page)
  }

  /** An element with what it inherits and refers to, as a picture of its own. */
  extract(node: Element, {toPage, paint}: State, width: number, height: number): Element {
    const group = element('g', {...paint, transform: `matrix(${toPage.join(' ')})`}, [node])
    const properties = {width, height, viewBox: `0 0 ${width} ${height}`}
    return element('svg', properties, [this.definitionsFor([group]), group])
  }

  /** A `<defs>` with all that the elements refer to, also by way of other definitions. */
  definitionsFor(content: readonly Element[]): Element {
    const needed = new Set<Element>()
    const add = (definition: Element | undefined): void => {
      if (!definition || needed.has(definition)) return
      needed.add(definition)
      visit(definition)
    }
    const visit = (node: Element): void => {
      for (const name in node.properties) add(this.definitionOf(node.properties[name]))
      if (node.tagName === 'use') add(this.targetOf(node))
      for (const child of node.children) if (child.type === 'element') visit(child)
    }
    for (const node of content) visit(node)
    return element('defs', {}, [...needed])
  }
}
