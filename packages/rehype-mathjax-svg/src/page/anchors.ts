import type {Element} from 'hast'
import {classesOf, forEachElement, textOf} from '../hast/tree.js'

/** What a formula holds that matters to the page around it. */
export interface Contents {
  hasLinks: boolean
  hasText: boolean
}

/** Keeps the ids of one file's equations unique, and its links usable. */
export class Anchors {
  readonly #prefix: string
  readonly #taken = new Set<string>()

  constructor(prefix: string) {
    this.#prefix = prefix
  }

  place(drawing: Element): Contents {
    const contents = {hasLinks: false, hasText: false}
    forEachElement(drawing, (element) => {
      const {tagName, properties} = element
      if (tagName === 'text') contents.hasText = true
      if (tagName === 'a') {
        contents.hasLinks = true
        this.#placeLink(element)
      }
      if (properties.id !== undefined && isNumberCell(element)) this.#placeId(element)
    })
    return contents
  }

  #placeId({properties}: Element): void {
    const id = this.#prefix + properties.id
    // Two equations may carry the same `\tag`.
    if (this.#taken.has(id)) delete properties.id
    else properties.id = id
    this.#taken.add(id)
  }

  #placeLink(link: Element): void {
    const {properties} = link
    const [content] = link.children
    if (content?.type === 'element' && classesOf(content).includes('MathJax_ref')) {
      const prefix = encodeURIComponent(this.#prefix)
      properties.href = String(properties.href).replace('#', () => `#${prefix}`)
    }
    properties.ariaLabel = drawnText(link) || String(properties.href)
  }
}

function isNumberCell({tagName, properties}: Element): boolean {
  return properties.dataMmlNode === 'mtd' || tagName === 'mjx-mtd'
}

/** The characters that glyphs stand for, with styled letters such as 𝑥 made plain. */
function drawnText(root: Element): string {
  let text = ''
  forEachElement(root, (element) => {
    const {tagName, properties, children} = element
    if (tagName === 'text') text += textOf(element)
    if (properties.dataC === undefined || children.length > 0) return
    text += String.fromCodePoint(Number.parseInt(String(properties.dataC), 16) || 0x20)
  })
  return text.normalize('NFKC').trim()
}
