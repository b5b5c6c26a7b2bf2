// How to make the glyphs that the font of MathJax 3 lacks from those that it has.

import {boundsOf, disc, line, type Outline, parseOutline, place, ring} from './outline.js'

export interface Glyph {
  outline: Outline
  width: number
  /** How far a superscript or an upper limit moves right. */
  italicCorrection?: number | undefined
}

/** One variant of the font, such as bold or the size of large operators. */
export interface Face {
  glyph(character: string): Glyph
  /** 0 for an upright face. */
  slant: number
  isBold: boolean
}

export type Recipe = (face: Face) => Glyph

/** The height of the middle of `+` and `=`. */
const axis = 250

/** Glyphs side by side, each overlapping the one before. */
function overlapped(glyphs: Glyph[], overlap: number): Glyph {
  return glyphs.reduce((left, right) => {
    const x = left.width - overlap
    return {outline: [...left.outline, ...place(right.outline, {x})], width: x + right.width}
  })
}

function sideBySide(characters: string, overlap: number): Recipe {
  return ({glyph}) => overlapped(Array.from(characters, glyph), overlap)
}

function withAdded(base: Glyph, ...outlines: Outline[]): Glyph {
  return {...base, outline: [base.outline, ...outlines].flat()}
}

/** `mark` at `scale`, centred on `base` and raised by `y`. */
function withCentered(base: Glyph, mark: Glyph, y: number, scale = 1): Glyph {
  return withAdded(base, place(mark.outline, {x: (base.width - mark.width * scale) / 2, y, scale}))
}

/** A bracket or a piece of one, drawn twice. The gap grows with the bracket. */
export function doubled(character: string): Recipe {
  return ({glyph}) => {
    const single = glyph(character)
    return overlapped([single, single], single.width * 0.78 - 50)
  }
}

function equalsUnder(characters: string, scale: number): Recipe {
  return (face) => {
    const mark = sideBySide(characters, 0)(face)
    return withCentered(face.glyph('='), mark, 440 - boundsOf(mark.outline).bottom * scale, scale)
  }
}

/** Signs with colons, whose dots stand round the axis. */
function withColons(characters: string): Recipe {
  return ({glyph}) => {
    const colon = {...glyph(':'), outline: place(glyph(':').outline, {y: 35})}
    return overlapped(
      Array.from(characters, (sign) => (sign === ':' ? colon : glyph(sign))),
      67
    )
  }
}

function closedIntegral(character: string): Recipe {
  return ({glyph}) => {
    const integral = glyph(character)
    const {left, right, top, bottom} = boundsOf(integral.outline)
    const radiusY = (top - bottom) * 0.065 + 125
    const radiusX = (right - left) / 2 - (top - bottom) * 0.1 + 110
    return withAdded(integral, ring([(left + right) / 2, (top + bottom) / 2], radiusX, radiusY))
  }
}

/** An open and a filled dot with a line between them. */
function correspondence(openX: number, filledX: number): Recipe {
  const radius = 150
  const lineStart = openX + Math.sign(filledX - openX) * (radius - 20)
  return () => ({
    outline: [
      ...ring([openX, axis], radius),
      ...line([lineStart, axis], [filledX, axis]),
      ...disc([filledX, axis], radius)
    ],
    width: openX + filledX
  })
}

/** The font has no glyph for these, so they are drawn wherever they come from. */
export const symbolRecipes: Record<string, Recipe> = {
  '⟦': doubled('['),
  '⟧': doubled(']'),
  '⦃': sideBySide('{[', 178),
  '⦄': sideBySide(']}', 178),
  '∯': closedIntegral('∬'),
  '∰': closedIntegral('∭'),
  '⦵': ({glyph}) => withCentered(glyph('−'), glyph('∘'), 0),
  '⊶': correspondence(205, 835),
  '⊷': correspondence(835, 205),
  '‼': sideBySide('!!', 44),
  '∷': withColons('::'),
  '∹': withColons('−:'),
  '≔': withColons(':='),
  '≕': withColons('=:'),
  '⩴': withColons('::='),
  '≆': ({glyph}) => withAdded(glyph('≅'), line([290, -70], [490, 350])),
  '≘': equalsUnder('⌢', 0.7),
  '≙': equalsUnder('∧', 0.5),
  '≚': equalsUnder('∨', 0.5),
  '≛': equalsUnder('⋆', 0.7),
  '≝': equalsUnder('def', 0.5),
  '≞': equalsUnder('m', 0.5),
  '≟': equalsUnder('?', 0.5),
  '˝': sideBySide('´´', 350)
}

/** The wide hat upside down. */
export const wideCheck: Recipe = ({glyph}) => {
  const hat = glyph('ˆ')
  const {top, bottom} = boundsOf(hat.outline)
  return {...hat, outline: place(hat.outline, {y: top + bottom, scaleY: -1})}
}

function slashed(character: string): Recipe {
  return ({glyph}) => {
    const base = glyph(character)
    const {left, right, top, bottom} = boundsOf(base.outline)
    return withAdded(base, line([left + 25, bottom - 60], [right - 25, top + 60], 34))
  }
}

function ringed(character: string, y: number): Recipe {
  return ({glyph, slant}) => {
    const base = glyph(character)
    return withAdded(base, ring([base.width / 2 + slant * y, y], 100))
  }
}

/** The left half of `æ` is an `e` turned round. */
const smallAsh: Recipe = ({glyph}) => {
  const e = glyph('e')
  const {left, right, top, bottom} = boundsOf(e.outline)
  const turned = place(e.outline, {x: left + right, y: top + bottom, scale: -1})
  return overlapped([{...e, outline: turned}, e], 135)
}

function narrowed({outline, width}: Glyph, scaleX: number): Glyph {
  return {outline: place(outline, {scaleX}), width: width * scaleX}
}

/** The `A` leans until its right leg is the stem of the `E`. */
const capitalAsh: Recipe = ({glyph}) => {
  const leaning = {...glyph('A'), outline: place(glyph('A').outline, {slant: 0.33})}
  return narrowed(overlapped([leaning, glyph('E')], 325), 0.85)
}

/** The arch and the two bowls of `ß`, which stand on a dotless `i`. */
const sharpSCurve =
  'M106 400V520Q106 610 160 657T280 705Q345 705 388 665T431 555Q431 470 330 415' +
  'Q395 390 433 335T471 205Q471 110 430 50T325 -11Q265 -11 235 35L262 55Q285 17 322 17' +
  'Q393 17 393 205Q393 385 255 402V430Q358 455 358 555Q358 677 278 677Q175 677 175 525V400Z'

/** In bold it is drawn twice, side by side. */
const sharpS: Recipe = ({glyph, slant, isBold}) => {
  const outline = [...glyph('ı').outline, ...place(parseOutline(sharpSCurve), {slant})]
  const plain = {outline, width: 500}
  return isBold ? overlapped([plain, plain], 465) : plain
}

const pilcrow: Recipe = ({slant}) => {
  const bowl = parseOutline('M350 694V290H290Q190 290 123 347T56 492T123 637T290 694Z')
  const stems = [340, 490].flatMap((x) => line([x, -194], [x, 694]))
  return {outline: place([...bowl, ...stems, ...line([300, 674], [580, 674])], {slant}), width: 611}
}

const section: Recipe = ({glyph}) => {
  const {outline, width} = glyph('S')
  const half = (y: number): Outline => place(outline, {y, scaleX: 0.75, scaleY: 0.8})
  return {outline: [...half(140), ...half(-185)], width: width * 0.75}
}

const cedilla =
  'M200 0H235L222 -55Q330 -65 330 -128Q330 -204 130 -204V-176Q255 -176 255 -128Q255 -85 180 -82Z'

/**
 * These are drawn only for a command such as `\ss`. Typed, they are in the reader's font like any
 * other letter that MathJax lacks, and keep the width that MathJax gives them.
 */
export const letterRecipes: Record<string, Recipe> = {
  Å: ringed('A', 800),
  å: ringed('a', 610),
  æ: smallAsh,
  Æ: capitalAsh,
  œ: sideBySide('oe', 140),
  Œ: ({glyph}) => narrowed(overlapped([glyph('O'), glyph('E')], 290), 0.87),
  ø: slashed('o'),
  Ø: slashed('O'),
  ß: sharpS,
  '¶': pilcrow,
  '§': section,
  '©': ({glyph}) => withCentered(glyph('◯'), glyph('c'), 35),
  '¸': () => ({outline: parseOutline(cedilla), width: 444})
}
