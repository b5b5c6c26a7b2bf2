import type {Element, ElementContent} from 'hast'
import {attributeName} from './attribute-names.js'
import {toXmlText} from './tree.js'

/** Serialises SVG or MathML for XML and HTML parsers alike. HTML's rules let `<` into attributes. */
export function toXml({tagName, properties, children}: Element): string {
  let tag = tagName
  for (const [property, value] of Object.entries(properties)) {
    if (value === undefined || value === null) continue
    const text = Array.isArray(value) ? value.join(' ') : String(value)
    tag += ` ${attributeName(property)}="${escapeXml(text)}"`
  }
  if (children.length === 0) return `<${tag}/>`
  return `<${tag}>${children.map(serializeChild).join('')}</${tagName}>`
}

function serializeChild(node: ElementContent): string {
  if (node.type === 'element') return toXml(node)
  return node.type === 'text' ? escapeXml(node.value) : ''
}

export function escapeXml(text: string): string {
  return toXmlText(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
}
