/** A min-content and a max-content size. */
export interface IntrinsicSizes {
  readonly min: number
  readonly max: number
}
