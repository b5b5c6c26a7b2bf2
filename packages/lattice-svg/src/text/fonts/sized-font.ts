import type {Font, FontFace, FontMetrics} from '../font.js'
import type {FontFile} from './font-file.js'

export interface LoadedFace extends FontFace {
  readonly file: FontFile
}

/** A font as the shaper sees it. */
export interface SizedFont extends Font {
  readonly face: LoadedFace
  /** Pixels for each font unit of an advance. */
  readonly advanceScale: number
}

export interface FontRequest {
  readonly size: number
  readonly weight: number
  readonly isItalic: boolean
}

const BOLD_THRESHOLD = 600
const FIXED_ONE = 0x10000
const DIGIT_ZERO = 0x30

export function createSizedFont(face: LoadedFace, request: FontRequest): SizedFont {
  // Chromium keeps two decimals of a font size, and its rasteriser scales by a 16.16 factor from
  // a size in 64ths. Whether a line fits exactly depends on these roundings.
  const size = Math.floor(Math.fround(Math.fround(request.size) * 100)) / 100
  const factor = Math.round((Math.floor(size * 64) * FIXED_ONE) / face.unitsPerEm)
  const advanceScale = factor / FIXED_ONE / 64
  return {
    face,
    size,
    advanceScale,
    metrics: scaleMetrics(face.file, size, advanceScale),
    isSyntheticBold:
      request.weight >= BOLD_THRESHOLD && Math.max(face.weight, face.file.weight) < BOLD_THRESHOLD,
    isSyntheticItalic: request.isItalic && !face.isItalic && !face.file.isItalic
  }
}

function scaleMetrics(file: FontFile, size: number, advanceScale: number): FontMetrics {
  const design = file.designMetrics()
  const scale = size / file.unitsPerEm
  const zero = file.glyphFor(DIGIT_ZERO)
  return {
    ascent: Math.round(design.ascent * scale),
    descent: Math.round(design.descent * scale),
    lineGap: Math.round(design.lineGap * scale),
    xHeight: design.xHeight * scale,
    capHeight: design.capHeight * scale,
    zeroAdvance: zero === undefined ? size / 2 : file.shaper.glyphHAdvance(zero) * advanceScale,
    underlineOffset: design.underlineOffset * scale,
    underlineThickness: design.underlineThickness * scale
  }
}
