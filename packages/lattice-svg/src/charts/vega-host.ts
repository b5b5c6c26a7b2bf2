// Vega's way to our fonts and to the document's files.
import type {FontChoice, InheritedFont} from '../replaced/callback.js'
import {isDataUrl} from '../resources/data-url.js'
import type {ResourceLoader} from '../resources/loader.js'
import type {TextMark, VegaHost} from './runtime.js'

const VEGA_FONT_SIZE = 11

const WHERE_DATA_GOES = 'Put the data in `values`, or in a file beneath the document’s folder'

export class ChartHost implements VegaHost {
  readonly warnings = new Set<string>()
  /** Vega goes on without data that it cannot load, and would draw an empty chart. */
  failure: string | undefined
  readonly #font: InheritedFont
  readonly #loader: ResourceLoader

  constructor(font: InheritedFont, loader: ResourceLoader) {
    this.#font = font
    this.#loader = loader
  }

  measure(mark: TextMark, text: string): number {
    const width = this.#font.measure(text, fontOf(mark))
    const limit = Number(mark.limit)
    return limit > 0 ? Math.min(width, limit) : width
  }

  read(url: string): string {
    const loaded = this.#loader.load(url, 'data')
    const text = 'bytes' in loaded ? decode(loaded.bytes) : undefined
    if (text !== undefined) return text
    const name = isDataUrl(url) ? 'data URL' : `data \`${url}\``
    const cause = 'failure' in loaded ? loaded.failure : 'it is not UTF-8'
    this.failure ??= `its ${name} cannot be loaded, as ${cause}. ${WHERE_DATA_GOES}`
    throw new Error(this.failure)
  }

  warn(warning: string): void {
    if (warning.startsWith('Data ingestion failed')) this.failure ??= warning
    // A still picture has no window to listen to.
    else if (!warning.startsWith('Can not resolve event source')) this.warnings.add(warning)
  }
}

function decode(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', {fatal: true}).decode(bytes)
  } catch {
    return undefined
  }
}

/** What a mark does not state, its SVG inherits. */
function fontOf({font, fontSize, fontWeight, fontStyle}: TextMark): Partial<FontChoice> {
  const weight = fontWeight === 'bold' ? 700 : fontWeight === 'normal' ? 400 : Number(fontWeight)
  return {
    family: font ? String(font) : 'sans-serif',
    size: Math.max(0, Number(fontSize ?? VEGA_FONT_SIZE) || 0),
    weight: weight > 0 ? weight : undefined,
    style: fontStyle ? (fontStyle === 'normal' ? 'normal' : 'italic') : undefined
  }
}
