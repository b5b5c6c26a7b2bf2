interface Cache<Key, Value> {
  get(key: Key): Value | undefined
  set(key: Key, value: Value): unknown
}

/** The value for a key, which is made and stored the first time that it is asked for. */
export function cached<Key, Value>(
  cache: Cache<Key, Value>,
  key: Key,
  create: (key: Key) => NoInfer<Value>
): Value {
  let value = cache.get(key)
  if (value === undefined) {
    value = create(key)
    cache.set(key, value)
  }
  return value
}
