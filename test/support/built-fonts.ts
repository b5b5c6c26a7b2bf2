// Fonts in the formats that no small package has, written out by the OpenType specification.
import {readFileSync} from 'node:fs'
import sharp from 'sharp'
import {resolve} from './web-fonts.js'

type Tables = Record<string, Buffer>

const integers =
  (size: number) =>
  (...values: number[]) =>
    Buffer.concat(
      values.map((value) => {
        const bytes = Buffer.alloc(size)
        bytes.writeUIntBE((value + 2 ** (8 * size)) % 2 ** (8 * size), 0, size)
        return bytes
      })
    )
const [u8, u16, u24, u32] = [1, 2, 3, 4].map(integers)
const join = (...parts: Buffer[]) => Buffer.concat(parts)
const fraction = (...values: number[]) => u16(...values.map((value) => Math.round(value * 16384)))
const padded = (table: Buffer) => join(table, Buffer.alloc(-table.length & 3))

function tablesOf(font: Buffer): Tables {
  const records = Array.from({length: font.readUInt16BE(4)}, (_, at) => font.subarray(12 + 16 * at))
  return Object.fromEntries(
    records.map((record) => [
      record.toString('latin1', 0, 4),
      font.subarray(record.readUInt32BE(8)).subarray(0, record.readUInt32BE(12))
    ])
  )
}

/** `start` is where the font will stand in its file. */
function fontOf(tables: Tables, start = 0): Buffer {
  const tags = Object.keys(tables).sort()
  const power = Math.floor(Math.log2(tags.length))
  let offset = start + 12 + 16 * tags.length
  const records = tags.map((tag) => {
    const record = join(Buffer.from(tag), u32(0, offset, tables[tag].length))
    offset += padded(tables[tag]).length
    return record
  })
  const header = join(
    u32(0x10000),
    u16(tags.length, 16 << power, power, 16 * tags.length - (16 << power))
  )
  return join(header, ...records, ...tags.map((tag) => padded(tables[tag])))
}

export function collectionOf(fonts: Buffer[]): Buffer {
  let offset = 12 + 4 * fonts.length
  const placed = fonts.map((font) => {
    const start = offset
    const bytes = fontOf(tablesOf(font), start)
    offset += bytes.length
    return {start, bytes}
  })
  const offsets = u32(0x10000, fonts.length, ...placed.map(({start}) => start))
  return join(Buffer.from('ttcf'), offsets, ...placed.map(({bytes}) => bytes))
}

/** In DejaVu Sans, which has 2048 units to the em. */
const GLYPH = {A: 36, B: 37, O: 50}
const base = () => tablesOf(readFileSync(resolve('dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf')))

/** 40 by 20 pixels: red in the top left quarter, and otherwise blue. */
function flag(): Promise<Buffer> {
  const shapes =
    '<rect width="40" height="20" fill="#00f"/><rect width="20" height="10" fill="red"/>'
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20">${shapes}</svg>`
  return sharp(Buffer.from(svg)).png().toBuffer()
}

/** `A` is the flag in a strike of 50 pixels, 5 to the right of its origin and 10 above it. */
export async function cbdtFont(indexFormat: 1 | 2 | 3 | 4 | 5 = 1): Promise<Buffer> {
  const png = await flag()
  const small = u8(20, 40, 5, 30, 50)
  const big = join(small, u8(0, 0, 50))
  const sharesMetrics = indexFormat === 2 || indexFormat === 5
  const record = join(sharesMetrics ? u8() : small, u32(png.length), png)
  const index = {
    1: u32(0, record.length),
    2: join(u32(record.length), big),
    3: u16(0, record.length),
    4: join(u32(1), u16(GLYPH.A, 0, 0, record.length)),
    5: join(u32(record.length), big, u32(1), u16(GLYPH.A, 0))
  }[indexFormat]
  const list = join(
    u16(GLYPH.A, GLYPH.A),
    u32(8),
    u16(indexFormat, sharesMetrics ? 19 : 17),
    u32(4),
    index
  )
  const line = join(u8(46, -12, 50), Buffer.alloc(9))
  const strike = join(
    u32(56, list.length, 1, 0),
    line,
    line,
    u16(GLYPH.A, GLYPH.A),
    u8(50, 50, 32, 1)
  )
  const {glyf, loca, ...tables} = base()
  return fontOf({
    ...tables,
    CBLC: join(u16(3, 0), u32(1), strike, list),
    CBDT: join(u16(3, 0), record)
  })
}

/** The same picture, which `B` repeats. */
export async function sbixFont(): Promise<Buffer> {
  const tables = base()
  const count = tables.maxp.readUInt16BE(4)
  const image = join(u16(5, 10), Buffer.from('png '), await flag())
  const copy = join(u16(5, 10), Buffer.from('dupe'), u16(GLYPH.A))
  const offsets = Array.from(
    {length: count + 1},
    (_, id) => 8 + 4 * count + (id > GLYPH.A ? image.length : 0) + (id > GLYPH.B ? copy.length : 0)
  )
  const strike = join(u16(50, 72), u32(...offsets), image, copy)
  return fontOf({...tables, sbix: join(u16(1, 1), u32(1, 12), strike)})
}

const [RED, BLUE, GOLD, TEXT] = [0, 1, 2, 0xffff]
const [PAD, REPEAT, REFLECT] = [0, 1, 2]

const solid = (color: number, alpha = 1) => join(u8(2), u16(color), fraction(alpha))
const inGlyph = (glyph: number, paint: Buffer) => join(u8(10), u24(6), u16(glyph), paint)
const moved = (x: number, y: number, paint: Buffer) => join(u8(14), u24(8), u16(x, y), paint)
const composite = (mode: number, source: Buffer, backdrop: Buffer) =>
  join(u8(32), u24(8), u8(mode), u24(8 + source.length), source, backdrop)

function gradient(format: number, geometry: Buffer, spread = PAD, offsets = [0, 0.5, 1]) {
  const stops = offsets.map((offset, color) => join(fraction(offset), u16(color), fraction(1)))
  const line = join(u8(spread), u16(stops.length), ...stops)
  return inGlyph(GLYPH.B, join(u8(format), u24(4 + geometry.length), geometry, line))
}

/** The letters from `A` on each show one kind of paint. */
function colrFont(): Buffer {
  const ring = moved(0, 300, inGlyph(GLYPH.O, solid(RED)))
  const letter = inGlyph(GLYPH.B, solid(BLUE))
  const paints = [
    inGlyph(GLYPH.B, solid(TEXT, 0.5)),
    gradient(4, u16(200, 0, 1400, 0, 900, 1400)),
    gradient(4, u16(0, 0, 0, 400, 400, 0), REFLECT, [-0.5, 0.25, 1]),
    gradient(4, u16(0, 0, 500, 0, 0, 500), REPEAT, [0.2, 0.5, 0.8]),
    gradient(6, u16(700, 600, 300, 800, 750, 900)),
    gradient(6, u16(800, 750, 900, 800, 750, 100)),
    gradient(8, join(u16(800, 750), fraction(-0.75, 0.5))),
    composite(5, composite(3, ring, letter), solid(GOLD, 0.5)),
    ...[4, 5, 6, 7, 8, 9, 10, 11].map((mode) => composite(mode, ring, letter))
  ]
  let offset = 4 + 6 * paints.length
  const records = paints.map((paint, index) => {
    offset += paint.length
    return join(u16(GLYPH.A + index), u32(offset - paint.length))
  })
  const header = join(u16(1, 0), u32(0, 0), u16(0), u32(34, 0, 0, 0, 0))
  const colors = u8(0, 0, 255, 255, 255, 0, 0, 255, 0, 215, 255, 255)
  const COLR = join(header, u32(paints.length), ...records, ...paints)
  return fontOf({...base(), COLR, CPAL: join(u16(0, 3, 1, 3), u32(14), u16(0), colors)})
}

export async function colorFonts() {
  return {Colr: colrFont(), Cbdt: await cbdtFont(), Sbix: await sbixFont()}
}
