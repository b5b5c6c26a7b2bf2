/**
 * Parses each distinct text once. It starts afresh when its texts grow past `capacity` characters.
 * `base` is the reference of the sheet that holds the text, on which its URLs depend.
 */
export class ParseCache<Value> {
  private readonly values = new Map<string, Value>()
  private size = 0

  constructor(
    private readonly capacity: number,
    private readonly parse: (text: string, base: string) => Value
  ) {}

  get(text: string, base = ''): Value {
    const key = base === '' ? text : `\0${base}\0${text}`
    const known = this.values.get(key)
    if (known !== undefined) return known
    if (key.length > this.capacity) return this.parse(text, base)

    if (this.size + key.length > this.capacity) {
      this.values.clear()
      this.size = 0
    }
    const ownKey = copyOf(key)
    const value = this.parse(ownKey.slice(key.length - text.length), base)
    this.values.set(ownKey, value)
    this.size += key.length
    return value
  }
}

/** A slice keeps the whole string that it was cut from alive; a copy lets that file go. */
function copyOf(text: string): string {
  return ` ${text}`.slice(1)
}
