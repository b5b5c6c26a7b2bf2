// Further glyphs in our own instance of MathJax 3's SVG font, each made at its first use.

import type {MmlNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js'
import type {Output} from '../library.js'

/** `p` is the outline, `ic` the italic correction, and `smp` the code of a styled letter. */
export type FontCharacter = [
  height: number,
  depth: number,
  width: number,
  data: {p?: string; ic?: number; smp?: number}
]

/** Makes the glyph for `code`, if it can. `lookUp` gives the font's own in the same variant. */
export type GlyphSource = (
  code: number,
  variant: string,
  lookUp: (code: number) => FontCharacter
) => FontCharacter | undefined

/** A character that stretches as the font's `like` does. */
interface AddedDelimiter {
  code: number
  like: number
  drawnAs?: number
  mapPiece?(piece: number): number
}

export interface FontExtension {
  symbols: GlyphSource
  /** Asked only for text whose node has the property `letterProperty`. */
  letters: GlyphSource
  letterProperty: string
  delimiters: AddedDelimiter[]
}

interface Delimiter {
  c?: number | undefined
  stretch?: number[] | undefined
}

interface Font {
  getChar(variant: string, code: number): FontCharacter | undefined
  getVariant(name: string): {cacheID: string} | undefined
  createVariant(name: string, inherit: string): void
  getDelimiter(code: number): Delimiter
  defineDelimiters(delimiters: Record<number, Delimiter>): void
}

interface SvgOutput {
  font: Font
  factory: {wrap(node: MmlNode, parent?: unknown): {variant: string}}
}

/** Ends the name of a variant that also has the added letters. */
const withLetters = '+letters'

export function extendFont(output: Output, extension: FontExtension): void {
  const {font, factory} = output as unknown as SvgOutput
  addGlyphs(font, extension)
  for (const delimiter of extension.delimiters) addDelimiter(font, delimiter)
  const {wrap} = factory
  factory.wrap = (node, parent) => {
    const wrapper = wrap.call(factory, node, parent)
    if (node.kind === 'mtext' && node.getProperty(extension.letterProperty)) {
      wrapper.variant = variantWithLetters(font, wrapper.variant)
    }
    return wrapper
  }
}

function addGlyphs(font: Font, {symbols, letters}: FontExtension): void {
  const getStock = font.getChar.bind(font)
  const added = new Map<string, FontCharacter>()

  function lookUp(variant: string, code: number): FontCharacter {
    const styled = getStock(variant, code)?.[3]?.smp
    const character = getStock(variant, styled ?? code)
    // A variant may lack the character, or draw it as a string of others.
    return character?.[3]?.p ? character : (getStock('normal', code) as FontCharacter)
  }

  function getAdded(variant: string, code: number): FontCharacter | undefined {
    const key = `${variant} ${code}`
    const make = (source: GlyphSource): FontCharacter | undefined =>
      source(code, variant, (part) => lookUp(variant, part))
    const character =
      added.get(key) ?? make(symbols) ?? (variant.endsWith(withLetters) ? make(letters) : undefined)
    if (character) added.set(key, character)
    return character
  }

  font.getChar = (variant, code) => getStock(variant, code) ?? getAdded(variant, code)
}

function addDelimiter(font: Font, {code, like, drawnAs, mapPiece}: AddedDelimiter): void {
  const stock = font.getDelimiter(like)
  const delimiter = {...stock, c: drawnAs, stretch: mapPiece && stock.stretch?.map(mapPiece)}
  font.defineDelimiters({[code]: delimiter, [drawnAs ?? code]: delimiter})
}

function variantWithLetters(font: Font, base: string): string {
  const stock = font.getVariant(base)
  // Text in a font of the page has no variant.
  if (!stock) return base
  const name = base + withLetters
  if (!font.getVariant(name)) {
    font.createVariant(name, base)
    Object.assign(font.getVariant(name) as object, {cacheID: stock.cacheID})
  }
  return name
}
