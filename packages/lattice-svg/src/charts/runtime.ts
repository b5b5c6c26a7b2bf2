// What charts need of Vega. `host/` provides it, so that this folder needs no Node.

import type {Limits} from '../base/limits.js'

/** The font of one of Vega's text marks. */
export interface TextMark {
  readonly font?: unknown
  readonly fontSize?: unknown
  readonly fontWeight?: unknown
  readonly fontStyle?: unknown
  /** The width at which Vega cuts the text short. */
  readonly limit?: unknown
}

export interface VegaHost {
  measure(mark: TextMark, text: string): number
  /** The text of a data file. Throws if there is none. */
  read(url: string): string
  warn(warning: string): void
}

export type VegaResult =
  {readonly svg: string} | {readonly failure: string} | {readonly exceeded: keyof Limits}

export interface VegaRuntime {
  /** Draws the JSON of `{spec, config}`. The specification's own `config` overrides that one. */
  run(json: string, host: VegaHost, limits: Limits): VegaResult
}

export type LoadVega = () => VegaRuntime | {failure: string}
