import {BoundedCache} from '../base/bounded-cache.js'
import {copyOf} from '../base/strings.js'

/**
 * Parses each distinct text once. It holds `capacity` characters, and at most `mostEntries` texts,
 * so that it is full after a few documents, and then forgets what is no longer in use.
 * `base` is the reference of the sheet that holds the text, on which its URLs depend.
 */
export class ParseCache<Value> {
  private readonly entries: BoundedCache<string, Value>

  constructor(
    private readonly capacity: number,
    private readonly parse: (text: string, base: string) => Value,
    mostEntries = 400
  ) {
    this.entries = new BoundedCache(capacity, mostEntries)
  }

  get(text: string, base = ''): Value {
    const key = base === '' ? text : `\0${base}\0${text}`
    const known = this.entries.get(key)
    if (known !== undefined) return known
    if (key.length > this.capacity) return this.parse(text, base)

    const ownKey = copyOf(key)
    const value = this.parse(ownKey.slice(key.length - text.length), base)
    return this.entries.set(ownKey, value, key.length)
  }
}
