// HarfBuzz's WebAssembly build leaves vertical metrics out, so they are read here:
// https://learn.microsoft.com/typography/opentype/spec/vmtx

import {readInt16, readUint16} from './sfnt.js'

/** The tables that place upright glyphs, in font units. */
export class VerticalMetrics {
  readonly #metrics: Uint8Array
  readonly #advanceCount: number
  readonly #origins = new Map<number, number>()
  readonly #defaultOrigin: number | undefined

  constructor(header: Uint8Array, metrics: Uint8Array, origins: Uint8Array | undefined) {
    this.#metrics = metrics
    this.#advanceCount = Math.max(1, readUint16(header, 34))
    if (!origins) return
    this.#defaultOrigin = readInt16(origins, 4)
    for (let offset = 8; offset < origins.length; offset += 4) {
      this.#origins.set(readUint16(origins, offset), readInt16(origins, offset + 2))
    }
  }

  advance(glyphId: number): number {
    return readUint16(this.#metrics, Math.min(glyphId, this.#advanceCount - 1) * 4)
  }

  /** How far the top of a glyph's advance lies over its baseline. */
  origin(glyphId: number, inkTop: number): number {
    if (this.#defaultOrigin !== undefined) return this.#origins.get(glyphId) ?? this.#defaultOrigin
    const count = this.#advanceCount
    const bearingOffset = glyphId < count ? glyphId * 4 + 2 : count * 4 + (glyphId - count) * 2
    return inkTop + readInt16(this.#metrics, bearingOffset)
  }
}
