import type {Element} from 'hast'
import type {MathSource, SvgOptions} from '../base/types.js'
import {measure, round, type Size} from '../hast/svg-size.js'
import {forEachElement} from '../hast/tree.js'
import {assumedFont} from '../mathjax/session.js'
import {Anchors} from '../page/anchors.js'
import {nameByTex} from '../page/container.js'
import {GlyphTable} from '../page/glyphs.js'

/** Makes formulas into `<svg>` elements that need no container, and no other formula. */
export class BareSvgMaker {
  readonly #glyphs: GlyphTable
  readonly #anchors = new Anchors('')

  constructor(options: SvgOptions | null | undefined) {
    const fontCache = (options?.fontCache ?? 'none') === 'none' ? 'none' : 'local'
    this.#glyphs = new GlyphTable({...options, fontCache}, '')
  }

  make(svg: Element, source: MathSource): Size {
    const {properties} = svg
    this.#glyphs.place(svg)
    const {hasLinks} = this.#anchors.place(svg)
    properties.role = hasLinks ? 'group' : 'img'
    properties.ariaLabel = nameByTex(source)
    delete properties.dataPieces
    useXlink(svg)

    const size = measure(svg)
    if (properties.viewBox === undefined) {
      // A numbered equation fills its line, and is drawn in pixels of the font that MathJax assumes.
      const {ex} = assumedFont
      properties.viewBox = `0 0 ${round(size.width * ex)} ${round(size.height * ex)}`
      properties.width = `${size.width}ex`
    }
    return size
  }
}

/** Some drawing programs read only `xlink:href`. */
function useXlink(svg: Element): void {
  forEachElement(svg, ({properties}) => {
    if (properties.href === undefined) return
    properties.xLinkHref = String(properties.href)
    properties.href = undefined
    svg.properties.xmlnsXLink = 'http://www.w3.org/1999/xlink'
  })
}
