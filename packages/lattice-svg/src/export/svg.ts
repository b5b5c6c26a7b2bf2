import type {Element, ElementContent, Properties} from 'hast'
import {find, svg as svgSchema} from 'property-information'

const NAMESPACES: Properties = {
  xmlns: 'http://www.w3.org/2000/svg',
  xmlnsXLink: 'http://www.w3.org/1999/xlink'
}

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;'
}

/** Markup, and what XML cannot hold in any form: https://www.w3.org/TR/xml/#charsets */
const UNSAFE_IN_TEXT = /[&<>]|[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu
const UNSAFE_IN_ATTRIBUTE = /[&<>"]|[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu
/** Far quicker than those, and most values pass it. */
const MAYBE_UNSAFE = /[^ !#-%'-;=?-\ud7ff]/
const XML_NAME =
  /^(?:xml:|xmlns:|xlink:)?[A-Za-z_][\w.\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0370-\u037d\u037f-\u1fff\u3001-\ud7ff-]*$/

const COLOR_PROPERTIES: ReadonlySet<string> = new Set([
  'fill',
  'stroke',
  'stopColor',
  'floodColor',
  'lightingColor'
])

/** Each property's attribute, up to its value; empty for a name that XML does not allow. */
const openings = new Map<string, string>()
const MAX_OPENINGS = 1000

/** A painted figure as a standalone, well-formed SVG file, also if it was painted for a page. */
export function toSvgString(svg: Element): string {
  const root = {...svg, properties: Object.assign({}, NAMESPACES, svg.properties)}
  return `${new XmlWriter().write(root)}\n`
}

class XmlWriter {
  /** Most elements are a `<use>` of one of a few glyphs. This holds how each of those ends. */
  readonly #useEndings = new Map<string, string>()

  write(node: ElementContent): string {
    if (node.type === 'text') return escapeWith(UNSAFE_IN_TEXT, node.value)
    if (node.type !== 'element') return ''
    const use = node.tagName === 'use' ? this.#plainUse(node) : undefined
    if (use) return use

    const exact = node.data?.exact
    const properties = exact ? {...node.properties, ...exact} : node.properties
    let xml = `<${node.tagName}${this.#attributes(properties)}`
    if (node.children.length === 0) return `${xml}/>`
    xml += '>'
    for (const child of node.children) xml += this.write(child)
    return `${xml}</${node.tagName}>`
  }

  /** The quick way, for a `<use>` with nothing but an `x` and a reference. */
  #plainUse({properties, children}: Element): string | undefined {
    const {x, xLinkHref: reference = properties.href} = properties
    if (typeof x !== 'number' || typeof reference !== 'string' || children.length > 0)
      return undefined
    let count = 0
    for (const _ in properties) count++
    if (count > 2) return undefined
    let ending = this.#useEndings.get(reference)
    if (!ending) {
      ending = ['" xlink:href="', escapeWith(UNSAFE_IN_ATTRIBUTE, reference), '"/>'].join('')
      this.#useEndings.set(reference, ending)
    }
    return `<use x="${x}${ending}`
  }

  #attributes(properties: Properties): string {
    let xml = ''
    for (const property in properties) {
      const value = properties[property]
      if (value === undefined || value === null || value === false) continue
      if (property === 'href' && properties.xLinkHref !== undefined) continue
      const opening = openingOf(property)
      if (opening) xml += `${opening}${attributeValue(property, value)}"`
    }
    return xml
  }
}

function openingOf(property: string): string {
  let opening = openings.get(property)
  if (opening === undefined) {
    const {attribute} = find(svgSchema, property === 'href' ? 'xLinkHref' : property)
    opening = XML_NAME.test(attribute) ? ` ${attribute}="` : ''
    if (openings.size < MAX_OPENINGS) openings.set(property, opening)
  }
  return opening
}

function attributeValue(property: string, value: NonNullable<Properties[string]>): string {
  if (typeof value === 'number') return String(value)
  if (value === true) return ''
  // A file has no page to take a colour from, and office programs do not know the keyword.
  if (value === 'currentColor' && COLOR_PROPERTIES.has(property)) return '#000000'
  return escapeWith(UNSAFE_IN_ATTRIBUTE, Array.isArray(value) ? value.join(' ') : String(value))
}

function escapeWith(unsafe: RegExp, text: string): string {
  if (!MAYBE_UNSAFE.test(text)) return text
  return text.replace(unsafe, (character) => ESCAPES[character] ?? '\ufffd')
}
