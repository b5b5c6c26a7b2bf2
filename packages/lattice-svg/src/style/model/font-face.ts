import type {LoadResult} from '../../resources/loader.js'

/** Both ends belong to it. */
export type Interval = readonly [minimum: number, maximum: number]

/** The angle of `italic`, and of `oblique` without one. */
export const ITALIC_SLANT = 14

/** What a face can be: its weights, its widths in percent and its clockwise slants in degrees. */
export interface FaceRanges {
  readonly weight: Interval
  readonly width: Interval
  readonly slant: Interval
}

/** The descriptors of `@font-face`. One that is left out is `auto` or `normal`. */
export interface FaceDescriptors extends Partial<FaceRanges> {
  readonly unicodeRange?: readonly Interval[]
  readonly features?: Readonly<Record<string, number>>
  readonly variations?: Readonly<Record<string, number>>
  /** These are factors of the font size. */
  readonly sizeAdjust?: number
  readonly ascent?: number
  readonly descent?: number
  readonly lineGap?: number
}

export type FaceSource =
  | {readonly type: 'local'; readonly name: string}
  /** `quoted` is the URL as it was written, for messages. */
  | {readonly type: 'url'; readonly reference: string; readonly quoted: string}

export interface FaceDefinition {
  readonly family: string
  /** Without those in a format that is not supported. */
  readonly sources: readonly FaceSource[]
  readonly descriptors: FaceDescriptors
}

/** An `@font-face` rule of one document. */
export interface DeclaredFace extends FaceDefinition {
  load(reference: string): LoadResult
  /** `cause` is a clause that can follow "Cannot load X: ". */
  reportFailure(cause: string): void
}
