// https://www.w3.org/TR/WOFF2/, with every table compressed as it is and none transformed.

import {brotliCompressSync, constants} from 'node:zlib'
import {readDirectories, readUint32} from '../text/fonts/sfnt.js'

interface Table {
  readonly tag: string
  readonly data: Uint8Array
}

const HEADER_SIZE = 48
const SFNT_HEADER_SIZE = 12
const SFNT_RECORD_SIZE = 16
const TAG_FOLLOWS = 0x3f
/** For `glyf` and `loca` the null transform is version 3, and for all others version 0. */
const UNTRANSFORMED_OUTLINES = 3 << 6
/** The highest levels take ten times as long for a few percent. */
const BROTLI_QUALITY = 9

/** Packs a TrueType or OpenType font as WOFF2. */
export function encodeWoff2(font: Uint8Array): Uint8Array {
  const read = (offset: number, length: number): Uint8Array =>
    font.subarray(offset, offset + length)
  const [records = []] = readDirectories(read)
  const tables = [...records].map(([tag, {offset, length}]) => ({tag, data: read(offset, length)}))
  const directory = Buffer.from(tables.flatMap(directoryEntry))
  const compressed = brotliCompressSync(Buffer.concat(tables.map(({data}) => data)), {
    params: {
      [constants.BROTLI_PARAM_MODE]: constants.BROTLI_MODE_FONT,
      [constants.BROTLI_PARAM_QUALITY]: BROTLI_QUALITY
    }
  })

  const file = Buffer.alloc(padded(HEADER_SIZE + directory.length + compressed.length))
  const tablesSize = tables.reduce((sum, {data}) => sum + SFNT_RECORD_SIZE + padded(data.length), 0)
  file.write('wOF2', 0, 'latin1')
  file.writeUInt32BE(readUint32(font, 0), 4)
  file.writeUInt32BE(file.length, 8)
  file.writeUInt16BE(tables.length, 12)
  file.writeUInt32BE(SFNT_HEADER_SIZE + tablesSize, 16)
  file.writeUInt32BE(compressed.length, 20)
  file.set(directory, HEADER_SIZE)
  file.set(compressed, HEADER_SIZE + directory.length)
  return file
}

function directoryEntry({tag, data}: Table): number[] {
  const transform = tag === 'glyf' || tag === 'loca' ? UNTRANSFORMED_OUTLINES : 0
  return [TAG_FOLLOWS | transform, ...Buffer.from(tag, 'latin1'), ...base128(data.length)]
}

function base128(value: number): number[] {
  const bytes = [value & 0x7f]
  for (let rest = value >>> 7; rest > 0; rest >>>= 7) bytes.unshift(0x80 | (rest & 0x7f))
  return bytes
}

function padded(size: number): number {
  return Math.ceil(size / 4) * 4
}
