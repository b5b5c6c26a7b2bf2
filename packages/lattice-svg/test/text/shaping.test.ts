import fc from 'fast-check'
import * as harfbuzz from 'harfbuzzjs'
import {expect, test} from 'vitest'
import {type ShapedLine, shapeLine} from '../../src/text/shape-line.js'
import {createLibrary, fontData, fontStyle, scriptFonts} from './support.js'

const library = createLibrary(scriptFonts())

function glyphsOf({words}: ShapedLine) {
  return words
    .flatMap(({word, x}) => word.glyphs.map((glyph) => ({id: glyph.id, x: x + glyph.x})))
    .sort((first, second) => first.x - second.x)
}

// Measured in Chromium 156, which rounds each run of one direction up to 1/64 px.
test.each([
  ['Inter', 'AVATAR To We, office. Yes', 250.765625],
  ['Inter', '3 x 4 -> A - B', 127.421875],
  ['Source Serif 4', 'A Very fine waffle, Tom', 218.6875],
  ['JetBrains Mono', 'a => b != c', 132],
  ['Noto Naskh Arabic', 'السلام عليكم', 90.609375],
  ['Inter, Noto Naskh Arabic', 'abc السلام 12 عليكم', 158.328125],
  ['Noto Sans Devanagari', 'क्षत्रिय हिन्दी', 85.140625],
  ['Noto Sans JP', '「あ」「い」、（う）。', 180]
])('%s sets “%s” as wide as Chromium does', (families, text, width) => {
  expect(shapeLine(library, text, fontStyle(families)).advance).toBeCloseTo(width, 1)
})

test.each(['Inter', 'Source Serif 4', 'JetBrains Mono'])(
  'word by word, %s gives the glyphs of shaping all at once',
  (family) => {
    const face = new harfbuzz.Face(new harfbuzz.Blob(fontData(family)))
    const font = new harfbuzz.Font(face)
    const tokens = 'A V To y, f. fi office é x 3 - -> ( ) " : T. WAY'.split(' ')
    const texts = fc.array(fc.constantFrom(...tokens, ' ', ' '), {minLength: 1, maxLength: 12})
    const property = fc.property(texts, (parts) => {
      const text = `a ${parts.join(' ')}`
      const buffer = new harfbuzz.Buffer()
      buffer.addText(text)
      buffer.guessSegmentProperties()
      harfbuzz.shape(font, buffer)
      const glyphs = glyphsOf(shapeLine(library, text, fontStyle(family)))
      expect(glyphs.map(({id}) => id)).toEqual(buffer.getGlyphInfos().map((info) => info.codepoint))
      let pen = 0
      for (const [index, {xAdvance, xOffset}] of buffer.getGlyphPositions().entries()) {
        expect(glyphs[index]?.x).toBeCloseTo(((pen + xOffset) * 20) / face.upem, 1)
        pen += xAdvance
      }
    })
    fc.assert(property, {seed: 1, numRuns: 200})
  }
)

test('equal words are one object', () => {
  const {words} = shapeLine(library, 'a word word word b', fontStyle('Inter'))
  expect(words).toHaveLength(5)
  expect(words[1]?.word).toBe(words[3]?.word)
})

test('right-to-left text starts at the right', () => {
  const style = fontStyle('DejaVu Sans')
  const ids = (text: string) => glyphsOf(shapeLine(library, text, style)).map(({id}) => id)
  expect(ids('aאבb')).toEqual([...'aבאb'].flatMap(ids))
})

test('a base and its mark come from one font', () => {
  const {words} = shapeLine(library, 'x\u20d7', fontStyle('Source Serif 4'))
  expect(new Set(words.map(({word}) => word.font)).size).toBe(1)
})

test('features apply', () => {
  const advance = (text: string, fontFeatures = {}) =>
    shapeLine(library, text, fontStyle('Inter', {fontFeatures})).advance
  expect(advance('AV', {kern: 0})).toBeCloseTo(advance('A') + advance('V'), 3)
  expect(advance('AV')).toBeLessThan(advance('A') + advance('V'))
})

test('characters without a glyph are named once, and invisible ones never', () => {
  const {missing} = shapeLine(library, 'a\u{13000}\u200b\u{13000}\ufe0f ก', fontStyle('Inter'))
  expect(missing).toEqual(['\u{13000}', 'ก'])
})

test('empty text and a language that is no tag are shaped', () => {
  expect(shapeLine(library, '', fontStyle('Inter'))).toEqual({words: [], advance: 0, missing: []})
  expect(shapeLine(library, 'a', fontStyle('Inter', {language: '日本'})).words).toHaveLength(1)
})
