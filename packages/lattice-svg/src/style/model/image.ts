import type {AbsoluteColor, InterpolationMethod} from './color.js'
import type {LengthPercentage} from './length.js'
import type {LengthPair} from './paint.js'

/** Positions are in pixels, or in degrees in a conic gradient. */
export interface ColorStop {
  readonly color: AbsoluteColor | 'currentcolor'
  readonly position: LengthPercentage | undefined
  /** Where the colour is halfway from that of the stop before. */
  readonly hint: LengthPercentage | undefined
}

export interface GradientColors {
  /** At least one. */
  readonly stops: readonly ColorStop[]
  readonly interpolation: InterpolationMethod
  readonly repeats: boolean
}

/** The signs of the way from a box's centre to one of its corners. */
export interface Corner {
  readonly x: 1 | -1
  readonly y: 1 | -1
  /** The gradient line is the box's diagonal, as in the prefixed syntax. */
  readonly isOnDiagonal?: true
}

export interface LinearGradient extends GradientColors {
  readonly type: 'linear'
  /** Degrees clockwise from up, or the corner that it runs to. */
  readonly direction: number | Corner
}

export type RadialExtent = `${'closest' | 'farthest'}-${'side' | 'corner'}`

export interface RadialGradient extends GradientColors {
  readonly type: 'radial'
  readonly shape: 'circle' | 'ellipse'
  readonly size: RadialExtent | LengthPair
  readonly center: LengthPair
}

export interface ConicGradient extends GradientColors {
  readonly type: 'conic'
  /** Degrees clockwise from up. */
  readonly from: number
  readonly center: LengthPair
}

export type Gradient = LinearGradient | RadialGradient | ConicGradient

export interface UrlImage {
  readonly type: 'url'
  readonly url: string
  /** The pixels of a raster image in one CSS pixel. */
  readonly resolution: number
}

export type CssImage = UrlImage | Gradient
