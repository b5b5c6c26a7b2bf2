/**
 * A bound on work that input can multiply, as rules times elements. It has a large reserve and grows
 * with each element, so no real document meets it and the total stays linear in the input.
 */
export class Allowance {
  #left: number
  readonly #share: number

  constructor(reserve: number, share: number) {
    this.#left = reserve
    this.#share = share
  }

  /** By default one element's share. */
  earn(amount: number = this.#share): void {
    this.#left += amount
  }

  /** Takes nothing, and gives `false`, when less than the amount is left. */
  spend(amount: number): boolean {
    if (amount > this.#left) return false
    this.#left -= amount
    return true
  }
}
