import {describe, expect, test} from 'vitest'
import {defaultFonts} from '../../src/host/default-fonts.js'
import {matchFace} from '../../src/text/fonts/font-matching.js'
import {shapeLine} from '../../src/text/shape-line.js'
import {createLibrary, fontData, fontPath, fontStyle} from './support.js'

describe('default fonts', () => {
  const library = createLibrary()

  test.each([
    ['sans-serif', 'Inter'],
    ['serif', 'Source Serif 4'],
    ['monospace', 'JetBrains Mono'],
    ['Nowhere, source serif 4', 'Source Serif 4'],
    ['Nowhere', 'Inter'],
    ['constructor', 'Inter']
  ])('%s is %s', (families, family) => {
    expect(library.primaryFont(fontStyle(families)).face.family).toBe(family)
  })

  test('every face is installed, with the weight and style that it is listed under', () => {
    for (const {family, weight, isItalic} of defaultFonts.faces) {
      const style = fontStyle(family, {
        fontWeight: weight,
        fontStyle: isItalic ? 'italic' : 'normal'
      })
      expect(library.primaryFont(style)).toMatchObject({
        face: {family, weight, isItalic, file: {isItalic}},
        isSyntheticBold: false,
        isSyntheticItalic: false
      })
    }
    expect(library.problems).toEqual([])
  })

  test.each(['sans-serif', 'serif', 'monospace'])('%s reaches common symbols', (family) => {
    const text = '—–“”’…°éüà ←→↔⇒⇔↦ ≤≥≠≈∞∑∫∈∀∇ ✓✗★☐☑⚠•◦▪▸▾ ─│┌ αβΩ жя ℝ𝐱'
    for (const rest of [{}, {fontWeight: 700, fontStyle: 'italic'} as const]) {
      expect(shapeLine(library, text, fontStyle(family, rest)).missing).toEqual([])
    }
  })

  test('ascent and descent are rounded to whole pixels', () => {
    // Inter has 2048 units to the em, an ascent of 1984 and a descent of 494.
    const {metrics} = library.primaryFont(fontStyle('Inter', {fontSize: 13}))
    expect(metrics).toMatchObject({ascent: 13, descent: 3, lineGap: 0})
  })
})

describe('matching', () => {
  const faces = (...weights: number[]) => weights.map((weight) => ({weight, isItalic: false}))

  test.each([
    [400, [300, 500, 600], 500],
    [400, [200, 300, 600], 300],
    [500, [400, 600], 400],
    [450, [600, 700], 600],
    [300, [100, 400], 100],
    [300, [400, 500], 400],
    [600, [500, 900], 900],
    [900, [400, 700], 700]
  ])('weight %i among %j is %i', (weight, weights, expected) => {
    expect(matchFace(faces(...weights), {weight, isItalic: false})?.weight).toBe(expected)
  })

  test('style counts before weight', () => {
    const italic = {weight: 100, isItalic: true}
    expect(matchFace([...faces(700), italic], {weight: 700, isItalic: true})).toBe(italic)
  })
})

describe('the user’s fonts', () => {
  test('hide a default family, and get synthetic styles', () => {
    const library = createLibrary([{family: 'Inter', data: fontData('JetBrains Mono')}])
    const style = fontStyle('Inter', {fontWeight: 700, fontStyle: 'italic'})
    const font = library.primaryFont(style)
    expect(font).toMatchObject({isSyntheticBold: true, isSyntheticItalic: true})
    expect(font.metrics.zeroAdvance).toBeCloseTo(0.6 * 20, 3)
  })

  test('take weight and style from the file when they are left out', () => {
    const library = createLibrary([{family: 'Own', path: fontPath('Inter', '700Bold_Italic')}])
    expect(library.primaryFont(fontStyle('own')).face).toMatchObject({weight: 700, isItalic: true})
  })

  test('serve as fallback before the default fonts', () => {
    const library = createLibrary([{family: 'Naskh', path: fontPath('Noto Naskh Arabic')}])
    const {words} = shapeLine(library, 'aب✗', fontStyle('serif'))
    const families = words.map(({word}) => word.font.face.family)
    expect(families.slice(0, 2)).toEqual(['Source Serif 4', 'Naskh'])
  })

  test('equal files are parsed once', () => {
    const [first, second] = [1, 2].map(() => {
      const library = createLibrary([{family: 'Own', data: fontData('Inter')}])
      return library.cascadeFor(fontStyle('Own')).primary.face.file
    })
    expect(first).toBe(second)
  })

  test.each([
    [{path: 'no-such-font.ttf'}, 'there is no such file'],
    [{data: new TextEncoder().encode('<html>')}, 'not a TrueType or OpenType font'],
    [{data: new Uint8Array()}, 'not a TrueType or OpenType font'],
    [{data: fontData('Inter').subarray(0, 2000)}, 'damaged or cut short'],
    [{data: fontData('Inter').subarray(0, 200_000)}, 'damaged or cut short'],
    [{}, 'needs a `path`'],
    [{data: fontData('Inter'), weight: 'heavy'}, 'its weight `heavy`'],
    [{data: fontData('Inter'), style: 'slanted'}, 'its style `slanted`']
  ])('a bad source is reported, and text is still drawn (%#)', (source, reason) => {
    const library = createLibrary([{family: 'Bad', ...source}])
    expect(library.problems).toMatchObject([
      {ruleId: 'unreadable-font', reason: expect.stringContaining(reason)}
    ])
    expect(library.primaryFont(fontStyle('Bad')).face.family).toBe('Inter')
  })
})
