import type {Element} from 'hast'
import type {MathSource, TypesetFormula} from '../base/types.js'
import {Anchors} from './anchors.js'
import {createContainer, nameByTex} from './container.js'
import {GlyphTable} from './glyphs.js'
import type {Options} from './options.js'

/** Turns the typeset formulas of one file, in document order, into `mjx-container` elements. */
export class Assembler {
  readonly #options: Options
  readonly #idPrefix: string
  readonly #glyphs: GlyphTable
  readonly #anchors: Anchors

  constructor(options: Options, idPrefix: string) {
    this.#options = options
    this.#idPrefix = idPrefix
    this.#glyphs = new GlyphTable(options.svg, idPrefix)
    this.#anchors = new Anchors(idPrefix)
  }

  next(source: MathSource, formula: TypesetFormula, spoken?: string): Element {
    const {accessibility, copy, stylesheet} = this.#options
    const mathml = accessibility === 'mathml' ? formula.mathml : undefined
    this.#glyphs.place(formula.svg)
    this.#prefixRedrawing(formula.svg)
    return createContainer({
      source,
      drawing: formula.svg,
      contents: this.#anchors.place(formula.svg),
      wrapper: formula.wrapper,
      alternative: accessibility === 'none' ? undefined : (mathml ?? (spoken || nameByTex(source))),
      copy: copy ?? true,
      stylesheet: stylesheet ?? false
    })
  }

  /** A formula that is drawn anew needs the same ids and links as its first drawing. */
  #prefixRedrawing({data}: Element): void {
    const redraw = data?.redraw
    if (!redraw) return
    const prefix = this.#idPrefix
    data.redraw = (setter) => {
      const svg = redraw(setter)
      new Anchors(prefix).place(svg)
      return svg
    }
  }
}
