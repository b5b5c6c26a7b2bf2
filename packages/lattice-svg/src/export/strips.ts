// The rasteriser goes through a whole SVG for each of its tiles, and takes none over 32,767 pixels
// tall. So a tall figure is cut into strips, each with only what shows in it.

import type {Element, ElementContent} from 'hast'
import {childElements} from '../markup/tree.js'
import {type Bounds, BoundsFinder, intersect, referencedId} from '../paint/bounds.js'

/** The width and the height of the rasteriser's tiles. */
export const TILE_SIZE = 2000

export class StripCutter {
  readonly #content: readonly Element[]
  readonly #definitions: ReadonlyMap<string, Element>
  readonly #bounds: BoundsFinder

  constructor(svg: Element) {
    const children = childElements(svg)
    const definitions = children.filter(({tagName}) => tagName === 'defs').flatMap(childElements)
    this.#content = children.filter(({tagName}) => tagName !== 'defs')
    this.#definitions = new Map(definitions.map((item) => [String(item.properties.id), item]))
    this.#bounds = new BoundsFinder((id) => this.#definitions.get(id))
  }

  /** The children of an `<svg>` that looks the same as the figure within the area. */
  cut(area: Bounds): Element[] {
    const content = this.#select(this.#content, area)
    const used = new Set<Element>()
    for (const element of content) this.#collectDefinitions(element, used)
    return [{type: 'element', tagName: 'defs', properties: {}, children: [...used]}, ...content]
  }

  #select(nodes: readonly ElementContent[], area: Bounds): Element[] {
    const selected: Element[] = []
    for (const node of nodes) {
      if (node.type !== 'element') continue
      if (this.#isPlainGroup(node)) {
        const children = this.#select(node.children, area)
        if (children.length > 0) selected.push({...node, children})
      } else {
        const bounds = this.#bounds.boundsOf(node)
        if (bounds && intersect(bounds, area)) selected.push(node)
      }
    }
    return selected
  }

  #collectDefinitions(element: Element, used: Set<Element>): void {
    for (const id of referencesOf(element)) {
      const definition = this.#definitions.get(id)
      if (!definition || used.has(definition)) continue
      used.add(definition)
      this.#collectDefinitions(definition, used)
    }
    for (const child of element.children) {
      if (child.type === 'element') this.#collectDefinitions(child, used)
    }
  }

  /** A group whose children can be left out one by one: it neither moves them nor depends on them. */
  #isPlainGroup(group: Element): boolean {
    if (group.tagName !== 'g') return false
    const names = Object.keys(group.properties)
    const clips = referencesOf(group).map((id) => this.#definitions.get(id))
    return (
      names.every((name) => name === 'opacity' || name === 'clipPath') &&
      clips.every((clip) => clip?.properties.clipPathUnits === undefined)
    )
  }
}

function referencesOf(element: Element): string[] {
  const ids = element.tagName === 'use' ? [referencedId(element)] : []
  for (const name in element.properties) {
    const value = element.properties[name]
    if (typeof value === 'string' && value.startsWith('url(#')) ids.push(value.slice(5, -1))
  }
  return ids
}
