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

/** A MathJax DOM adaptor whose nodes are hast nodes. */
export class HastAdaptor implements DOMAdaptor<Element, Leaf, Root> {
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

  /** Makes an empty document. Markup is not parsed here: give MathJax TeX, through `convert`. */
  parse(text: string): Root {
    if (text) throw new Error('The hast adaptor does not parse markup: pass an empty string')
    const html = this.node('html', {}, [this.node('head'), this.node('body')])
    return {type: 'root', children: [html]}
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

  root(document: Root = this.document): Element {
    return orNull(document.children.find((child) => child.type === 'element'))
  }

  head(document: Root = this.document): Element {
    return orNull(findChild(this.root(document), 'head'))
  }

  body(document: Root = this.document): Element {
    return orNull(findChild(this.root(document), 'body'))
  }

  doctype(document: Root = this.document): string {
    return document.children.some((child) => child.type === 'doctype') ? '<!DOCTYPE html>' : ''
  }

  tags(node: Element, name: string): Element[] {
    const found: Element[] = []
    forEachElement(node, (element) => {
      if (element !== node && element.tagName === name) found.push(element)
    })
    return found
  }

  /** Strings are tag names. */
  getElements(nodes: (string | Element | Element[])[], document: Root): Element[] {
    return nodes.flatMap((node) =>
      typeof node === 'string' ? this.tags(this.root(document), node) : node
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

  clone(node: Element): Element {
    const copy = cloneElement(node)
    forEachElement(copy, (element) => {
      for (const child of element.children) this.setParent(child, element)
    })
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

  firstChild(node: Element): ElementContent {
    return orNull(node.children[0])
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
    return toHtml(node.children)
  }

  outerHTML(node: Element): string {
    return toHtml(node)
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
    const value = node.properties[propertyName(name)]
    if (value === undefined || value === null) return orNull<string>(undefined)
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

/** In `em`. MathJax takes an emoji to be as narrow as a letter, so the next one overlaps it. */
function estimateWidth(character: string): number {
  if (/\p{Emoji_Presentation}/u.test(character)) return 1.15
  return eastAsianWidth(character.codePointAt(0) ?? 0) === 2 ? 1 : 0.6
}
