/** An opening fence may follow the marker of a list item. */
const FENCE = /^( *)((?:[-+*]|\d{1,9}[.)]) +)?(:{3,}) *([a-z]*)(.?)/i

/** A line that is indented this much more than the opening fence is code. */
const CODE_INDENT = 4

/** Far more than can nest. It keeps the search for a closing fence's partner short. */
const MOST_OPEN = 256

/** Follows the fences within one admonition, to tell its closing fence from those of grids and boxes in it. */
export class FenceMatcher {
  readonly #size: number
  readonly #inner: {readonly size: number; readonly name: string}[] = []

  constructor(size: number) {
    this.#size = size
  }

  /** Takes each line in turn. `indent` is that of the opening fence. */
  isClosedBy(line: string, indent: number): boolean {
    const [, spaces = '', marker, colons, name = '', rest] = FENCE.exec(line) ?? []
    if (!colons || spaces.length >= indent + CODE_INDENT) return false
    if (name || rest) this.#open(colons.length, name)
    else if (!marker) return this.#close(colons.length)
    return false
  }

  #open(size: number, name: string): void {
    const latest = this.#inner.at(-1)
    // A grid lets a cell end the cell before it.
    const isNextCell = name === 'cell' && latest?.name === name && latest.size === size
    if (!isNextCell && this.#inner.length < MOST_OPEN) this.#inner.push({size, name})
  }

  /** As in a grid, a fence closes the innermost one of its size, or else the innermost shorter one. */
  #close(size: number): boolean {
    let index = this.#inner.findLastIndex((fence) => fence.size === size)
    if (index === -1 && size !== this.#size) {
      index = this.#inner.findLastIndex((fence) => fence.size < size)
    }
    if (index === -1) return size >= this.#size
    this.#inner.length = index
    return false
  }
}
