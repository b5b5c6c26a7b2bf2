/** A length that needs a basis: a percentage, or a math function that holds one. */
export interface RelativeLength {
  /** The number before `%` when the value is a plain percentage. */
  readonly percent: number | undefined
  resolve(basis: number): number
}

/** A number is a length in pixels. */
export type LengthPercentage = number | RelativeLength

export function percentage(percent: number): RelativeLength {
  return {percent, resolve: (basis: number): number => (basis * percent) / 100}
}

export function resolveLength(length: LengthPercentage, basis: number): number {
  return typeof length === 'number' ? length : length.resolve(basis)
}
