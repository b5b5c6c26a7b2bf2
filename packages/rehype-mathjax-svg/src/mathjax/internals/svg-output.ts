// Adds two things to MathJax's SVG output: non-Latin words as whole texts, and the pieces that a long
// inline formula can be broken into.

import type {Element} from 'hast'
import type {MmlNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js'
import type {TextSetter} from '../../base/types.js'
import {findChild} from '../../hast/tree.js'
import {type Library, type Output, type OutputClass, xHeight} from '../library.js'
import type {Item} from '../session.js'
import {estimateSize, findPhrases, joinPhrase, needsNoShaping, setFont} from '../words.js'
import {resetOutput} from './output.js'
import {describePieces, type Wrapper} from './pieces.js'

type Font = [family: string, isItalic: boolean, isBold: boolean]

interface SvgOutput {
  math: Item
  nodeMap: Map<unknown, Wrapper>
  typeset(item: Item, document: unknown): Element
  processMath(...values: unknown[]): void
  measureText(text: string, variant: string, font?: Font): {w: number; h: number; d: number}
  unknownText(text: string, variant: string): Element
}

/** MathJax's name for the variant of a token that has a font of its own. */
const ownFont = '-explicitFont'

/** In `em`. Narrower formulas are most formulas, and fit on any line that is worth reading. */
const narrowestBreakable = 8

/** The size that MathJax gives to text in a font of the reader's, in `em`. */
const assumedFontSize = 2 * xHeight

/** For a page, whose fonts are not known. */
const estimatingSetter: TextSetter = {
  fontSize: assumedFontSize,
  measure(text) {
    const {width, height, depth} = estimateSize(text)
    const size = assumedFontSize
    return {width: width * size, height: height * size, depth: depth * size}
  }
}

/** For each `mjx-container` with non-Latin words: makes it anew, with the words as a setter has them. */
export const redrawings = new WeakMap<Element, (setter: TextSetter) => Element>()

export function extendSvgOutput({version}: Library, Stock: OutputClass): OutputClass {
  class ExtendedOutput extends (Stock as unknown as new (options: object) => SvgOutput) {
    /** Set while a formula with joined phrases is drawn. */
    #setter: TextSetter | undefined
    #pieces: string | undefined

    override typeset(item: Item, document: unknown): Element {
      const phrases = findPhrases(item.root)
      if (phrases.length === 0) return this.#draw(item, document, undefined)
      const unjoined = new Set(phrases.filter((phrase) => needsNoShaping(phrase, version)))
      const joined = phrases.filter((phrase) => !unjoined.has(phrase))
      for (const phrase of joined) {
        joinPhrase(phrase)
        setFont(phrase, 'serif')
      }
      const container = this.#draw(item, document, joined.length > 0 ? estimatingSetter : undefined)
      redrawings.set(container, (setter) => {
        for (const phrase of phrases) {
          if (unjoined.delete(phrase)) joinPhrase(phrase)
          setFont(phrase, 'inherit')
        }
        resetOutput(this as unknown as Output)
        return this.#draw(item, document, setter)
      })
      return container
    }

    #draw(item: Item, document: unknown, setter: TextSetter | undefined): Element {
      this.#setter = setter
      this.#pieces = undefined
      const container = super.typeset(item, document)
      const svg = findChild(container, 'svg')
      if (svg && this.#pieces) svg.properties.dataPieces = this.#pieces
      return container
    }

    /** The wrappers are gone once a formula is drawn, so the pieces are read here. */
    override processMath(...values: unknown[]): void {
      super.processMath(...values)
      const {display, root} = this.math
      const row = display ? undefined : this.nodeMap.get(root.childNodes[0] as MmlNode)
      if (row && row.getOuterBBox().w >= narrowestBreakable) this.#pieces = describePieces(row)
    }

    override measureText(
      text: string,
      variant: string,
      font?: Font
    ): ReturnType<SvgOutput['measureText']> {
      if (!this.#setter || variant !== ownFont || !font)
        return super.measureText(text, variant, font)
      const [family, isItalic, isBold] = font
      const {width, height, depth} = this.#setter.measure(text, {family, isItalic, isBold})
      return {w: width, h: height, d: depth}
    }

    override unknownText(text: string, variant: string): Element {
      const element = super.unknownText(text, variant)
      const setter = this.#setter
      if (!setter || variant !== ownFont) return element
      const {properties} = element
      properties.fontSize = `${(setter.fontSize * 1000).toFixed(1)}px`
      if (setter === estimatingSetter) {
        // Whatever the reader's font is, the words then fill the room that they were given.
        properties.textLength = (estimateSize(text).width * assumedFontSize * 1000).toFixed(1)
        properties.lengthAdjust = 'spacingAndGlyphs'
      }
      return element
    }
  }
  return ExtendedOutput as unknown as OutputClass
}
