import {copyOf} from '../base/strings.js'

/**
 * Parses each distinct text once. It holds `capacity` characters, and at most `mostEntries` texts,
 * so that it is full after a few documents, and then forgets what was used longest ago.
 * `base` is the reference of the sheet that holds the text, on which its URLs depend.
 */
export class ParseCache<Value> {
  private readonly entries = new Map<string, {readonly key: string; readonly value: Value}>()
  private size = 0

  constructor(
    private readonly capacity: number,
    private readonly parse: (text: string, base: string) => Value,
    private readonly mostEntries = 400
  ) {}

  get(text: string, base = ''): Value {
    const key = base === '' ? text : `\0${base}\0${text}`
    const known = this.entries.get(key)
    if (known) {
      this.entries.delete(key)
      this.entries.set(known.key, known)
      return known.value
    }
    if (key.length > this.capacity) return this.parse(text, base)

    const ownKey = copyOf(key)
    const value = this.parse(ownKey.slice(key.length - text.length), base)
    this.entries.set(ownKey, {key: ownKey, value})
    this.size += key.length
    for (const oldest of this.entries.keys()) {
      if (this.size <= this.capacity && this.entries.size <= this.mostEntries) break
      this.entries.delete(oldest)
      this.size -= oldest.length
    }
    return value
  }
}
