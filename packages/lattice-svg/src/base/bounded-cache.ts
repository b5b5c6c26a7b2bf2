interface Entry<Value> {
  readonly value: Value
  readonly weight: number
  isUsed: boolean
}

/**
 * A map whose entries weigh no more than its capacity. The oldest goes first, unless it was used
 * since its last turn, so a full cache stays the same size and reading it moves nothing.
 */
export class BoundedCache<Key, Value> {
  readonly #entries = new Map<Key, Entry<Value>>()
  #weight = 0
  /** Kept, because a new iterator would have to pass all that was deleted. */
  #queue: Iterator<[Key, Entry<Value>]> | undefined

  constructor(
    private readonly capacity: number,
    private readonly mostEntries = Infinity
  ) {}

  get(key: Key): Value | undefined {
    const entry = this.#entries.get(key)
    if (!entry) return undefined
    entry.isUsed = true
    return entry.value
  }

  set(key: Key, value: Value, weight = 1): Value {
    this.#weight -= this.#entries.get(key)?.weight ?? 0
    this.#entries.delete(key)
    while (this.#entries.size > 0 && !this.#hasRoomFor(weight)) this.#passOldest()
    this.#entries.set(key, {value, weight, isUsed: false})
    this.#weight += weight
    return value
  }

  #hasRoomFor(weight: number): boolean {
    return this.#weight + weight <= this.capacity && this.#entries.size < this.mostEntries
  }

  #passOldest(): void {
    this.#queue ??= this.#entries.entries()
    const [key, entry]: [Key, Entry<Value>] = this.#queue.next().value
    this.#entries.delete(key)
    if (entry.isUsed) this.#entries.set(key, entry)
    else this.#weight -= entry.weight
    entry.isUsed = false
  }
}
