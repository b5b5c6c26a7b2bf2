// https://www.w3.org/TR/WOFF2/
// Layout cannot wait, and the decoders on npm are either native or asynchronous.

import {type FaceTables, readTag, readUint16, readUint32} from '../fonts/sfnt.js'
import {type Glyphs, rebuildGlyphs, rebuildMetrics} from './glyphs.js'
import {Reader} from './streams.js'

/** Throws if the data is damaged, or holds more than `size` bytes. */
export type Decompress = (data: Uint8Array, size: number) => Uint8Array

interface Table {
  readonly tag: string
  readonly storedLength: number
  isTransformed: boolean
  data: Uint8Array
  glyphs?: Glyphs
}

interface Face {
  readonly version: number
  readonly tables: readonly Table[]
}

const HEADER_SIZE = 48
/** Browsers refuse a file that grows by more. */
const MOST_COMPRESSION = 100
/** Where `hhea` has it. */
const METRIC_COUNT = 34
const TOO_LARGE = 'The tables are too large'

/** Four letters for each. An entry whose number is beyond these spells its tag out. */
const KNOWN_TAGS =
  'cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDTEBLCgasphdmxkernLTSH' +
  'PCLTVDMXvheavmtxBASEGDEFGPOSGSUBEBSCJSTFMATHCBDTCBLCCOLRCPALSVG sbixacntavarbdatbloc' +
  'bslncvarfdscfeatfmtxfvargvarhstyjustlcarmortmorxopbdproptrakZapfSilfGlatGlocFeatSill'

/** Throws if the file is damaged, or its tables have over `maxSize` bytes. */
export function readWoff2(file: Uint8Array, brotli: Decompress, maxSize: number): FaceTables[] {
  if (readUint32(file, 8) !== file.length) throw new RangeError('The file has the wrong length')
  const reader = new Reader(file.subarray(HEADER_SIZE))
  const tables = Array.from({length: readUint16(file, 12)}, () => readEntry(reader))
  const faces =
    readTag(file, 4) === 'ttcf'
      ? readCollection(reader, tables)
      : [{version: readUint32(file, 4), tables}]

  const size = tables.reduce((sum, {storedLength}) => sum + storedLength, 0)
  if (size > Math.min(maxSize, MOST_COMPRESSION * file.length)) throw new RangeError(TOO_LARGE)
  const stream = new Reader(brotli(reader.bytes(readUint32(file, 20)), size))
  for (const table of tables) table.data = stream.bytes(table.storedLength)

  let room = maxSize - size
  return faces.map((face) => {
    room -= undoTransforms(face.tables, room)
    return {...face, tables: new Map(face.tables.map(({tag, data}) => [tag, data]))}
  })
}

/** Works in place, since the faces of a collection share tables. Gives the bytes that it added. */
function undoTransforms(tables: readonly Table[], room: number): number {
  const [glyf, hhea] = ['glyf', 'hhea'].map((name) => tables.find(({tag}) => tag === name))
  if (glyf?.isTransformed) glyf.glyphs = rebuildGlyphs(glyf.data, glyf.storedLength + room)
  let growth = 0
  for (const table of tables) {
    if (!table.isTransformed) continue
    if (!glyf?.glyphs) throw new RangeError('A transform lacks the glyphs')
    if (table.tag === 'glyf' || table.tag === 'loca') table.data = glyf.glyphs[table.tag]
    else if (table.tag !== 'hmtx') throw new RangeError('The transform is unknown')
    else table.data = rebuildMetrics(table.data, readUint16(hhea?.data, METRIC_COUNT), glyf.glyphs)
    table.isTransformed = false
    growth += table.data.length - table.storedLength
    if (growth > room) throw new RangeError(TOO_LARGE)
  }
  return growth
}

function readEntry(reader: Reader): Table {
  const flags = reader.uint8()
  const start = 4 * (flags & 0x3f)
  const tag = KNOWN_TAGS.slice(start, start + 4) || reader.tag()
  // Version 0 transforms `glyf` and `loca`, and leaves all other tables as they are.
  const isTransformed = (flags >> 6 === 0) === (tag === 'glyf' || tag === 'loca')
  const originalLength = reader.base128()
  const storedLength = isTransformed ? reader.base128() : originalLength
  return {tag, storedLength, isTransformed, data: new Uint8Array()}
}

function readCollection(reader: Reader, tables: readonly Table[]): Face[] {
  const readTable = (): Table => {
    const table = tables[reader.packedUint16()]
    if (!table) throw new RangeError('A face names a table that the file lacks')
    return table
  }
  // The version of the collection's header only tells whether it was signed.
  reader.uint32()
  return Array.from({length: reader.packedUint16()}, () => {
    const length = reader.packedUint16()
    return {version: reader.uint32(), tables: Array.from({length}, readTable)}
  })
}
