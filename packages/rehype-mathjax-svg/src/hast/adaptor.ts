import {eastAsianWidth} from 'get-east-asian-width'
import type {Element, ElementContent, Root, Text} from 'hast'
import {toHtml} from 'hast-util-to-html'
import type {AttributeData, DOMAdaptor, PageBBox} from 'mathjax-full/js/core/DOMAdaptor.js'
import type {OptionList} from 'mathjax-full/js/util/Options.js'
import {parseStyles} from '../base/styles.js'
import {attributeName, propertyName} from './attribute-names.js'
import {toXml} from './to-xml.js'
import {classesOf, cloneElement, createElement, findChild, forEachElement, textOf} from './tree.js'

type Leaf = Exclude<ElementContent, Element>

const xlinkNamespace = 'http://www.w3.org/1999/xlink'

/** MathJax's types promise a node where the DOM gives `null`. */
function orNull<Node>(node: Node | undefined): Node {
  return (node ?? null) as Node
}

/** A MathJax DOM adaptor whose nodes are hast nodes. `HastAdaptor` adds a parser to it. */
export class TreeAdaptor implements DOMAdaptor<Element, Leaf, Root> {
  /** MathJax 4 asks whether sizes are real. */
  readonly canMeasureNodes = false
  /** hast has no parent pointers, and the trees that leave here must stay plain. */
  readonly #parents = new WeakMap<ElementContent, Element | undefined>()
  document: Root = this.parse('')

  protected parentOf(node: ElementContent): Element | undefined {
    return this.#parents.get(node)
  }

  protected setParent(node: ElementContent, parent: Element | undefined): void {
    this.#parents.set(node, parent)
  }

  parse(_text: string): Root {
    const html = this.node('html', {}, [this.node('head'), this.node('body')])
    return {type: 'root', children: [html]}
  }

  /** Copies a node of another adaptor. `decode` changes each text and attribute value. */
  importNode(
    node: unknown,
    from: DOMAdaptor<unknown, unknown, unknown>,
    decode: (text: string, node: unknown) => string = String
  ): ElementContent {
    const kind = from.kind(node)
    if (kind === '#text') return this.text(decode(from.value(node), node))
    if (kind === '#comment') {
      // The lite adaptor keeps the delimiters in the value.
      return {type: 'comment', value: decode(from.value(node), node).replace(/^<!--|-->$/g, '')}
    }
    const children = from.childNodes(node).map((child) => this.importNode(child, from, decode))
    const element = this.node(kind, {}, children)
    for (const {name, value} of from.allAttributes(node)) {
      this.setAttribute(element, name, decode(value, node))
    }
    return element
  }

  protected create(kind: string): Element {
    return createElement(kind)
  }

  node(kind: string, attributes?: OptionList, children?: ElementContent[]): Element {
    const node = this.create(kind)
    if (attributes) this.setAttributes(node, attributes)
    if (children) for (const child of children) this.append(node, child)
    return node
  }

  /** `style` may be an object. `properties` are handlers and the like, which hast cannot hold. */
  setAttributes(node: Element, attributes: OptionList): void {
    const {style} = attributes
    const hasStyleObject = typeof style === 'object' && style !== null
    if (hasStyleObject) for (const name in style) this.setStyle(node, name, style[name])
    for (const name in attributes) {
      if (name === 'properties' || (name === 'style' && typeof style !== 'string')) continue
      this.setAttribute(node, name, attributes[name])
    }
  }

  text(value: string): Text {
    return {type: 'text', value}
  }

  /** A fragment, such as remark-rehype gives, is its own root, head and body. */
  root(document: Root = this.document): Element {
    const top = document as unknown as Element
    return findChild(top, 'html') ?? top
  }

  head(document: Root = this.document): Element {
    return findChild(this.root(document), 'head') ?? this.root(document)
  }

  body(document: Root = this.document): Element {
    return findChild(this.root(document), 'body') ?? this.root(document)
  }

  doctype(document: Root = this.document): string {
    return document.children.some((child) => child.type === 'doctype') ? '<!DOCTYPE html>' : ''
  }

  /** The elements within `node`. A tree from elsewhere gets its parents recorded on the way. */
  #descendants(node: Element): Element[] {
    const found: Element[] = []
    forEachElement(node, (element) => {
      for (const child of element.children) this.setParent(child, element)
      if (element !== node) found.push(element)
    })
    return found
  }

  tags(node: Element, name: string): Element[] {
    return this.#descendants(node).filter(({tagName}) => tagName === name)
  }

  /** A string is a tag name, `.class` or `#id`, as for MathJax's lite adaptor. */
  getElements(nodes: (string | Element | Element[])[], document: Root): Element[] {
    const all = this.#descendants(this.root(document))
    return nodes.flatMap((node) =>
      typeof node === 'string' ? all.filter((element) => matches(element, node)) : node
    )
  }

  contains(container: Element, node: ElementContent): boolean {
    let ancestor: ElementContent | undefined = node
    while (ancestor && ancestor !== container) ancestor = this.parentOf(ancestor)
    return ancestor !== undefined
  }

  parent(node: ElementContent): Element {
    return orNull(this.parentOf(node))
  }

  append(node: Element, child: ElementContent): ElementContent {
    this.remove(child)
    node.children.push(child)
    this.setParent(child, node)
    return child
  }

  insert(child: ElementContent, before: ElementContent): void {
    this.remove(child)
    const parent = this.parentOf(before)
    if (!parent) return
    parent.children.splice(parent.children.indexOf(before), 0, child)
    this.setParent(child, parent)
  }

  remove(child: ElementContent): ElementContent {
    const parent = this.parentOf(child)
    if (!parent) return child
    const index = parent.children.indexOf(child)
    if (index >= 0) parent.children.splice(index, 1)
    this.setParent(child, undefined)
    return child
  }

  replace(next: ElementContent, old: ElementContent): ElementContent {
    this.insert(next, old)
    return this.remove(old)
  }

  clone(node: Element, deep = true): Element {
    const copy = cloneElement(deep ? node : {...node, children: []})
    this.#descendants(copy)
    return copy
  }

  split(node: Text, offset: number): Text {
    const rest = this.text(node.value.slice(offset))
    node.value = node.value.slice(0, offset)
    const [parent, next] = [this.parent(node), this.next(node)]
    if (next) this.insert(rest, next)
    else if (parent) this.append(parent, rest)
    return rest
  }

  next(node: ElementContent): ElementContent {
    const siblings = this.parentOf(node)?.children
    return orNull(siblings?.[siblings.indexOf(node) + 1])
  }

  previous(node: ElementContent): ElementContent {
    const siblings = this.parentOf(node)?.children
    return orNull(siblings?.[siblings.indexOf(node) - 1])
  }

  /** MathJax also asks this, and `getAttribute`, of nodes such as a doctype. */
  firstChild(node: Element): ElementContent {
    return orNull(node.children?.[0])
  }

  lastChild(node: Element): ElementContent {
    return orNull(node.children.at(-1))
  }

  childNodes(node: Element): ElementContent[] {
    return [...node.children]
  }

  childNode(node: Element, index: number): ElementContent {
    return orNull(node.children[index])
  }

  kind(node: ElementContent): string {
    return node.type === 'element' ? node.tagName : `#${node.type}`
  }

  value(node: ElementContent): string {
    return 'value' in node ? node.value : ''
  }

  textContent(node: Element): string {
    return textOf(node)
  }

  innerHTML(node: Element): string {
    return toHtml(node.children, {space: this.#spaceWithin(node)})
  }

  outerHTML(node: Element): string {
    return toHtml(node, {space: this.#spaceWithin(this.parentOf(node))})
  }

  /** SVG and HTML spell some attributes differently. */
  #spaceWithin(node: Element | undefined): 'html' | 'svg' {
    if (!node || node.tagName === 'foreignObject') return 'html'
    return node.tagName === 'svg' ? 'svg' : this.#spaceWithin(this.parentOf(node))
  }

  serializeXML(node: Element): string {
    return toXml(node)
  }

  setAttribute(node: Element, name: string, value: string | number, namespace?: string): void {
    const property = propertyName(namespace === xlinkNamespace ? `xlink:${name}` : name)
    const text = String(value)
    node.properties[property] = property === 'className' ? text.split(/\s+/).filter(Boolean) : text
  }

  getAttribute(node: Element, name: string): string {
    const value = node.properties?.[propertyName(name)]
    if (value === undefined || value === null || value === false) return orNull<string>(undefined)
    return Array.isArray(value) ? value.join(' ') : String(value)
  }

  removeAttribute(node: Element, name: string): void {
    delete node.properties[propertyName(name)]
  }

  hasAttribute(node: Element, name: string): boolean {
    return this.getAttribute(node, name) !== null
  }

  allAttributes(node: Element): AttributeData[] {
    const names = Object.keys(node.properties).map(attributeName)
    return names.map((name) => ({name, value: this.getAttribute(node, name)}))
  }

  addClass(node: Element, name: string): void {
    if (!this.hasClass(node, name)) node.properties.className = [...classesOf(node), name]
  }

  removeClass(node: Element, name: string): void {
    node.properties.className = classesOf(node).filter((other) => other !== name)
  }

  hasClass(node: Element, name: string): boolean {
    return classesOf(node).includes(name)
  }

  allClasses(node: Element): string[] {
    return classesOf(node)
  }

  setStyle(node: Element, name: string, value: string): void {
    const styles = parseStyles(this.allStyles(node))
    styles.set(name, value)
    node.properties.style = styles.cssText
  }

  getStyle(node: Element, name: string): string {
    return parseStyles(this.allStyles(node)).get(name)
  }

  allStyles(node: Element): string {
    return this.getAttribute(node, 'style') ?? ''
  }

  insertRules(node: Element, rules: string[]): void {
    node.children = [this.text([...rules, textOf(node)].join('\n\n'))]
  }

  /** MathJax 4's way to read a style sheet. */
  cssText(node: Element): string {
    return textOf(node)
  }

  // Nothing is laid out here, so the rest are the estimates that MathJax makes on a server.

  fontSize(_node: Element): number {
    return 16
  }

  fontFamily(_node: Element): string {
    return 'Times'
  }

  nodeSize(node: Element): [number, number] {
    let width = 0
    for (const character of textOf(node)) width += estimateWidth(character)
    return [width, 0.8]
  }

  nodeBBox(_node: Element): PageBBox {
    return {left: 0, right: 0, top: 0, bottom: 0}
  }
}

function matches(element: Element, selector: string): boolean {
  if (selector.startsWith('#')) return element.properties.id === selector.slice(1)
  if (selector.startsWith('.')) return classesOf(element).includes(selector.slice(1))
  return element.tagName === selector
}

/** In `em`. MathJax takes an emoji to be as narrow as a letter, so the next one overlaps it. */
function estimateWidth(character: string): number {
  if (/\p{Emoji_Presentation}/u.test(character)) return 1.15
  return eastAsianWidth(character.codePointAt(0) ?? 0) === 2 ? 1 : 0.6
}
