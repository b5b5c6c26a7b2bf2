import type {Element} from 'hast'
import type {Point, Position} from 'unist'
import {partitionPoint} from '../../base/collections.js'

/** Finds the line and column of an offset. */
export class LineIndex {
  readonly starts: number[] = [0]

  constructor(text: string) {
    for (const {index, 0: ending} of text.matchAll(/\r\n?|\n/g))
      this.starts.push(index + ending.length)
  }

  pointAt(offset: number): Point {
    const line = partitionPoint(this.starts, (start) => start <= offset)
    return {line, column: offset - (this.starts[line - 1] ?? 0) + 1, offset}
  }
}

/**
 * Finds CSS from the tree in the file's text. It goes line by line, because line endings, indents
 * and the markers of a block quote are gone from the tree.
 */
export class SourceMap {
  private readonly lines: LineIndex
  /** What to add to an offset on each line. It ends at the first line that cannot be found. */
  private readonly shifts: number[] = []

  constructor(css: string, source: string, [start, end]: readonly [number, number]) {
    this.lines = new LineIndex(css)
    const range = source.slice(start, end)
    let cursor = 0
    for (const [index, lineStart] of this.lines.starts.entries()) {
      const line = css.slice(lineStart, this.lines.starts[index + 1])
      const content = line.trim()
      const found = range.indexOf(content, cursor)
      if (found < 0) break
      this.shifts.push(start + found - lineStart - line.indexOf(content))
      cursor = found + content.length
    }
  }

  toSource(offset: number): number | undefined {
    const shift = this.shifts[this.lines.pointAt(offset).line - 1]
    return shift === undefined ? undefined : offset + shift
  }
}

/** The part of the file in which an element's `style` attribute or its text lies. */
export function rangeOf(
  element: Element,
  holder: 'attribute' | 'text',
  source: string
): [number, number] | undefined {
  const {start, end}: Partial<Position> = element.position ?? {}
  if (start?.offset === undefined || end?.offset === undefined) return undefined
  const contentStart = element.children[0]?.position?.start?.offset
  if (holder === 'text') return [contentStart ?? start.offset, end.offset]

  // A directive in Markdown also spells it `style=`; without one, the CSS was generated.
  const tagEnd =
    contentStart !== undefined && contentStart > start.offset ? contentStart : end.offset
  const attribute = /(?<![\w-])style\s*=/i.exec(source.slice(start.offset, tagEnd))
  return attribute ? [start.offset + attribute.index + attribute[0].length, tagEnd] : undefined
}
