import type {PropertyList} from 'mathjax-full/js/core/Tree/Node.js'
import type {Parser} from './library.js'

const name = '\\unicode'

/**
 * Reads `\unicode[height,depth][font]{code}`, and tells whether it added to `fonts`. A character
 * keeps the font that it was last given, which MathJax's own command remembers across all files.
 */
export function readUnicode(parser: Parser, fonts: Map<number, string>): boolean {
  const first = parser.GetBrackets(name)
  const givenFont = first && /^[\d. ]+,[\d. ]+$/.test(first) ? parser.GetBrackets(name) : first
  const digits = parser.GetArgument(name).trim().replace(/^x/, '0x')
  const code = /^(?:0x[\da-fA-F]+|\d+)$/.test(digits) ? Number(digits) : Number.NaN
  if (!(code <= 0x10ffff)) throw new Error(`Argument to ${name} must be a code point`)
  if (givenFont) fonts.set(code, givenFont)

  const attributes = describeFont(fonts.get(code), String(parser.stack.env.font ?? ''))
  parser.Push(parser.create('token', 'mtext', attributes, String.fromCodePoint(code)))
  return Boolean(givenFont)
}

function describeFont(fontfamily: string | undefined, variant: string): PropertyList {
  if (!fontfamily) return variant ? {mathvariant: variant} : {}
  const attributes: PropertyList = {fontfamily}
  if (variant.includes('bold')) attributes.fontweight = 'bold'
  if (/italic|-mathit/.test(variant)) attributes.fontstyle = 'italic'
  return attributes
}

/** Throws for a character that TeX has no reading of and no font a glyph for. */
export function rejectControlCharacter(character: string): void {
  if (!/[\p{Cc}\p{Cs}]/u.test(character)) return
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')
  throw new Error(`A formula cannot hold the control character U+${code}`)
}
