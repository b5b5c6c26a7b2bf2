// What a colour glyph paints, in font units with y pointing up:
// https://learn.microsoft.com/typography/opentype/spec/colr

import type {Matrix, Point, Rectangle} from '../../base/geometry.js'

export interface GlyphColor {
  /** `#rrggbb`, or `undefined` for the colour of the text. */
  readonly hex: string | undefined
  readonly alpha: number
}

export interface GlyphStop extends GlyphColor {
  readonly offset: number
}

export interface Circle extends Point {
  readonly radius: number
}

interface Gradient {
  /** In the order of their offsets, which may lie outside 0 to 1. */
  readonly stops: readonly GlyphStop[]
  readonly spread: 'pad' | 'repeat' | 'reflect'
  /** From the gradient's coordinates to the glyph's. */
  readonly matrix: Matrix
}

export interface LinearFill extends Gradient {
  readonly type: 'linear'
  readonly from: Point
  readonly to: Point
}

export interface RadialFill extends Gradient {
  readonly type: 'radial'
  readonly from: Circle
  readonly to: Circle
}

export interface SweepFill extends Gradient {
  readonly type: 'sweep'
  readonly center: Point
  /** In radians, anticlockwise. */
  readonly from: number
  readonly to: number
}

/** It covers all that the clips around it leave. */
export type Fill = ({readonly type: 'solid'} & GlyphColor) | LinearFill | RadialFill | SweepFill

export interface Clip {
  readonly type: 'clip'
  readonly path: string
  readonly paints: ColorPaint[]
}

export interface Composite {
  readonly type: 'composite'
  /** The name of a Porter-Duff operator or a blend mode, such as `SRC_IN`. */
  readonly mode: string
  readonly source: readonly ColorPaint[]
  readonly backdrop: readonly ColorPaint[]
}

export interface Bitmap {
  readonly type: 'bitmap'
  readonly mediaType: string
  readonly bytes: Uint8Array
  /** From its lower left corner. */
  readonly area: Rectangle
}

export type ColorPaint = Fill | Clip | Composite | Bitmap
