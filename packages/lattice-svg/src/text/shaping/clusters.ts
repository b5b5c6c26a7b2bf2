import type {PositionedGlyph} from '../font.js'
import type {SizedFont} from '../fonts/sized-font.js'
import {type Feature, type ShapedGlyph, shape} from '../harfbuzz/shape.js'
import type {Shaper} from './shaper.js'

/** The glyphs of one or more characters that cannot be drawn apart. */
export interface Cluster {
  /** Of its first character, in the shaped text. */
  readonly offset: number
  readonly font: SizedFont
  /** From the cluster's left end on the baseline, or from its top on the centre line. */
  glyphs: PositionedGlyph[]
  advance: number
  /** The characters that were shaped. */
  text: string
  /** Whether the text on both sides keeps its glyphs when it is cut before this cluster. */
  isSafeToBreak: boolean
  isMissing: boolean
}

/** A range of text in one script. What lies around the range decides how its letters join. */
export interface ShapingRange {
  readonly text: string
  readonly start: number
  readonly end: number
  readonly script: string | undefined
  /** For text that stands in for other text: where each of its code units came from. */
  readonly sourceOffsets?: readonly number[]
}

/** HarfBuzz reads no further beyond a range than this. */
export const CONTEXT_LENGTH = 5

const MISSING_GLYPH = 0
const FIXED_ONE = 0x10000

const NO_GLYPHS: PositionedGlyph[] = []

const loneGlyphs = new Map<number, PositionedGlyph[]>()

export function shapeWithFont(range: ShapingRange, shaper: Shaper, font: SizedFont): Cluster[] {
  const contextStart = Math.max(0, range.start - CONTEXT_LENGTH)
  const context = range.text.slice(contextStart, range.end + CONTEXT_LENGTH)
  const glyphs = shape(font.face.file.shaper, {
    text: context,
    start: range.start - contextStart,
    end: range.end - contextStart,
    direction: shaper.direction,
    language: shaper.language,
    script: range.script,
    features: featuresFor(font, shaper)
  })
  const offsetOf = (index: number): number => range.sourceOffsets?.[index] ?? contextStart + index
  const starts: number[] = []
  const clusters = readClusters(glyphs, font, offsetOf, shaper.direction === 'upright', starts)
  if (shaper.direction === 'rtl') for (const list of [clusters, starts]) list.reverse()
  for (const [index, cluster] of clusters.entries()) {
    cluster.text = context.slice(starts[index], starts[index + 1] ?? range.end - contextStart)
  }
  return clusters
}

/** Those of the face's `@font-face` rule come first, so that the style's own win. */
function featuresFor({face}: SizedFont, {features}: Shaper): readonly Feature[] {
  const own = face.entry.descriptors.features
  return own ? [...Object.entries(own), ...features] : features
}

/** Adds to `starts` where each cluster begins in the text that was shaped. */
function readClusters(
  glyphs: readonly ShapedGlyph[],
  font: SizedFont,
  offsetOf: (index: number) => number,
  isUpright: boolean,
  starts: number[]
): Cluster[] {
  const clusters: Cluster[] = []
  let cluster: Cluster | undefined
  for (const glyph of glyphs) {
    const offset = offsetOf(glyph.cluster)
    if (cluster?.offset !== offset) {
      cluster = {
        offset,
        font,
        glyphs: NO_GLYPHS,
        advance: 0,
        text: '',
        isSafeToBreak: true,
        isMissing: false
      }
      clusters.push(cluster)
      starts.push(glyph.cluster)
    }
    if (!glyph.isSafeToBreak) cluster.isSafeToBreak = false
    if (glyph.id === MISSING_GLYPH) cluster.isMissing = true
    if (isUpright) addUprightGlyph(cluster, glyph)
    else addGlyph(cluster, glyph)
  }
  return clusters
}

/** Most clusters are one glyph at their origin, and share their list with all such. */
function append(cluster: Cluster, glyph: PositionedGlyph): void {
  const {glyphs} = cluster
  if (glyphs.length > 1) glyphs.push(glyph)
  else if (glyphs.length > 0 || glyph.x !== 0 || glyph.y !== 0) cluster.glyphs = [...glyphs, glyph]
  else {
    cluster.glyphs = loneGlyphs.get(glyph.id) ?? [glyph]
    loneGlyphs.set(glyph.id, cluster.glyphs)
  }
}

function addGlyph(cluster: Cluster, {id, xOffset, yOffset, xAdvance}: ShapedGlyph): void {
  const {font} = cluster
  const x = cluster.advance + toPixels(xOffset, font)
  append(cluster, {id, x, y: toPixels(0 - yOffset, font)})
  cluster.advance += toPixels(xAdvance, font)
}

function addUprightGlyph(cluster: Cluster, {id, xOffset, yOffset, yAdvance}: ShapedGlyph): void {
  const {face, size, metrics} = cluster.font
  const {shaper, verticalMetrics} = face.file
  const scale = size / face.unitsPerEm
  const x = xOffset * scale
  // HarfBuzz hangs every glyph from the ascender and advances by one em. What it adds to that
  // comes from the font's features.
  const shift = (-yOffset - shaper.hExtents().ascender) * scale
  const base = cluster.glyphs[0]
  if (yAdvance === 0) {
    append(cluster, {id, x, y: base ? base.y + size + shift : 0})
    return
  }
  // Chromium gives each glyph of a horizontal font the height of a line.
  let origin = metrics.ascent
  let advance = metrics.ascent + metrics.descent
  if (verticalMetrics) {
    origin = verticalMetrics.origin(id, shaper.glyphExtents(id)?.yBearing ?? 0) * scale
    advance = verticalMetrics.advance(id) * scale
  }
  append(cluster, {id, x, y: cluster.advance + origin + shift})
  cluster.advance += advance
}

function toPixels(units: number, font: SizedFont): number {
  return Math.round(units * font.advanceScale * FIXED_ONE) / FIXED_ONE
}
