// Embedded subsets in which each code is a cluster: all its glyphs as one outline, and all its
// characters. So ligatures, marks and reordered vowels are copied as they were typed.

import type Document from 'pdfkit'
import type {Reference} from 'pdfkit'
import {joinBytes} from '../../base/bytes.js'
import {getOrCreate} from '../../base/collections.js'
import type {FaceNote, FontNote, GlyphNote} from '../../paint/notes/model.js'
import type {PositionedGlyph} from '../../text/font.js'
import {encodeCff, encodeGlyph} from './cff.js'
import {textString, writeObject} from './content.js'
import {segmentsOf} from './paths.js'

export const UNITS_PER_EM = 1000
/** The width of a code without glyphs. */
export const BLANK_WIDTH = 500

export interface Font extends Omit<FontNote, 'face'> {
  readonly face: FaceNote
}

export interface Code {
  readonly font: Reference
  readonly hex: string
  readonly width: number
}

interface Outline {
  readonly width: number
  readonly bytes: Uint8Array
  readonly box: readonly [left: number, bottom: number, right: number, top: number]
}

/** A glyph and its place within a code, in thousandths of an em. */
interface Part extends GlyphNote {
  readonly x: number
  readonly y: number
}

interface Entry extends Outline {
  readonly text: string
}

interface Subset {
  readonly object: Reference
  readonly font: Font
  readonly entries: Entry[]
}

const MOST_CODES = 0xff00
const MOST_MAPPINGS_IN_BLOCK = 100
const FLAGS = {symbolic: 4, italic: 64}

const BLANK: Outline = {width: BLANK_WIDTH, bytes: encodeGlyph(BLANK_WIDTH, []), box: [0, 0, 0, 0]}

const NO_GLYPH: GlyphNote = {path: '', advance: 0}

export class FontSubsets {
  readonly #document: Document
  readonly #subsets: Subset[] = []
  readonly #codes = new Map<string, Code>()

  constructor(document: Document) {
    this.#document = document
  }

  /** The code's origin is that of the first glyph. */
  codeFor(font: Font, glyphs: readonly PositionedGlyph[], text: string): Code {
    const {x = 0, y = 0} = glyphs[0] ?? {}
    const {face} = font
    const parts = glyphs.map((own) => {
      const place = {x: toUnits(own.x - x, font), y: toUnits(y - own.y, font)}
      return {...(face.glyphs[own.id] ?? NO_GLYPH), ...place}
    })
    const shapes = parts.map((part) => `${part.x},${part.y},${part.advance}${part.path}`)
    return getOrCreate(this.#codes, `${face.key}${shapes.join(';')}:${text}`, () => {
      const {object, entries} = this.#subsetFor(font)
      const outline = outlineOf(face, parts)
      entries.push({...outline, text})
      return {font: object, hex: hexOf(entries.length - 1), width: outline.width}
    })
  }

  async finish(): Promise<void> {
    for (const subset of this.#subsets) embed(this.#document, subset, await subsetName(subset))
  }

  #subsetFor(font: Font): Subset {
    let subset = this.#subsets.findLast((own) => own.font.face.key === font.face.key)
    if (!subset || subset.entries.length >= MOST_CODES) {
      subset = {object: this.#document.ref(), font, entries: [{...BLANK, text: ''}]}
      this.#subsets.push(subset)
    }
    return subset
  }
}

function toUnits(pixels: number, {size}: Font): number {
  return Math.round((pixels * UNITS_PER_EM) / size)
}

function outlineOf(face: FaceNote, parts: readonly Part[]): Outline {
  if (parts.length === 0) return BLANK
  const scale = UNITS_PER_EM / face.unitsPerEm
  const ends = parts.map(({advance, x}) => x + advance * scale)
  const width = Math.round(ends.reduce((most, end) => Math.max(most, end)))
  const segments = parts.flatMap(({path, x, y}) => segmentsOf(path, [scale, 0, 0, scale, x, y]))
  const box = boxAround(segments.flatMap(({coordinates}) => coordinates))
  return {width, bytes: encodeGlyph(width, segments), box}
}

function embed(document: Document, {object, font, entries}: Subset, name: string): void {
  const {face} = font
  const box = boxAround(entries.flatMap(({box}) => box))
  const outlines = entries.map(({bytes}) => bytes)
  const descriptor = writeObject(document, {
    Type: 'FontDescriptor',
    FontName: name,
    Flags: FLAGS.symbolic | (face.isItalic ? FLAGS.italic : 0),
    FontBBox: box,
    FontWeight: Math.min(Math.max(Math.round(face.weight / 100), 1), 9) * 100,
    ItalicAngle: 0,
    Ascent: toUnits(font.ascent, font),
    Descent: -toUnits(font.descent, font),
    CapHeight: toUnits(font.capHeight, font),
    StemV: 0,
    FontFile3: writeObject(document, {Subtype: 'CIDFontType0C'}, encodeCff(name, outlines, box))
  })
  const glyphs = writeObject(document, {
    Type: 'Font',
    Subtype: 'CIDFontType0',
    BaseFont: name,
    CIDSystemInfo: {Registry: textString('Adobe'), Ordering: textString('Identity'), Supplement: 0},
    FontDescriptor: descriptor,
    W: [0, entries.map(({width}) => width)]
  })
  Object.assign(object.data, {
    Type: 'Font',
    Subtype: 'Type0',
    BaseFont: name,
    Encoding: 'Identity-H',
    DescendantFonts: [glyphs],
    ToUnicode: writeObject(document, {}, unicodeMap(entries))
  })
  object.end()
}

/** Six capitals mark a subset, and tell it from others of the same face. */
async function subsetName({font, entries}: Subset): Promise<string> {
  const {family, weight, isItalic} = font.face
  const hash = await crypto.subtle.digest('SHA-256', joinBytes(entries.map(({bytes}) => bytes)))
  const digest = new Uint8Array(hash, 0, 6)
  const tag = String.fromCharCode(...digest.map((byte) => 65 + (byte % 26)))
  const plain = family.replace(/[^a-z\d]/gi, '').slice(0, 40) || 'Font'
  return `${tag}+${plain}-${Math.round(weight)}${isItalic ? 'Italic' : ''}`
}

/** Around the em square and some points, given as x and y in turn. */
function boxAround(coordinates: readonly number[]): Outline['box'] {
  const box: [number, number, number, number] = [0, 0, UNITS_PER_EM, UNITS_PER_EM]
  for (const [place, value] of coordinates.entries()) {
    const [least, most] = place % 2 === 0 ? ([0, 2] as const) : ([1, 3] as const)
    box[least] = Math.min(box[least], Math.floor(value))
    box[most] = Math.max(box[most], Math.ceil(value))
  }
  return box
}

function unicodeMap(entries: readonly Entry[]): string {
  const mappings = entries.flatMap(({text}, code) =>
    text ? `<${hexOf(code)}> <${utf16Hex(text)}>` : []
  )
  const blocks: string[] = []
  for (let start = 0; start < mappings.length; start += MOST_MAPPINGS_IN_BLOCK) {
    const block = mappings.slice(start, start + MOST_MAPPINGS_IN_BLOCK)
    blocks.push(`${block.length} beginbfchar`, ...block, 'endbfchar')
  }
  return [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <0000> <ffff> endcodespacerange',
    ...blocks,
    'endcmap CMapName currentdict /CMap defineresource pop end end'
  ].join('\n')
}

function utf16Hex(text: string): string {
  return Array.from({length: text.length}, (_, index) => hexOf(text.charCodeAt(index))).join('')
}

function hexOf(code: number): string {
  return code.toString(16).padStart(4, '0')
}
