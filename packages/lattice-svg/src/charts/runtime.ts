// What charts need of their libraries. `host/` provides it, so that this folder needs no Node.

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

export type DrawResult =
  {readonly svg: string} | {readonly failure: string} | {readonly exceeded: keyof Limits}

export interface VegaRuntime {
  /** Draws the JSON of `{spec, config}`. The specification's own `config` overrides that one. */
  run(json: string, host: VegaHost, limits: Limits): DrawResult
}

export type LoadVega = () => VegaRuntime | {failure: string}

/** Draws Mermaid's text with beautiful-mermaid, which takes these options. `missing` is a clause. */
export type DrawDiagram = (
  text: string,
  options: object,
  limits: Limits
) => DrawResult | {readonly missing: string}
