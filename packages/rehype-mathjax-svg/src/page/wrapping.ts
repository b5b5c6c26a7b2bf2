// Tells a browser how to wrap around inline formulas: punctuation stays with its formula, and a
// formula that is wider than its line scrolls. Only spans are added, so the text stays as it is.

import type {Element, ElementContent, Parents, Root, Text} from 'hast'
import {
  closingPunctuation,
  openingPunctuation,
  WRAPPING_CLASS
} from '../../../../common/src/attached-punctuation.js'
import {parseStyles} from '../base/styles.js'
import {measure, round} from '../hast/svg-size.js'
import {createElement} from '../hast/tree.js'
import {isLongInline} from './container.js'

const unbroken = 'white-space:nowrap'
const wrapping = 'white-space:normal'
/** The padding shows ink that lies outside the formula's box, and the margin takes its room back. */
const scrolling =
  'display:inline-block;position:relative;overflow:auto hidden;' +
  'padding:.5em .1em;margin:-.5em -.1em;line-height:0;text-indent:0'

/** The elements through which punctuation still touches a formula. */
const phraseElements = new Set('a b del em i ins mark s small strong u'.split(' '))

/** What stands at the two ends of an element: a formula, the span that scrolls one, or neither. */
interface Ends {
  first: Element | undefined
  last: Element | undefined
}

/** Adds the spans to `tree`. `formulas` has each of its inline `mjx-container`s, and their parents. */
export function guideWrapping(tree: Root, formulas: ReadonlyMap<Element, Parents>): void {
  const guide = new WrappingGuide(new Set(formulas.keys()))
  const parents = [...new Set(formulas.values())]
  // Only a phrase can put a formula beside the text of another parent, so most files need no walk.
  for (const parent of parents.some(isPhrase) ? parentsIn(tree).reverse() : parents) {
    guide.visit(parent)
  }
}

function isPhrase(node: Parents | ElementContent | undefined): node is Element {
  return node?.type === 'element' && phraseElements.has(node.tagName)
}

/** Each comes before those within it. */
function parentsIn(tree: Root): Parents[] {
  const parents: Parents[] = [tree]
  for (const parent of parents) {
    for (const child of parent.children) {
      const isFormula = child.type === 'element' && child.tagName === 'mjx-container'
      if ('children' in child && !isFormula) parents.push(child)
    }
  }
  return parents
}

class WrappingGuide {
  readonly #formulas: ReadonlySet<Element>
  readonly #ends = new Map<unknown, Ends>()

  constructor(formulas: ReadonlySet<Element>) {
    this.#formulas = formulas
    for (const formula of formulas) this.#ends.set(formula, {first: formula, last: formula})
  }

  /** The parents within `parent` must have been visited. */
  visit(parent: Parents): void {
    if (!parent.children.some((child) => this.#ends.has(child))) return
    const pending = (parent.children as ElementContent[]).toReversed()
    const children: ElementContent[] = []
    for (let child = pending.pop(); child; child = pending.pop()) {
      const ends = this.#ends.get(child)
      if (!ends || child.type !== 'element') {
        children.push(child)
        continue
      }
      const before = ends.first && takeOpening(children)
      const after = ends.last && takeClosing(pending)
      children.push(this.#join(before, child, after, ends))
    }
    parent.children = children
    if (!isPhrase(parent)) return
    const first = this.#ends.get(children[0])?.first
    const last = this.#ends.get(children.at(-1))?.last
    if (first || last) this.#ends.set(parent, {first, last})
  }

  #join(before: Text | undefined, element: Element, after: Text | undefined, ends: Ends): Element {
    const content = [before, element, after].filter((node) => node !== undefined)
    const isFormula = this.#formulas.has(element)
    if (isFormula && isLongInline(element.children[0] as Element) && !overhangs(element)) {
      const scroller = createScroller(element, content)
      this.#ends.set(scroller, {first: scroller, last: scroller})
      return scroller
    }
    if (content.length === 1) return element
    if (!isFormula) {
      keepTextWrapping(element, before !== undefined, after !== undefined)
      leaveRoom(ends.first, before)
      leaveRoom(ends.last, after)
    }
    const span = createSpan(unbroken, content)
    this.#ends.set(span, ends)
    return span
  }
}

/** Smashed and lapped parts lie outside the formula's box, where a scroller would cut them off. */
function overhangs({data}: Element): boolean {
  const tex = data && 'tex' in data ? String(data.tex) : ''
  return /\\(?:smash|(?:math|cramped|text)?[lrc]lap)(?![a-z])/i.test(tex)
}

function createSpan(style: string, children: ElementContent[]): Element {
  return createElement('span', {className: [WRAPPING_CLASS], style}, children)
}

/**
 * The baseline of a box that scrolls is its lower edge. Without a line height that is the lower
 * edge of the formula, so the box is lowered by the formula's depth.
 */
function createScroller(formula: Element, content: ElementContent[]): Element {
  const {depth} = measure(formula.children[0] as Element)
  const percentage = parseStyles(String(formula.properties.style ?? '')).get('font-size')
  const scale = Number.parseFloat(percentage) / 100 || 1
  const place = `vertical-align:${round(-Math.max(depth, 0) * scale)}ex;max-width:100%`
  const scroller = createSpan(`${unbroken};${scrolling};${place}`, content)
  scroller.properties.tabIndex = 0
  return scroller
}

/** Punctuation outside a phrase does not scroll with the formula, so it needs room on the line. */
function leaveRoom(end: Element | undefined, punctuation: Text | undefined): void {
  if (end?.tagName !== 'span' || !punctuation) return
  const {properties} = end
  const room = `${punctuation.value.length}em`
  properties.style = String(properties.style).replace('100%', `calc(100% - ${room})`)
}

/** Lets all of a phrase wrap again, but for the formulas at the ends that punctuation touches. */
function keepTextWrapping(phrase: Element, holdsFirst: boolean, holdsLast: boolean): void {
  const pending = [{node: phrase as ElementContent | undefined, holdsFirst, holdsLast}]
  for (const {node, ...holds} of pending) {
    if (!isPhrase(node)) continue
    if (node.children.length === 1) {
      pending.push({node: node.children[0], ...holds})
      continue
    }
    const middle = [...node.children]
    const first = holds.holdsFirst ? middle.shift() : undefined
    const last = holds.holdsLast ? middle.pop() : undefined
    const span = middle.length > 0 ? createSpan(wrapping, middle) : undefined
    node.children = [first, span, last].filter((child) => child !== undefined)
    pending.push({node: first, holdsFirst: true, holdsLast: false})
    pending.push({node: last, holdsFirst: false, holdsLast: true})
  }
}

/** Cuts opening punctuation off the last of `nodes`. */
function takeOpening(nodes: ElementContent[]): Text | undefined {
  const text = nodes.at(-1)
  if (text?.type !== 'text') return undefined
  const {length} = openingPunctuation(text.value)
  if (length === 0) return undefined
  nodes.pop()
  if (length === text.value.length) return text
  const [rest, punctuation] = splitText(text, -length)
  nodes.push(rest)
  return punctuation
}

/** Cuts closing punctuation off the last of `nodes`, which are in reverse order. */
function takeClosing(nodes: ElementContent[]): Text | undefined {
  const text = nodes.at(-1)
  if (text?.type !== 'text') return undefined
  const {length} = closingPunctuation(text.value)
  if (length === 0) return undefined
  nodes.pop()
  if (length === text.value.length) return text
  const [punctuation, rest] = splitText(text, length)
  nodes.push(rest)
  return punctuation
}

/** A negative `index` counts from the end. No line ends between it and the end that it counts from. */
function splitText({value, position}: Text, index: number): [Text, Text] {
  const head: Text = {type: 'text', value: value.slice(0, index)}
  const tail: Text = {type: 'text', value: value.slice(index)}
  if (position?.start && position.end) {
    const {line, column, offset} = index < 0 ? position.end : position.start
    const cut = {
      line,
      column: column + index,
      offset: offset === undefined ? offset : offset + index
    }
    head.position = {start: position.start, end: cut}
    tail.position = {start: {...cut}, end: position.end}
  }
  return [head, tail]
}
