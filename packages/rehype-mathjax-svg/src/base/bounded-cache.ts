/** A cache that forgets what was used longest ago once its entries weigh more than its capacity. */
export class BoundedCache<Value> {
  readonly #entries = new Map<string, {value: Value; weight: number; round: number}>()
  readonly #capacity: number
  #weight = 0
  #round = 0

  constructor(capacity: number) {
    this.#capacity = capacity
  }

  get(key: string): Value | undefined {
    const entry = this.#entries.get(key)
    if (!entry) return undefined
    this.#entries.delete(key)
    this.#entries.set(key, entry)
    entry.round = this.#round
    return entry.value
  }

  set(key: string, value: Value, weight = 1): void {
    this.#delete(key)
    this.#entries.set(key, {value, weight, round: this.#round})
    this.#weight += weight
    if (this.#weight <= this.#capacity) return
    for (const oldest of this.#entries.keys()) {
      this.#delete(oldest)
      if (this.#weight <= this.#capacity) return
    }
  }

  /** Starts a new round, and forgets what none of the last `rounds` has used. */
  age(rounds: number): void {
    this.#round++
    for (const [key, {round}] of this.#entries) {
      if (round >= this.#round - rounds) return
      this.#delete(key)
    }
  }

  #delete(key: string): void {
    this.#weight -= this.#entries.get(key)?.weight ?? 0
    this.#entries.delete(key)
  }
}
