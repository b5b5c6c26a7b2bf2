import {extendFont, type FontCharacter, type GlyphSource} from '../internals/added-glyphs.js'
import type {Library, Output} from '../library.js'
import {
  doubled,
  type Face,
  letterRecipes,
  type Recipe,
  symbolRecipes,
  wideCheck
} from './glyph-recipes.js'
import {composedProperty} from './nodes.js'
import {boundsOf, parseOutline, writeOutline} from './outline.js'

const unitsPerEm = 1000
const italicSlant = 0.25

/** The pieces of tall brackets. Unicode has no doubled ones, so they get private code points. */
const bracketPieces = '⎡⎢⎣⎤⎥⎦'
const privateOffset = 0xd000
const privateCheck = 0xf30c

const privateRecipes: Record<string, Recipe> = Object.fromEntries([
  ...Array.from(bracketPieces, (piece) => [
    String.fromCharCode(piece.charCodeAt(0) + privateOffset),
    doubled(piece)
  ]),
  [String.fromCharCode(privateCheck), wideCheck]
])

/** Gives the SVG output of MathJax 3 the glyphs that KaTeX's commands need. MathJax 4 has them. */
export function addComposedGlyphs(library: Library, output: Output): void {
  // A font in the options is the user's own object.
  if (library.version !== 3 || output.name !== 'SVG' || output.options.font) return
  const symbols = {...symbolRecipes, ...privateRecipes}
  const doubledPiece = (piece: number): number => piece + privateOffset
  extendFont(output, {
    symbols: composeFrom(symbols),
    letters: composeFrom(letterRecipes),
    letterProperty: composedProperty,
    delimiters: [
      {code: 0x27e6, like: 0x5b, mapPiece: doubledPiece},
      {code: 0x27e7, like: 0x5d, mapPiece: doubledPiece},
      {code: 0x30c, like: 0x2c6, drawnAs: privateCheck}
    ]
  })
}

function composeFrom(recipes: Record<string, Recipe>): GlyphSource {
  return (code, variant, lookUp) => {
    const recipe = recipes[String.fromCodePoint(code)]
    if (!recipe) return undefined
    const {outline, width, italicCorrection} = recipe(createFace(variant, lookUp))
    const {top, bottom} = boundsOf(outline)
    // MathJax leaves out the first `M` and the last `Z`.
    const data = {p: writeOutline(outline).slice(1, -1), ic: italicCorrection ?? 0}
    return [top / unitsPerEm, -bottom / unitsPerEm, width / unitsPerEm, data]
  }
}

function createFace(variant: string, lookUp: (code: number) => FontCharacter): Face {
  return {
    slant: /italic|mathit/.test(variant) ? italicSlant : 0,
    isBold: variant.includes('bold'),
    glyph(character) {
      const [, , width, {p, ic}] = lookUp(character.charCodeAt(0))
      return {outline: parseOutline(`M${p}Z`), width: width * unitsPerEm, italicCorrection: ic}
    }
  }
}
