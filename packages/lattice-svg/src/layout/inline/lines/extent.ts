// How far text reaches over and under its baseline: https://drafts.csswg.org/css2/#leading
import type {ComputedStyle} from '../../../style/computed-style.js'
import type {Font} from '../../../text/font.js'
import {snap} from '../../sizing/units.js'
import {isVerticalTypography} from '../paragraph/items.js'

export interface Extent {
  readonly ascent: number
  readonly descent: number
}

export type Baseline = 'alphabetic' | 'central'

export const NO_EXTENT: Extent = {ascent: 0, descent: 0}

export function dominantBaseline(style: ComputedStyle): Baseline {
  const isCentral = isVerticalTypography(style) && style.textOrientation !== 'sideways'
  return isCentral ? 'central' : 'alphabetic'
}

export function sizeOf({ascent, descent}: Extent): number {
  return ascent + descent
}

/** The extent that holds both, where the baseline of `second` lies `shift` further under. */
export function unite(first: Extent, second: Extent, shift = 0): Extent {
  return {
    ascent: Math.max(first.ascent, second.ascent - shift),
    descent: Math.max(first.descent, second.descent + shift)
  }
}

export function centered(size: number): Extent {
  const descent = snap(size / 2)
  return {ascent: size - descent, descent}
}

export function contentArea({metrics}: Font, baseline: Baseline): Extent {
  if (baseline === 'alphabetic') return metrics
  const descent = Math.floor(sizeOf(metrics) / 2)
  return {ascent: sizeOf(metrics) - descent, descent}
}

export function roundToStep(pixels: number): number {
  return Math.round(pixels * 64) / 64
}

export function usedLineHeight({lineHeight, fontSize}: ComputedStyle, {metrics}: Font): number {
  if (lineHeight === 'normal') return sizeOf(metrics) + metrics.lineGap
  if (typeof lineHeight === 'number') return roundToStep(lineHeight)
  return snap(roundToStep(fontSize) * lineHeight.factor)
}

/** The content area with half the leading on each side. Over it, Chromium adds whole pixels. */
export function withLeading(font: Font, style: ComputedStyle, baseline: Baseline): Extent {
  const area = contentArea(font, baseline)
  const lineHeight = usedLineHeight(style, font)
  const ascent = area.ascent + Math.floor(snap((lineHeight - sizeOf(area)) / 2))
  return {ascent, descent: lineHeight - ascent}
}
