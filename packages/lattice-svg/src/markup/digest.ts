/** A quick 64-bit fingerprint of text. It tells content apart and is no defence against forgery. */
export class Digest {
  #low = 0x811c9dc5
  #high = 0x1505

  add(text: string): this {
    let low = this.#low
    let high = this.#high
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index)
      low = Math.imul(low ^ unit, 0x01000193)
      high = Math.imul(high ^ (high >>> 15) ^ unit, 0x5bd1e995)
    }
    this.#low = Math.imul(low ^ text.length, 0x01000193)
    this.#high = high
    return this
  }

  /** Fourteen letters and digits, of which the last are the best mixed. */
  toString(): string {
    return base36(this.#low) + base36(this.#high ^ (this.#low >>> 7))
  }
}

export function fingerprint(text: string): string {
  return new Digest().add(text).toString()
}

function base36(value: number): string {
  return (value >>> 0).toString(36).padStart(7, '0')
}
