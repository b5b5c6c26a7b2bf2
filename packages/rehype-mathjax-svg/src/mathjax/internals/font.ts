// The font of MathJax 4, which comes in parts that load when one of their characters is first used.

import {requirePeer} from '../../base/require-peer.js'

interface Part {
  setup(font: Font): void
}

/** Until its part is loaded, a character or a delimiter holds that part in place of its data. */
export interface Font {
  CLASS: {dynamicExtensions: Map<string, unknown>}
  variant: Record<string, {chars: Table; linked: Table[]}>
  delimiters: Table
  getChar(variant: string, code: number): unknown
  getDelimiter(code: number): unknown
  dynamicFileName(part: Part): string
  addExtension(extension: object): void
}

type Table = Record<number, Partial<Part> | null | undefined>

/** MathJax's own loading needs a global setting, and serves only the first font that asks. */
export function loadPartsSynchronously(font: Font): void {
  function load(code: number, table: Table, linked: Table[] = []): void {
    const part = table[code] as Part
    for (const holder of [table, ...linked]) delete holder[code]
    requirePeer(font.dynamicFileName(part))
    part.setup(font)
  }

  const {getChar, getDelimiter} = font
  font.getChar = (name, code) => {
    const variant = font.variant[name]
    while (variant?.chars[code]?.setup) load(code, variant.chars, variant.linked)
    return getChar.call(font, name, code)
  }
  font.getDelimiter = (code) => {
    while (font.delimiters[code]?.setup) load(code, font.delimiters)
    return getDelimiter.call(font, code)
  }
}

/** MathJax would list the extension in a table that all fonts share. */
export function addPrivateExtension(font: Font, extension: object): void {
  const dynamicExtensions = {value: new Map(font.CLASS.dynamicExtensions)}
  Object.defineProperty(font, 'CLASS', {value: Object.create(font.CLASS, {dynamicExtensions})})
  font.addExtension(extension)
}
