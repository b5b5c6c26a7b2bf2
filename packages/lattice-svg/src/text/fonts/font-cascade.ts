import type {SizedFont} from './sized-font.js'

let cascadeCount = 0

/** The fonts that a style tries for each cluster, in order. Each is opened when first reached. */
export class FontCascade {
  /** Tells cascades apart in the keys of caches. */
  readonly id = cascadeCount++
  readonly primary: SizedFont
  /** Whether any name of the `font-family` list is a known family. */
  readonly hasRequestedFamily: boolean
  readonly #opened: SizedFont[]
  readonly #remaining: Iterator<SizedFont>

  constructor(fonts: Iterator<SizedFont>, hasRequestedFamily: boolean) {
    const first = fonts.next()
    if (first.done) throw new Error('Cannot draw text: not even a default font could be loaded')
    this.primary = first.value
    this.hasRequestedFamily = hasRequestedFamily
    this.#opened = [first.value]
    this.#remaining = fonts
  }

  at(index: number): SizedFont | undefined {
    while (index >= this.#opened.length) {
      const next = this.#remaining.next()
      if (next.done) return undefined
      this.#opened.push(next.value)
    }
    return this.#opened[index]
  }
}
