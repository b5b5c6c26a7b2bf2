/** A `Map` or a `WeakMap`. */
interface Store<Key, Value> {
  get(key: Key): Value | undefined
  set(key: Key, value: Value): unknown
}

/** The value under a key, which is created and stored the first time that it is asked for. */
export function getOrCreate<Key, Value>(
  store: Store<Key, Value>,
  key: NoInfer<Key>,
  create: (key: Key) => NoInfer<Value>
): Value {
  const known = store.get(key)
  if (known !== undefined) return known
  const value = create(key)
  store.set(key, value)
  return value
}

/** The index of the first entry of a sorted list for which `isBefore` no longer holds. */
export function partitionPoint<Entry>(
  list: readonly Entry[],
  isBefore: (entry: Entry) => boolean
): number {
  let low = 0
  let high = list.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (isBefore(list[middle] as Entry)) low = middle + 1
    else high = middle
  }
  return low
}
