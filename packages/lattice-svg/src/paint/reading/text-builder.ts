import type {Element, Text} from 'hast'
import type {Matrix} from '../../base/geometry.js'
import {element, type Properties, round, transformValue} from '../../markup/elements.js'
import type {Baseline} from '../text/text-space.js'
import type {Separator} from './paragraph-source.js'

/** Text that lies along one stretch of a baseline. */
export interface Phrase {
  readonly text: string
  readonly baseline: Baseline
  readonly fontSize: number
  readonly keepsSpaces: boolean
  /** The source's `<a>`, unless a region already stands for it. */
  readonly link: Element | undefined
  readonly properties?: Properties | undefined
}

/** Gives an empty `<a>` for a source's link, or nothing if that is not safe. */
export type CreateLink = (link: Element) => Element | undefined

/** About what a space takes, in ems. */
const SPACE_WIDTH = 0.27

/** One `<text>` for a paragraph, so that a search finds words across its lines. */
export class TextBuilder {
  readonly element: Element
  readonly #turn: number
  readonly #fontSize: number
  readonly #createLink: CreateLink
  #parent: Element
  #last: {readonly span: Element; readonly text: Text; readonly phrase: Phrase} | undefined

  constructor({baseline: {matrix}, fontSize}: Phrase, createLink: CreateLink) {
    this.#createLink = createLink
    this.#turn = matrix[1]
    this.#fontSize = round(fontSize)
    this.element = element('text', {fontSize: this.#fontSize})
    this.#parent = this.element
    const turn: Matrix = [matrix[0], matrix[1], matrix[2], matrix[3], 0, 0]
    if (this.#turn !== 0) this.element.properties.transform = transformValue(turn)
  }

  canHold({baseline}: Phrase): boolean {
    return baseline.matrix[1] === this.#turn
  }

  add(phrase: Phrase): void {
    const [a, b, c, d, e, f] = phrase.baseline.matrix
    const properties: Properties = {
      x: round(a * e + b * f),
      y: round(c * e + d * f),
      textLength: round(Math.max(0, phrase.baseline.length))
    }
    if (phrase.properties) Object.assign(properties, phrase.properties)
    if (round(phrase.fontSize) !== this.#fontSize) properties.fontSize = round(phrase.fontSize)
    if (phrase.keepsSpaces) properties.xmlSpace = 'preserve'
    const text: Text = {type: 'text', value: phrase.text}
    const span = element('tspan', properties, [text])
    this.#parentFor(phrase.link).children.push(span)
    this.#last = {span, text, phrase}
  }

  /** Puts white space after the last phrase. */
  separate(separator: Separator, nextLink?: Element): void {
    if (!this.#last || separator === '') return
    const {span, text, phrase} = this.#last
    if (phrase.link || phrase.properties || phrase.keepsSpaces) {
      const parent = nextLink && nextLink === phrase.link ? this.#parent : this.element
      parent.children.push({type: 'text', value: separator})
      return
    }
    text.value += separator
    const width = separator === ' ' ? SPACE_WIDTH * phrase.fontSize : 0
    span.properties.textLength = String(round(Math.max(0, phrase.baseline.length) + width))
  }

  #parentFor(link: Element | undefined): Element {
    if (link !== this.#last?.phrase.link) {
      const created = link && this.#createLink(link)
      if (created) this.element.children.push(created)
      this.#parent = created ?? this.element
    }
    return this.#parent
  }
}
