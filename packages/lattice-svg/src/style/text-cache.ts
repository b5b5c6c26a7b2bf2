/** Remembers what was parsed from a text. It starts afresh when its texts grow past `capacity` characters. */
export class TextCache<Value> {
  private readonly values = new Map<string, Value>()
  private size = 0

  constructor(private readonly capacity: number) {}

  get(text: string, create: () => Value): Value {
    const known = this.values.get(text)
    if (known !== undefined) return known

    const value = create()
    if (text.length > this.capacity) return value
    if (this.size + text.length > this.capacity) {
      this.values.clear()
      this.size = 0
    }
    this.values.set(text, value)
    this.size += text.length
    return value
  }
}
