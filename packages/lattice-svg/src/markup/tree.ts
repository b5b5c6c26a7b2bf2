import type {Element} from 'hast'
import {find, svg} from 'property-information'

/** An element's attributes as SVG spells them, without `data-*`. `xlink:href` counts as `href`. */
export type Attributes = ReadonlyMap<string, string>

export function attributesOf(element: Element): Attributes {
  const attributes = new Map<string, string>()
  for (const property in element.properties) {
    if (property.startsWith('data')) continue
    const value = element.properties[property]
    if (value === undefined || value === null || value === false) continue
    const text = Array.isArray(value) ? value.join(' ') : String(value)
    const name = find(svg, property).attribute
    if (name !== 'xlink:href') attributes.set(name, text)
    else if (!attributes.has('href')) attributes.set('href', text)
  }
  return attributes
}

/** hast's name for an SVG attribute. */
export function propertyName(attribute: string): string {
  return find(svg, attribute).property
}

export function childElements(element: Element): Element[] {
  return element.children.filter((child) => child.type === 'element')
}

/** The element and all elements within it, in document order. */
export function* descendantElements(root: Element): Generator<Element> {
  const pending = [root]
  for (let element = pending.pop(); element; element = pending.pop()) {
    yield element
    for (const child of childElements(element).reverse()) pending.push(child)
  }
}

export function textContent(element: Element): string {
  let text = ''
  for (const child of element.children) {
    if (child.type === 'text') text += child.value
    else if (child.type === 'element') text += textContent(child)
  }
  return text
}

export function parentsWithin(root: Element): Map<Element, Element> {
  const parents = new Map<Element, Element>()
  for (const parent of descendantElements(root)) {
    for (const child of childElements(parent)) parents.set(child, parent)
  }
  return parents
}
