// What a PDF needs to know of a page beyond its picture: which outlines are text, and where its
// links and headings are.

import type {Element, ElementContent} from 'hast'
import type {Matrix} from '../base/geometry.js'
import type {TextFragment} from '../layout/fragment.js'
import {isHeading} from '../layout/pages/break-rules.js'
import type {Font} from '../text/font.js'
import {type Bounds, boundsOfRectangle, transformBounds} from './bounds.js'
import type {PaintContext} from './context.js'
import {linkProperties} from './links.js'
import {element} from './markup.js'
import {readingOrder} from './reading/order.js'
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
  readonly texts = new Map<Element, ShapedNote | HiddenText>()
  readonly links: LinkArea[] = []
  readonly headings: Heading[] = []
  /** Lends hidden text its metrics. */
  font: Font | undefined

  /** Reads the scene, and gives a painter that notes what `painter` draws. */
  observe(scene: SceneBox, links: Links, painter: TextPainter, context: PaintContext): TextPainter {
    this.font = context.fonts.primaryFont(scene.fragment.box.style)
    walkScene(scene, (node) => {
      if (node.kind === 'line' || !node.isVisible) return
      this.#noteLink(node, links, context)
      if (node.kind === 'box' && isHeading(node.fragment)) this.#noteHeading(node, links)
    })
    return {
      paintText: (text) =>
        this.#group(painter.paintText(text), {fragment: text.fragment, matrix: textMatrix(text)}),
      paintAlternative: (box) => {
        const {replaced} = box.fragment
        if (replaced?.kind !== 'formula' || !replaced.tex) return []
        return this.#group([], formulaPhrase(box, replaced, undefined))
      }
    }
  }

  #group(content: ElementContent[], note: ShapedNote | HiddenText): Element[] {
    const group = element('g', {}, content)
    this.texts.set(group, note)
    return [group]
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
