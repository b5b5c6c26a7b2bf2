// Non-Latin words in a formula are set in the font and at the size of the text around it.

import type {Element} from 'hast'
import svgpath from 'svgpath'
import {wordShapeOf} from '../markup/glyphs/glyphs.js'
import type {ComputedStyle} from '../style/computed-style.js'
import {parseFontFamilies} from '../svg-import/style/values.js'
import {SHAPING_SIZE} from '../svg-import/text/text-layout.js'
import type {PlacedWord} from '../text/font.js'
import type {FontLibrary} from '../text/font-library.js'
import {shapeLine} from '../text/shape-line.js'
import {exSizeOf, UNITS_PER_EX} from './geometry.js'

/** The least room that MathJax gives to text, in its `em`, so that words in scripts line up. */
const LEAST = {height: 0.75, depth: 0.2}

/** The formula with just the room that its words take in these fonts, if it can be drawn anew. */
export function fitWords(svg: Element, style: ComputedStyle, fonts: FontLibrary): Element {
  const redraw = svg.data?.redraw
  if (!redraw) return svg
  const {size, metrics} = fonts.primaryFont(style)
  if (!(size > 0)) return svg
  const fontSize = (size / exSizeOf({size, xHeight: metrics.xHeight})) * (UNITS_PER_EX / 1000)
  const scale = fontSize / SHAPING_SIZE
  return redraw({
    fontSize,
    measure(text, {family, isBold, isItalic}) {
      const ownFamilies = family === 'inherit' ? undefined : parseFontFamilies(family)
      const {words, advance} = shapeLine(fonts, text, {
        fontFamily: ownFamilies ?? style.fontFamily,
        fontSize: SHAPING_SIZE,
        opticalSize: fontSize * 1000,
        fontWeight: isBold ? 700 : 400,
        fontStyle: isItalic ? 'italic' : 'normal',
        fontFeatures: {},
        language: style.language
      })
      const {top, bottom} = inkOf(words)
      return {
        width: advance * scale,
        height: Math.max(LEAST.height, top * scale),
        depth: Math.max(LEAST.depth, -bottom * scale)
      }
    }
  })
}

/** How far the glyphs reach, upwards from the baseline. An outline has points at its extremes. */
function inkOf(words: readonly PlacedWord[]): {top: number; bottom: number} {
  const ink = {top: 0, bottom: 0}
  for (const {word} of words) {
    const scale = word.font.size / word.font.face.unitsPerEm
    for (const glyph of wordShapeOf(word).glyphs) {
      svgpath(glyph.shape.path).iterate((_segment, _index, _x, y) => {
        ink.top = Math.max(ink.top, (glyph.y + y) * scale)
        ink.bottom = Math.min(ink.bottom, (glyph.y + y) * scale)
      })
    }
  }
  return ink
}
