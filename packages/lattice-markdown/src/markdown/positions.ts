// A message needs a line and a column, so each node that the preset makes gets a place in the file.
import type {Element, Parents} from 'hast'
import type {Code} from 'mdast'
import type {Point, Position} from 'unist'

declare module 'mdast' {
  interface CodeData {
    /** How many lines of options stood between the opening fence and the code. */
    optionLines?: number | undefined
  }
}

/** Gives the place in the file of the part of a text between two offsets. */
export type Locate = (start: number, end: number) => Position | undefined

/** A part of a text is recognised by this many characters, up to this far from where it is expected. */
const SEARCH = {characters: 12, distance: 200}

/** The text of a file, by lines. */
export class Source {
  readonly text: string
  #lineStarts: number[] | undefined

  constructor(text: string) {
    this.text = text
  }

  /**
   * For a node's value that starts at a point. The file may hold more than the value does: the
   * marks of quotes and lists before each line, and character references. Ask in the text's order.
   */
  locator(value: string, first: Point): Locate {
    const lines = value.split('\n')
    let index = 0
    let lineStart = 0
    let indent = this.#indentOf(lines[0] ?? '', first.line, first.column - 1)

    const pointAt = (offset: number, isStart: boolean): Point => {
      while (index < lines.length - 1 && offset > lineStart + (lines[index]?.length ?? 0)) {
        lineStart += (lines[index++]?.length ?? 0) + 1
        indent = this.#indentOf(lines[index] ?? '', first.line + index, 0)
      }
      const inLine = offset - lineStart
      const line = first.line + index
      if (isStart) {
        const part = lines[index]?.slice(inLine, inLine + SEARCH.characters) ?? ''
        indent = this.#indentOf(part, line, indent + inLine) - inLine
      }
      return {line, column: indent + inLine + 1, offset: this.#startOf(line) + indent + inLine}
    }
    return (start: number, end: number): Position => ({
      start: pointAt(start, true),
      end: pointAt(end, false)
    })
  }

  /** Where a text stands in a line, at `least` characters from its start or a little later. */
  #indentOf(text: string, line: number, least: number): number {
    const from = this.#startOf(line) + least
    const to = Math.min(this.#startOf(line + 1), from + SEARCH.distance + text.length)
    return least + Math.max(0, this.text.slice(from, to).indexOf(text))
  }

  #startOf(line: number): number {
    this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), ({index}) => index + 1)]
    return this.#lineStarts[line - 1] ?? this.text.length
  }
}

/** Gives the text in the `pre` of a code block its place, which is below the opening fence. */
export function placeCode(pre: Element, node: Code, source: Source): Element {
  const [code] = pre.children
  const text = code?.type === 'element' ? code.children[0] : undefined
  if (text?.type !== 'text' || !node.position || node.value === '') return pre
  const {line, offset = 0} = node.position.start
  const isFenced = ['`', '~'].includes(source.text.charAt(offset))
  const first = {line: line + Number(isFenced) + (node.data?.optionLines ?? 0), column: 1}
  text.position = source.locator(text.value, first)(0, text.value.length)
  return pre
}

/** A node without a place takes that of the element around it. */
export function inheritPositions(parent: Parents): void {
  for (const child of parent.children) {
    if (!child.position?.start) child.position = firstPositionIn(child) ?? parent.position
    if (child.type === 'element') inheritPositions(child)
  }
}

/** The section of footnotes has no place of its own, but its items have. */
function firstPositionIn(node: Parents['children'][number]): Position | undefined {
  if (node.position?.start || node.type !== 'element') {
    return node.position?.start ? node.position : undefined
  }
  for (const child of node.children) {
    const position = firstPositionIn(child)
    if (position) return position
  }
  return undefined
}

/** The point that lies some characters further along a line. */
export function pointAfter({line, column, offset}: Point, distance: number): Point {
  const moved = {line, column: column + distance}
  return offset === undefined ? moved : {...moved, offset: offset + distance}
}
