import * as harfbuzz from 'harfbuzzjs'
import {BoundedCache} from '../bounded-cache.js'
import {readBitmapGlyph} from '../color/bitmaps.js'
import type {ColorPaint} from '../color/color-paint.js'
import {readLayeredGlyph} from '../color/layers.js'
import type {FaceDescription} from './description.js'
import {Handle, withTemporaries} from './shaper-memory.js'
import {VerticalMetrics} from './vertical-metrics.js'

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

/** A value for each axis that is not at its default. */
export type Variations = Readonly<Record<string, number>>

/** One face of a TrueType or OpenType file. */
export interface FaceData {
  /** Of the whole file, unpacked. */
  readonly bytes: Uint8Array
  /** Its place in a collection. */
  readonly index: number
  readonly face: Handle<harfbuzz.Face>
  readonly tables: ReadonlyMap<string, Uint8Array>
  readonly description: FaceDescription
}

const MAX_OUTLINE_CHARACTERS = 4_000_000
const MAX_INSTANCES = 64

/** A face at one point of its axes. */
export class FontFile {
  readonly data: FaceData
  readonly variations: Variations
  readonly unitsPerEm: number
  readonly verticalMetrics: VerticalMetrics | undefined
  readonly #shaper = new Handle(() => this.#createShaper())
  readonly #outlines = new BoundedCache<number, string>(MAX_OUTLINE_CHARACTERS)
  readonly #instances = new BoundedCache<string, FontFile>(MAX_INSTANCES)
  #substitutions: ReadonlySet<string> | undefined

  constructor(data: FaceData, variations: Variations = {}) {
    this.data = data
    this.variations = variations
    this.unitsPerEm = data.face.value.upem
    const [header, metrics, origins] = ['vhea', 'vmtx', 'VORG'].map((tag) => data.tables.get(tag))
    this.verticalMetrics = header && metrics && new VerticalMetrics(header, metrics, origins)
  }

  /** It must not be kept beyond the document at hand. */
  get shaper(): harfbuzz.Font {
    // Its face has to stay open for as long as it does.
    this.data.face.keep()
    return this.#shaper.value
  }

  #createShaper(): harfbuzz.Font {
    const font = new harfbuzz.Font(this.data.face.value)
    const settings = Object.entries(this.variations)
    if (settings.length > 0)
      font.setVariations(settings.map(([tag, value]) => new harfbuzz.Variation(tag, value)))
    return font
  }

  get description(): FaceDescription {
    return this.data.description
  }

  /** The instance that is nearest to these values. Axes that the face lacks are left out. */
  instanceAt(wanted: Variations): FontFile {
    const settings = Object.entries(this.description.axes).flatMap(([tag, axis]) => {
      const value = Math.min(Math.max(wanted[tag] ?? axis.default, axis.min), axis.max)
      return value === axis.default ? [] : [[tag, value] as const]
    })
    if (settings.length === 0) return this
    const key = settings.join()
    return (
      this.#instances.get(key) ??
      this.#instances.set(key, new FontFile(this.data, Object.fromEntries(settings)))
    )
  }

  hasPositioningFeature(tag: string): boolean {
    return this.data.face.value.getTableFeatureTags('GPOS').includes(tag)
  }

  hasSubstitutionFeature(tag: string): boolean {
    this.#substitutions ??= new Set(this.data.face.value.getTableFeatureTags('GSUB'))
    return this.#substitutions.has(tag)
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

  colorGlyph(glyphId: number): readonly ColorPaint[] | undefined {
    if (!this.description.hasColor) return undefined
    return (
      withTemporaries(() => readLayeredGlyph(this.shaper, glyphId)) ??
      readBitmapGlyph(this.data.tables, this.unitsPerEm, glyphId)
    )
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
}
