import type {Element, ElementContent, Properties} from 'hast'

export function createElement(
  tagName: string,
  properties: Properties = {},
  children: ElementContent[] = []
): Element {
  return {type: 'element', tagName, properties, children}
}

export function cloneProperties(properties: Properties): Properties {
  const copy = {...properties}
  if (Array.isArray(copy.className)) copy.className = [...copy.className]
  return copy
}

/** Many times faster than `structuredClone` on the plain trees that MathJax makes. */
export function cloneElement(element: Element): Element {
  const {tagName, properties} = element
  // Glyphs are most elements, and a copy is quicker in a place that sees few sets of properties.
  const copy =
    tagName === 'use' && !properties.className ? {...properties} : cloneProperties(properties)
  return createElement(tagName, copy, element.children.map(cloneChild))
}

function cloneChild(child: ElementContent): ElementContent {
  if (child.type === 'element') return cloneElement(child)
  return child.type === 'text' ? {type: 'text', value: child.value} : {...child}
}

/** Calls `visitor` on `element` and then on the elements that it holds after that call. */
export function forEachElement(element: Element, visitor: (element: Element) => void): void {
  visitor(element)
  for (const child of element.children) {
    if (child.type === 'element') forEachElement(child, visitor)
  }
}

export function findChild(element: Element, tagName: string): Element | undefined {
  return element.children.find(
    (child): child is Element => child.type === 'element' && child.tagName === tagName
  )
}

export function classesOf(element: Element): string[] {
  const {className} = element.properties as Record<string, unknown>
  if (Array.isArray(className)) return className.map(String)
  return typeof className === 'string' ? className.split(/\s+/).filter(Boolean) : []
}

/** The text within `root`, where `<br>` is a line ending. */
export function textOf(root: ElementContent): string {
  let text = ''
  const pending = [root]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'text') text += node.value
    if (node.type !== 'element') continue
    if (node.tagName === 'br') text += '\n'
    for (const child of node.children.toReversed()) pending.push(child)
  }
  return text
}

const forbiddenInXml = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu

/** Replaces the characters that no XML document may hold. */
export function toXmlText(text: string): string {
  return text.replace(forbiddenInXml, '\uFFFD')
}
