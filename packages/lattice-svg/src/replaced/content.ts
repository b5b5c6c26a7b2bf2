import type {Element} from 'hast'

/** https://drafts.csswg.org/css-images-3/#natural-dimensions, in pixels. */
export interface NaturalDimensions {
  readonly width: number | undefined
  readonly height: number | undefined
  readonly ratio: number | undefined
}

export interface RasterImage {
  readonly kind: 'raster'
  readonly natural: NaturalDimensions
  readonly mediaType: string
  readonly bytes: Uint8Array
  /** The EXIF orientation, 1 to 8, that paint has to apply: `bytes` no longer states it. */
  readonly orientation?: number
}

/** An inline `<svg>` or an SVG file. */
export interface VectorImage {
  readonly kind: 'vector'
  readonly natural: NaturalDimensions
  readonly svg: Element
  /** An inline `<svg>` inherits the text colour and sees the ids of its page; a file does not. */
  readonly isInline: boolean
  findById(id: string): Element | undefined
}

/** Typeset TeX, at the size that suits the font around it. */
export interface Formula {
  readonly kind: 'formula'
  readonly tex: string
  readonly isDisplay: boolean
  /** With `fillsWidth`, the least width at which the equation clears its number. */
  readonly width: number
  readonly height: number
  /** How much of the height lies below the baseline. */
  readonly depth: number
  /** A numbered equation spans its box, with the number at the edge. */
  readonly fillsWidth: boolean
  readonly svg: Element
  /** The pixels in one `ex` of the SVG's own lengths. */
  readonly exSize: number
  /** With `fillsWidth` the SVG has no `viewBox`, and this many pixels in one of its user units. */
  readonly unitSize?: number
  findById(id: string): Element | undefined
}

/** A shape that browsers draw without a font. It fills its content box. */
export interface Widget {
  readonly kind: 'widget'
  readonly natural: NaturalDimensions
  readonly shape: 'disc' | 'circle' | 'square' | 'checkbox' | 'checked-checkbox'
}

export type ReplacedContent = RasterImage | VectorImage | Formula | Widget
