import * as harfbuzz from 'harfbuzzjs'
import {BoundedCache} from '../bounded-cache.js'
import {readUint16, VerticalMetrics} from './vertical-metrics.js'

/** In font units, with both ascent and descent positive. */
export interface DesignMetrics {
  readonly ascent: number
  readonly descent: number
  readonly lineGap: number
  readonly xHeight: number
  readonly capHeight: number
  readonly underlineOffset: number
  readonly underlineThickness: number
}

const SFNT_SIGNATURES = ['\0\x01\0\0', 'OTTO', 'true', 'ttcf']
const REQUIRED_TABLES = ['cmap', 'head', 'hhea', 'hmtx', 'maxp']
const GLYPH_TABLES = ['glyf', 'CFF ', 'CFF2', 'CBDT', 'sbix']
const TABLE_DIRECTORY_BYTES = 256
const MAX_SHARED_BYTES = 128 * 1024 * 1024
const MAX_OUTLINE_CHARACTERS = 4_000_000

/** The tables of a font, held in HarfBuzz's memory until this object is collected. */
export class FontFile {
  readonly bytes: Uint8Array
  readonly shaper: harfbuzz.Font
  readonly unitsPerEm: number
  readonly weight: number
  readonly isItalic: boolean
  readonly verticalMetrics: VerticalMetrics | undefined
  readonly #face: harfbuzz.Face
  readonly #outlines = new BoundedCache<number, string>(MAX_OUTLINE_CHARACTERS)

  constructor(bytes: Uint8Array) {
    this.bytes = bytes
    this.#face = new harfbuzz.Face(new harfbuzz.Blob(bytes))
    this.shaper = new harfbuzz.Font(this.#face)
    this.unitsPerEm = this.#face.upem
    this.weight = readUint16(this.#face.referenceTable('OS/2'), 4) || 400
    this.isItalic = (readUint16(this.#face.referenceTable('head'), 44) & 2) !== 0
    this.verticalMetrics = this.#readVerticalMetrics()
  }

  hasTable(tag: string): boolean {
    return this.#face.referenceTable(tag) !== undefined
  }

  hasPositioningFeature(tag: string): boolean {
    return this.#face.getTableFeatureTags('GPOS').includes(tag)
  }

  glyphFor(codePoint: number): number | undefined {
    return this.shaper.nominalGlyph(codePoint)
  }

  outline(glyphId: number): string {
    const known = this.#outlines.get(glyphId)
    if (known !== undefined) return known
    const path = this.shaper.glyphToPath(glyphId)
    return this.#outlines.set(glyphId, path, path.length + 1)
  }

  designMetrics(): DesignMetrics {
    const {ascender, descender, lineGap} = this.shaper.hExtents()
    const {X_HEIGHT, CAP_HEIGHT, UNDERLINE_OFFSET, UNDERLINE_SIZE} = harfbuzz.MetricsTag
    const metric = (tag: harfbuzz.MetricsTag): number =>
      this.shaper.getMetricPositionWithFallback(tag)
    return {
      ascent: ascender,
      descent: -descender,
      lineGap,
      xHeight: metric(X_HEIGHT),
      capHeight: metric(CAP_HEIGHT),
      underlineOffset: -metric(UNDERLINE_OFFSET),
      underlineThickness: metric(UNDERLINE_SIZE)
    }
  }

  #readVerticalMetrics(): VerticalMetrics | undefined {
    // Copies, since a view of HarfBuzz's memory is void once that grows.
    const [header, metrics, origins] = ['vhea', 'vmtx', 'VORG'].map((tag) =>
      this.#face.referenceTable(tag)?.slice()
    )
    return header && metrics && new VerticalMetrics(header, metrics, origins)
  }
}

// HarfBuzz's memory is freed only between turns of the event loop, so a loop that makes a library
// for each document would fill it with copies of one font if equal files were not shared.
const sharedFiles = new BoundedCache<string, FontFile>(MAX_SHARED_BYTES)

/** The font in `bytes`, or why there is none, as a clause that can follow "Cannot load X: ". */
export function openFontFile(bytes: Uint8Array): FontFile | {readonly failure: string} {
  const directory = String.fromCharCode(...bytes.subarray(0, TABLE_DIRECTORY_BYTES))
  if (!SFNT_SIGNATURES.includes(directory.slice(0, 4))) {
    return {failure: 'it is not a TrueType or OpenType font'}
  }
  const key = `${bytes.length} ${directory}`
  let file = sharedFiles.get(key)
  if (!file || !haveEqualBytes(file.bytes, bytes)) {
    file = sharedFiles.set(key, new FontFile(bytes), bytes.length)
  }
  return isComplete(file) ? file : {failure: 'the font is damaged or cut short'}
}

function isComplete(file: FontFile): boolean {
  const has = (tag: string): boolean => file.hasTable(tag)
  return REQUIRED_TABLES.every(has) && GLYPH_TABLES.some(has)
}

function haveEqualBytes(first: Uint8Array, second: Uint8Array): boolean {
  if (first === second) return true
  for (let index = 0; index < first.length; index++) {
    if (first[index] !== second[index]) return false
  }
  return true
}
