import type {Color} from './paint.js'

/** The line of an arrow, and what an inline `<svg>` inherits. */
export interface StrokeStyle {
  readonly stroke: Color | 'none'
  readonly strokeWidth: number
  readonly strokeDasharray: readonly number[]
}
