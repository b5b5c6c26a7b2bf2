/** A slice keeps the whole string that it was cut from alive, so a cache stores a copy of its key. */
export function copyOf(text: string): string {
  return ` ${text}`.slice(1)
}
