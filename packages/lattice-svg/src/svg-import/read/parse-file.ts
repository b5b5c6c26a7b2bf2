import {parseXml, XmlDocumentType, XmlElement, XmlText} from '@rgrove/parse-xml'
import type {Element, ElementContent, Properties} from 'hast'
import {describeLimit, type Limits} from '../../base/limits.js'
import {propertyName} from '../../markup/tree.js'
import {byteOrderEncoding} from '../../resources/file-kinds.js'

export type ParseResult = {readonly svg: Element} | {readonly failure: string}

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg'
const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink'
const NO_SVG = {failure: 'its root element is not <svg>'}
const LONGEST_PROLOG = 16_384
/** How far entities may expand. Illustrator uses one for the style of each element. */
const ENTITY_CHARACTERS = {least: 10_000, forEachOfSource: 4, most: 1_000_000}

type Namespaces = ReadonlyMap<string, string>

export function parseSvgFile(bytes: Uint8Array, limits: Limits): ParseResult {
  try {
    const source = decode(bytes)
    if (countTags(source) > limits.elements) {
      return {failure: `it is over ${describeLimit('elements', limits)}`}
    }
    const root = parseDocument(source)
    const svg = root && toHast(root, new Map(), limits.depth)
    return svg?.tagName === 'svg' ? {svg} : NO_SVG
  } catch (error) {
    // The parser's message quotes the file, and a document must not see into files other than SVG.
    if (!startsWithSvg(bytes)) return NO_SVG
    // Deep nesting is a `RangeError`, from `toHast` or from the parser running out of stack.
    if (error instanceof RangeError && !('code' in error)) {
      return {failure: `it is over ${describeLimit('depth', limits)}`}
    }
    const [reason] = String(error instanceof Error ? error.message : error).split('\n')
    return {failure: `it cannot be read as SVG: ${reason}`}
  }
}

/** An upper bound on the elements, so that a huge file is refused before it is parsed. */
function countTags(source: string): number {
  let count = 0
  for (let index = source.indexOf('<'); index >= 0; index = source.indexOf('<', index + 1)) {
    if (source[index + 1] !== '/') count++
  }
  return count
}

/** Whether the first tag is `<svg>`. It also works on XML that the parser has refused. */
function startsWithSvg(bytes: Uint8Array): boolean {
  const start = new TextDecoder(byteOrderEncoding(bytes)).decode(bytes.subarray(0, LONGEST_PROLOG))
  const [, name = ''] = /<([\w:-]+)/.exec(start) ?? []
  return splitName(name)[1] === 'svg'
}

function decode(bytes: Uint8Array): string {
  const encoding = byteOrderEncoding(bytes) ?? declaredEncoding(bytes) ?? 'utf-8'
  return new TextDecoder(encoding, {fatal: true}).decode(bytes)
}

/** The encoding in `<?xml … ?>`. If that reads as ASCII, the file cannot be in UTF-16. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = new TextDecoder().decode(bytes.subarray(0, 200))
  if (!start.startsWith('<?xml ') || !start.includes('?>')) return undefined
  const prolog = `${start.slice(0, start.indexOf('?>'))}?><svg/>`
  const [declaration] = parseXml(prolog, {preserveXmlDeclaration: true}).children
  const encoding = declaration && 'encoding' in declaration ? declaration.encoding : null
  return encoding && encoding.toLowerCase() !== 'utf-16' ? encoding : undefined
}

/** Replaces the entities that stand for plain text. Nested and external ones are an error. */
function parseDocument(source: string): XmlElement | null {
  const document = parseXml(source, {preserveDocumentType: true, ignoreUndefinedEntities: true})
  const subset = document.children.find((node) => node instanceof XmlDocumentType)?.internalSubset
  if (!subset) return document.root

  const entities = declaredEntities(subset)
  const {least, forEachOfSource, most} = ENTITY_CHARACTERS
  const bound = Math.min(least + forEachOfSource * source.length, most)
  let expanded = 0
  return parseXml(source, {
    resolveUndefinedEntity(entity: string): string | undefined {
      const value = entities.get(entity)
      expanded += value?.length ?? 0
      if (expanded > bound) {
        throw new Error(`its entities expand to over ${bound} characters`)
      }
      return value
    }
  }).root
}

/** The parser leaves the DTD as text. Only entities that stand for plain text are taken from it. */
function declaredEntities(subset: string): Map<string, string> {
  const entities = new Map<string, string>()
  for (const declaration of subset.split('<!ENTITY').slice(1)) {
    const opening = declaration.search(/["']/)
    const closing = declaration.indexOf(declaration.charAt(opening), opening + 1)
    const value = declaration.slice(opening + 1, closing)
    if (opening < 0 || closing < 0 || value.includes('&') || value.includes('<')) continue
    entities.set(`&${declaration.slice(0, opening).trim()};`, value)
  }
  return entities
}

/** Elements of other namespaces, such as an editor's notes, draw nothing and are left out. */
function toHast(element: XmlElement, outer: Namespaces, levels: number): Element | undefined {
  if (levels < 0) throw new RangeError('The elements nest too deeply')
  const namespaces = withDeclaredNamespaces(outer, element)
  const [prefix, tagName] = splitName(element.name)
  if ((namespaces.get(prefix) ?? SVG_NAMESPACE) !== SVG_NAMESPACE) return undefined

  const properties: Properties = {}
  for (const [name, value] of Object.entries(element.attributes)) {
    const [attributePrefix, localName] = splitName(name)
    const isXlink = namespaces.get(attributePrefix) === XLINK_NAMESPACE
    properties[propertyName(isXlink ? `xlink:${localName}` : name)] = value
  }

  const children: ElementContent[] = []
  for (const child of element.children) {
    if (child instanceof XmlText) children.push({type: 'text', value: child.text})
    const converted = child instanceof XmlElement && toHast(child, namespaces, levels - 1)
    if (converted) children.push(converted)
  }
  return {type: 'element', tagName, properties, children}
}

function withDeclaredNamespaces(outer: Namespaces, element: XmlElement): Namespaces {
  const declared = Object.entries(element.attributes)
    .filter(([name]) => name === 'xmlns' || name.startsWith('xmlns:'))
    .map(([name, uri]) => [name.slice('xmlns:'.length), uri] as const)
  return declared.length === 0 ? outer : new Map([...outer, ...declared])
}

function splitName(name: string): [prefix: string, localName: string] {
  const colon = name.indexOf(':')
  return [name.slice(0, Math.max(colon, 0)), name.slice(colon + 1)]
}
