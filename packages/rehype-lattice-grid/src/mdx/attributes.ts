import type {Element, Properties} from 'hast'
import type {
  MdxJsxAttribute,
  MdxJsxFlowElementHast,
  MdxJsxTextElementHast
} from 'mdast-util-mdx-jsx'
import {find, type Info, type Schema} from 'property-information'
import {constantOf, requiredFileOf, UNKNOWN} from './constant.js'
import {declarationOf} from './style-object.js'

export type JsxElement = MdxJsxFlowElementHast | MdxJsxTextElementHast

/** Is told what could not be read, as a phrase such as "the value of `style`". */
export type ReportUnknown = (what: string, place: Element['position']) => void

/** React keeps these to itself. */
const RESERVED = new Set(['key', 'ref', 'suppressHydrationWarning'])

/** Gives `element` the properties that the attributes of `node` stand for. */
export function readAttributes(
  node: JsxElement,
  element: Element,
  schema: Schema,
  report: ReportUnknown
): void {
  for (const attribute of node.attributes) {
    const place = attribute.position ?? element.position
    if (attribute.type === 'mdxJsxExpressionAttribute') report('spread attributes', place)
    else if (!RESERVED.has(attribute.name) && !readAttribute(attribute, element, schema))
      report(`all of the attribute \`${attribute.name}\``, place)
  }
}

/** Whether all of the attribute could be read. */
function readAttribute(attribute: MdxJsxAttribute, element: Element, schema: Schema): boolean {
  const {name} = attribute
  const value = attributeValue(attribute)
  if (value instanceof Map) {
    if (name === 'style') return readStyle(value, element)
    return name === 'dangerouslySetInnerHTML' && readSheet(value.get('__html'), element)
  }
  const info = find(schema, name)
  if (value === UNKNOWN) {
    // Whatever its value, it marks a figure.
    if (info.property === 'dataLattice') element.properties.dataLattice = ''
    return false
  }
  if (value !== undefined && value !== null)
    element.properties[info.property] = propertyValue(info, value)
  return true
}

function attributeValue({name, value}: MdxJsxAttribute): unknown {
  if (!value || typeof value === 'string') return value ?? true
  const program = value.data?.estree
  return (name === 'src' ? requiredFileOf(program) : undefined) ?? constantOf(program)
}

function propertyValue(info: Info, value: unknown): Properties[string] {
  if (value === false) return false
  if (info.boolean || (info.overloadedBoolean && value === true)) return true
  const text = String(value)
  if (info.spaceSeparated) return text.split(/\s+/).filter(Boolean)
  return info.number && text.trim() !== '' && !Number.isNaN(Number(text)) ? Number(text) : text
}

function readStyle(entries: ReadonlyMap<unknown, unknown>, element: Element): boolean {
  const known = [...entries].filter(
    ([key, value]) => typeof key === 'string' && value !== UNKNOWN && !(value instanceof Map)
  )
  element.properties.style = known
    .flatMap(([key, value]) => declarationOf(String(key), value) ?? [])
    .join('; ')
  return known.length === entries.size
}

function readSheet(css: unknown, element: Element): boolean {
  if (element.tagName !== 'style' || typeof css !== 'string') return false
  element.children.push({type: 'text', value: css})
  return true
}
