// What a PDF needs to know of a page beyond its picture: which outlines are text, and where its
// links and headings are.

import type {Element} from 'hast'
import type {Matrix} from '../base/geometry.js'
import {multiply} from '../base/matrix.js'
import type {TextFragment} from '../layout/fragment.js'
import {isHeading} from '../layout/pages/break-rules.js'
import {element} from '../markup/elements.js'
import {linkProperties} from '../markup/links.js'
import type {Font} from '../text/font.js'
import {type Bounds, boundsOfRectangle, transformBounds} from './bounds.js'
import type {PaintContext} from './context.js'
import {type ReadingItem, readingOrder} from './reading/order.js'
import {formulaPhrase} from './reading/phrases.js'
import type {Links} from './reading/regions.js'
import {type SceneBox, type SceneText, walkScene} from './scene.js'
import {toPictureFrom} from './space.js'
import type {TextPainter} from './text/text-painters.js'
import {type Baseline, textMatrix} from './text/text-space.js'

/** Text that is only there to be found and copied. */
export interface HiddenText {
  readonly text: string
  readonly baseline: Baseline
  readonly fontSize: number
}

export interface ShapedNote {
  readonly fragment: TextFragment
  /** From text space to that of its group. */
  readonly matrix: Matrix
  /** The TeX of the formulas that follow it, in the page's space. */
  readonly formulas: readonly HiddenText[]
}

interface Reading {
  readonly scene: SceneBox
  readonly items: readonly ReadingItem[]
  readonly links: Links
}

export interface LinkArea {
  readonly href: string
  readonly bounds: Bounds
}

export interface Heading {
  readonly source: Element
  readonly level: number
  readonly title: string
  readonly top: number
}

export class PageNotes {
  /** By the group that holds its outlines. */
  readonly texts = new Map<Element, ShapedNote>()
  /** The TeX of the formulas that come before all text. */
  readonly leadingFormulas: HiddenText[] = []
  readonly links: LinkArea[] = []
  readonly headings: Heading[] = []
  /** Lends hidden text its metrics. */
  font: Font | undefined

  /** Reads a page, and gives a painter that notes what `painter` draws. */
  observe(
    {scene, items, links}: Reading,
    painter: TextPainter,
    context: PaintContext
  ): TextPainter {
    this.font = context.fonts.primaryFont(scene.fragment.box.style)
    walkScene(scene, (node) => {
      if (node.kind === 'line' || !node.isVisible) return
      this.#noteLink(node, links, context)
      if (node.kind === 'box' && isHeading(node.fragment)) this.#noteHeading(node, links)
    })
    const formulas = this.#formulasAfterTexts(items)
    return {
      ...painter,
      paintText: (text: SceneText): Element[] => {
        const group = element('g', {}, painter.paintText(text))
        const note = {fragment: text.fragment, matrix: textMatrix(text)}
        this.texts.set(group, {...note, formulas: formulas.get(text) ?? []})
        return [group]
      }
    }
  }

  /** A display formula is painted after the page's text, but has to be read in its place. */
  #formulasAfterTexts(items: readonly ReadingItem[]): Map<SceneText, HiddenText[]> {
    const byText = new Map<SceneText, HiddenText[]>()
    let formulas = this.leadingFormulas
    for (const {node} of items) {
      if (node.kind === 'text') {
        formulas = []
        byText.set(node, formulas)
      } else if (node.fragment.replaced?.kind === 'formula') {
        const {text, baseline, fontSize} = formulaPhrase(node, node.fragment.replaced, undefined)
        const matrix = multiply(toPictureFrom(node.space), baseline.matrix)
        formulas.push({text, baseline: {...baseline, matrix}, fontSize})
      }
    }
    return byText
  }

  #noteLink(node: SceneBox | SceneText, links: Links, context: PaintContext): void {
    const source = node.kind === 'text' ? node.fragment.run.source : node.fragment.box.element
    const link = links.get(source)
    // An inline link is covered by its text and its pictures.
    const isArea =
      node.kind === 'text' ||
      node.fragment.replaced ||
      (source === link && node.fragment.level !== 'inline')
    if (!link || !isArea) return
    const href = String(link.properties.href)
    if (linkProperties(link, href, context)) this.links.push({href, bounds: boundsInPicture(node)})
  }

  #noteHeading(box: SceneBox, links: Links): void {
    const source = box.fragment.box.element
    const words = readingOrder(box, links).map(({node: {fragment}, separator}) => {
      if (fragment.kind === 'text') return fragment.text + separator
      return (fragment.replaced?.kind === 'formula' ? fragment.replaced.tex : '') + separator
    })
    const title = words.join('').replace(/\s+/g, ' ').trim()
    const level = Number(source.tagName.slice(1))
    if (title) this.headings.push({source, level, title, top: boundsInPicture(box).top})
  }
}

function boundsInPicture({x, y, fragment: {width, height}, space}: SceneBox | SceneText): Bounds {
  return transformBounds(boundsOfRectangle({x, y, width, height}), toPictureFrom(space))
}
