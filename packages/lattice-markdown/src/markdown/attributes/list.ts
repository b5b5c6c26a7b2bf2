// Pandoc's list of attributes: `{#id .class key=value key="a value"}`.
import type {Properties} from 'hast'

export interface Attribute {
  readonly name: string
  readonly value: string
}

/** Pandoc's `-` stands for the class `unnumbered`. */
const ITEM =
  /\s*(?:#([^\s"'{}]+)|\.([\p{L}_-][^\s"'{},]*)|([a-z][\w-]*)=(?:"([^"]*)"|'([^']*)'|([^\s"'{}]+))|-)(?=\s|$)/iuy

/** These mean the same on any element. Any other key becomes a `data-` attribute, as in Pandoc. */
const GLOBAL = new Set(['id', 'class', 'style', 'title', 'lang', 'dir', 'role', 'align'])

/** Nothing unless all of the text is such a list, since braces are common in prose. */
export function parseAttributes(text: string): Attribute[] | undefined {
  if (!text.startsWith('{') || !text.endsWith('}')) return undefined
  // kramdown and MkDocs start with `{:`.
  const items = text.slice(text.startsWith('{:') ? 2 : 1, -1).trim()
  const attributes: Attribute[] = []
  ITEM.lastIndex = 0
  do {
    const match = ITEM.exec(items)
    if (!match) return undefined
    const [, id, className = 'unnumbered', key, double, single, bare] = match
    if (key) attributes.push({name: key.toLowerCase(), value: double ?? single ?? bare ?? ''})
    else attributes.push(id ? {name: 'id', value: id} : {name: 'class', value: className})
  } while (ITEM.lastIndex < items.length)
  return attributes
}

export function isHtmlAttribute({name}: Attribute): boolean {
  return GLOBAL.has(name) || name.startsWith('data-') || name.startsWith('aria-')
}

export function toProperties(attributes: readonly Attribute[]): Properties {
  const properties: Properties = {}
  const classes: string[] = []
  for (const attribute of attributes) {
    const {name, value} = attribute
    if (name === 'class') classes.push(value)
    else properties[camelCase(isHtmlAttribute(attribute) ? name : `data-${name}`)] = value
  }
  const className = classes.flatMap((names) => names.split(/\s+/)).filter(Boolean)
  return className.length > 0 ? {...properties, className} : properties
}

function camelCase(name: string): string {
  return name.replace(/-([a-z])/g, (_match, letter: string) => letter.toUpperCase())
}
