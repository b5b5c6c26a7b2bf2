export const TAB = 0x09
export const LINE_FEED = 0x0a
export const SPACE = 0x20
export const NO_BREAK_SPACE = 0xa0
export const SOFT_HYPHEN = 0xad
export const IDEOGRAPHIC_SPACE = 0x3000

/** Stands for an atomic inline in a paragraph's text. */
export const OBJECT_REPLACEMENT = '\ufffc'

/** The code point at an offset, as a string; empty past the end. */
export function characterAt(text: string, offset: number): string {
  const isPair = (text.codePointAt(offset) ?? 0) > 0xffff
  return text.slice(offset, offset + (isPair ? 2 : 1))
}

/** The code point that ends at an offset, as a string; empty at the start. */
export function characterBefore(text: string, offset: number): string {
  const isPair = (text.codePointAt(offset - 2) ?? 0) > 0xffff
  return text.slice(Math.max(0, offset - (isPair ? 2 : 1)), offset)
}
