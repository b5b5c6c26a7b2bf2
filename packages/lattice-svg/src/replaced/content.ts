import type {Element} from 'hast'
import type {Size} from '../base/geometry.js'
import type {DrawingStyles} from '../style/drawing-styles.js'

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
  readonly pageStyles?: DrawingStyles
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
  /** The side that MathJax's options put a display formula on, in place of the centre. */
  readonly side: 'left' | 'right' | undefined
  /** The space that `displayIndent` leaves on either side. */
  readonly margins: {readonly left: number; readonly right: number}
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
  readonly shape:
    | 'disc'
    | 'circle'
    | 'square'
    | 'disclosure-open'
    | 'disclosure-closed'
    | 'checkbox'
    | 'checked-checkbox'
}

/** The sizes of a box's content in pixels, without padding and border. */
export interface Measurement {
  readonly minContentWidth: number
  readonly maxContentWidth: number
  readonly height: number
}

/** Content that code measures, and draws at the size that layout gives it. */
export interface CallbackContent {
  readonly kind: 'callback'
  /** May be called many times. Without a width, the height is that at the max-content width. */
  measure(availableWidth: number | undefined): Measurement
  draw(size: Size): VectorImage | undefined
}

/** Such content is sized by its natural dimensions. The other kinds stretch as a block does. */
export function isImageLike(
  content: ReplacedContent
): content is RasterImage | VectorImage | Widget {
  return content.kind !== 'formula' && content.kind !== 'callback'
}

export type ReplacedContent = RasterImage | VectorImage | Formula | Widget | CallbackContent
