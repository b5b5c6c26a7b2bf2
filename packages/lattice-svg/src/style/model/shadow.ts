import type {Color} from './paint.js'

export interface Shadow {
  readonly color: Color
  readonly x: number
  readonly y: number
  /** The blur radius, which is twice the standard deviation. */
  readonly blur: number
}

export interface BoxShadow extends Shadow {
  readonly spread: number
  readonly isInset: boolean
}

/** The top shadow comes first. */
export interface ShadowStyle {
  readonly boxShadow: readonly BoxShadow[]
  readonly textShadow: readonly Shadow[]
}
