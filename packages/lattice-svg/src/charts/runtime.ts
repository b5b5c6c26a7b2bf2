// What charts need of Vega. `host/` provides it, so that this folder needs no Node.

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

export interface VegaRuntime {
  /** Compiles and runs a Vega-Lite specification, whose own `config` overrides the given one. */
  draw(spec: object, config: object, host: VegaHost): {svg: string} | {failure: string}
}

export type LoadVega = () => VegaRuntime | {failure: string}
