import type {Element, Root} from 'hast'
import {visit} from 'unist-util-visit'

/** The first element with each id, as `getElementById` finds it. */
export function indexById(tree: Root): Map<string, Element> {
  const index = new Map<string, Element>()
  visit(tree, 'element', (element) => {
    const {id} = element.properties
    if (typeof id === 'string' && !index.has(id)) index.set(id, element)
  })
  return index
}
