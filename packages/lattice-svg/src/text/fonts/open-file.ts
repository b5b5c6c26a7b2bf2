import {BoundedCache} from '../../base/bounded-cache.js'
import type {LoadResult} from '../../resources/loader.js'
import {Blob, Face} from '../harfbuzz/face.js'
import {describeFace, isComplete} from './description.js'
import {FontFile} from './font-file.js'
import {readDirectories, type TableRecord} from './sfnt.js'
import {Handle} from './shaper-memory.js'

/** The faces of a file, or why it has none, as a clause that can follow "Cannot load X: ". */
export type OpenResult =
  {readonly faces: readonly [FontFile, ...FontFile[]]} | {readonly failure: string}

/** Turns WOFF and WOFF2 into the font that they hold, and gives other bytes as they are. */
export type Unpack = (bytes: Uint8Array) => LoadResult

export const DAMAGED = {failure: 'the font is damaged or cut short'}

const KEY_BYTES = 256
const MAX_SHARED_BYTES = 128 * 1024 * 1024
/** A small file weighs this much, so that at most 32 are kept. */
const LEAST_WEIGHT = MAX_SHARED_BYTES / 32
const SAMPLED_CHARACTERS = 100

/** Documents that name the same font share its tables and outlines. */
const sharedFiles = new BoundedCache<string, {bytes: Uint8Array; result: OpenResult}>(
  MAX_SHARED_BYTES
)

export function openFontFile(loaded: LoadResult, unpack: Unpack): OpenResult {
  if ('failure' in loaded) return loaded
  const {bytes} = loaded
  const key = `${bytes.length} ${String.fromCharCode(...bytes.subarray(0, KEY_BYTES))}`
  const known = sharedFiles.get(key)
  if (known && haveEqualBytes(known.bytes, bytes)) return known.result
  const unpacked = unpack(bytes)
  if ('failure' in unpacked) return unpacked
  const weight = Math.max(LEAST_WEIGHT, unpacked.bytes.length)
  return sharedFiles.set(key, {bytes, result: readFaces(unpacked.bytes)}, weight).result
}

function readFaces(bytes: Uint8Array): OpenResult {
  const directories = readDirectories((offset, length) => bytes.subarray(offset, offset + length))
  if (directories.length === 0) return {failure: 'it is not a TrueType, OpenType or WOFF font'}
  const blob = new Handle(() => new Blob(bytes))
  const [first, ...rest] = directories.flatMap((directory, index) => {
    const tables = tablesOf(bytes, directory)
    const hasTable = (tag: string): boolean => tables.has(tag)
    if (!isComplete(hasTable)) return []
    const face = new Handle(() => new Face(blob.value, index))
    const description = describeFace(face.value, hasTable, tables)
    return new FontFile({bytes, index, face, tables, description})
  })
  if (!first) return DAMAGED
  if (hasOnlySvgGlyphs(first)) {
    return {
      failure: 'its glyphs are OpenType SVG, which Chromium lacks too; use a COLR build of it'
    }
  }
  return {faces: [first, ...rest]}
}

function tablesOf(
  bytes: Uint8Array,
  directory: ReadonlyMap<string, TableRecord>
): Map<string, Uint8Array> {
  const tables = new Map<string, Uint8Array>()
  for (const [tag, {offset, length}] of directory) {
    const table = bytes.subarray(offset, offset + length)
    if (table.length === length) tables.set(tag, table)
  }
  return tables
}

/** Such a font would draw nothing, and hide the fonts that can. */
function hasOnlySvgGlyphs(file: FontFile): boolean {
  if (!file.data.tables.has('SVG ') || file.description.hasColor) return false
  const sample = file.data.face.value.codePoints().slice(-SAMPLED_CHARACTERS)
  return sample.every((codePoint) => file.outline(file.glyphFor(codePoint) ?? 0) === '')
}

function haveEqualBytes(first: Uint8Array, second: Uint8Array): boolean {
  if (first === second) return true
  for (let index = 0; index < first.length; index++) {
    if (first[index] !== second[index]) return false
  }
  return true
}
