import type {Box} from '../boxes/box.js'

/** Names one kind of result that is kept for each box. */
export class MemoKey<Value> {
  /** Never set: it ties the key to the type of its values. */
  declare readonly value: Value
}

/**
 * What one layout keeps about its boxes. A module's `WeakMap` would do the same, but would keep
 * whole documents alive until a major collection.
 */
export class Memo {
  readonly #tables = new Map<MemoKey<unknown>, Map<Box, unknown>>()

  of<Value>(key: MemoKey<Value>): Map<Box, Value> {
    let table = this.#tables.get(key)
    if (!table) {
      table = new Map()
      this.#tables.set(key, table)
    }
    return table as Map<Box, Value>
  }
}
