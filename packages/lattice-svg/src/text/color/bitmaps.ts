// HarfBuzz's WebAssembly build does not place bitmap glyphs, so they are read here:
// https://learn.microsoft.com/typography/opentype/spec/cblc, …/cbdt and …/sbix

import {imageMeta} from 'image-meta'
import {readInt8, readInt16, readTag, readUint8, readUint16, readUint32} from '../fonts/sfnt.js'
import type {Bitmap} from './color-paint.js'

type Tables = ReadonlyMap<string, Uint8Array>

/** A bitmap with its area in the pixels of a strike, which has `size` of them to the em. */
interface StrikeGlyph extends Omit<Bitmap, 'type'> {
  readonly size: number
}

const MOST_STRIKES = 64
const STRIKE_RECORD_SIZE = 48
/** How many bytes of metrics stand before the image, by image format. */
const METRICS_SIZES: Readonly<Record<number, number>> = {17: 5, 18: 8, 19: 0}
const MEDIA_TYPES: Readonly<Record<string, string>> = {'png ': 'image/png', 'jpg ': 'image/jpeg'}

/** The glyph from the largest strike that has it, since a picture may be shown at any scale. */
export function readBitmapGlyph(
  tables: Tables,
  unitsPerEm: number,
  glyphId: number
): Bitmap[] | undefined {
  const [glyph] = [...cbdtGlyphs(tables, glyphId), ...sbixGlyphs(tables, glyphId)]
    .filter(({size, bytes}) => size > 0 && bytes.length > 0)
    .sort((first, second) => second.size - first.size)
  if (!glyph) return undefined
  const {mediaType, bytes} = glyph
  const scale = unitsPerEm / glyph.size
  const {x, y, width, height} = glyph.area
  const area = {x: x * scale, y: y * scale, width: width * scale, height: height * scale}
  return [{type: 'bitmap', mediaType, bytes, area}]
}

function* cbdtGlyphs(tables: Tables, glyphId: number): Generator<StrikeGlyph> {
  const locations = tables.get('CBLC')
  const data = tables.get('CBDT')
  if (!locations || !data) return
  for (let index = 0; index < Math.min(readUint32(locations, 4), MOST_STRIKES); index++) {
    const strike = locations.subarray(8 + index * STRIKE_RECORD_SIZE)
    const list = locations.subarray(readUint32(strike, 0))
    const end = Math.min(8 * readUint32(strike, 8), list.length)
    for (let at = 0; at < end; at += 8) {
      const first = readUint16(list, at)
      if (glyphId < first || glyphId > readUint16(list, at + 2)) continue
      const glyph = readCbdtGlyph(list.subarray(readUint32(list, at + 4)), data, glyphId, first)
      if (glyph) yield {...glyph, size: readUint8(strike, 45)}
      break
    }
  }
}

function readCbdtGlyph(
  subtable: Uint8Array,
  data: Uint8Array,
  glyphId: number,
  firstId: number
): Omit<StrikeGlyph, 'size'> | undefined {
  const metricsSize = METRICS_SIZES[readUint16(subtable, 2)]
  const [start = 0, end = 0] = locateInSubtable(subtable, glyphId, firstId)
  if (metricsSize === undefined || end <= start) return undefined
  const record = data.subarray(readUint32(subtable, 4)).subarray(start, end)
  const metrics = metricsSize === 0 ? subtable.subarray(12) : record
  const height = readUint8(metrics, 0)
  const y = readInt8(metrics, 3) - height
  return {
    mediaType: 'image/png',
    bytes: record.subarray(metricsSize + 4).subarray(0, readUint32(record, metricsSize)),
    area: {x: readInt8(metrics, 2), y, width: readUint8(metrics, 1), height}
  }
}

/** Where a glyph's record starts and ends, by each of the five index formats. */
function locateInSubtable(subtable: Uint8Array, glyphId: number, firstId: number): number[] {
  const index = glyphId - firstId
  const evenly = (place: number): number[] =>
    [place, place + 1].map((at) => at * readUint32(subtable, 8))
  const search = (countOffset: number, stride: number): number => {
    const count = Math.min(readUint32(subtable, countOffset), 0x10000)
    for (let place = 0; place < count; place++) {
      if (readUint16(subtable, countOffset + 4 + place * stride) === glyphId) return place
    }
    return -1
  }
  switch (readUint16(subtable, 0)) {
    case 1:
      return [index, index + 1].map((at) => readUint32(subtable, 8 + 4 * at))
    case 2:
      return evenly(index)
    case 3:
      return [index, index + 1].map((at) => readUint16(subtable, 8 + 2 * at))
    case 4: {
      const place = search(8, 4)
      return place < 0 ? [] : [place, place + 1].map((at) => readUint16(subtable, 14 + 4 * at))
    }
    case 5: {
      const place = search(20, 2)
      return place < 0 ? [] : evenly(place)
    }
    default:
      return []
  }
}

function* sbixGlyphs(tables: Tables, glyphId: number): Generator<StrikeGlyph> {
  const table = tables.get('sbix')
  if (!table) return
  for (let index = 0; index < Math.min(readUint32(table, 4), MOST_STRIKES); index++) {
    const strike = table.subarray(readUint32(table, 8 + 4 * index))
    const recordOf = (id: number): Uint8Array =>
      strike.subarray(readUint32(strike, 4 + 4 * id), readUint32(strike, 8 + 4 * id))
    let record = recordOf(glyphId)
    if (readTag(record, 4) === 'dupe') record = recordOf(readUint16(record, 8))
    const mediaType = MEDIA_TYPES[readTag(record, 4)]
    if (!mediaType) continue
    const bytes = record.subarray(8)
    const pixels = measure(bytes)
    if (!pixels) continue
    const area = {x: readInt16(record, 0), y: readInt16(record, 2), ...pixels}
    yield {mediaType, bytes, area, size: readUint16(strike, 0)}
  }
}

function measure(image: Uint8Array): {width: number; height: number} | undefined {
  try {
    const {width = 0, height = 0} = imageMeta(image)
    return {width, height}
  } catch {
    return undefined
  }
}
