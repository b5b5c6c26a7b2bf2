// micromark would need minutes and gigabytes to show that a large file is over a limit. This glance
// at the lines counts only what is plainly an element, and decides nothing but an early refusal:
// whatever passes is parsed, and its tree is checked exactly.
import {LimitError, type Limits} from 'lattice-svg/limits'
import {pointAt} from '../messages.js'

/** Up to here the parser is quick enough to give the exact answer. */
const LEAST_REFUSED = {depth: 64, elements: 5000}

const TAB_SIZE = 4
const CONTAINER = />|(?:[-+*]|\d{1,9}[.)]|\[\^[^\s[\]]{1,99}\]:)(?=[ \t]|$)/y
const NOT_IN_RULE = /[^-\s]/
const NOT_IN_STAR_RULE = /[^*\s]/
const NOT_IN_DELIMITER_ROW = /[^-:|\s]/
const ONE_LINE_BLOCK = /^(?:#{1,6}(?:\s|$)|:::+\s*(?:grid|cell)\b)/

/** Elements that only an end tag closes. */
const OPENS_DIVISION = /^<(?:div|section|article|details|blockquote)(?:\s[^<>]*)?>$/i

/** The start of a block whose lines are not Markdown. */
const VERBATIM = /^(?:(`{3,})(?!.*`)|(~{3,}|\$\$+(?!.*\$))|<(pre|script|style|textarea)\b|<!--)/i

/** One match for each element. Each alternative gives up at the next mark of its kind. */
const SPAN = new RegExp(
  [
    /`[^`]+`/,
    /\$[^\s$](?:[^$]*[^\s$])?\$(?!\d)/,
    /\\\([^()]+\\\)/,
    /(?<!\\)\*[^\s*\\](?:[^*]*[^\s*\\])?\*/,
    /(?<![\p{L}\p{N}\\])_[^\s_\\](?:[^_]*[^\s_\\])?_(?![\p{L}\p{N}])/u,
    /(?<!\\)~[^\s~\\](?:[^~]*[^\s~\\])?~/,
    /(?<!\\)\[[^[\]]*\]\([^()]*\)/,
    /(?<!\\)<[a-zA-Z][^<>]*>/,
    /(?<!\S)(?:https?:\/\/\w|www\.\w|\w+@\w+\.[a-z])/,
    /\S(?: {2}|\\)$/
  ]
    .map(({source}) => source)
    .join('|'),
  'gu'
)

/** Throws a `LimitError` for Markdown that is far too deep or has far too many elements. */
export function checkMarkdown(text: string, limits: Limits): void {
  const gauge = new Gauge(text, limits)
  for (let start = 0; start < text.length; ) {
    const found = text.indexOf('\n', start)
    const end = found === -1 ? text.length : found
    gauge.readLine(start, end)
    start = end + 1
  }
}

class Gauge {
  readonly #text: string
  readonly #limits: Limits
  /** The column at which the content of each open list item starts. */
  readonly #items: number[] = []
  #quotes = 0
  #elements = 0
  /** Those opened on lines of their own since the last end tag. */
  #divisions = 0
  #isInParagraph = false
  /** Of the open table. Short rows are filled up. */
  #columns = 0
  /** What ends the open block of code, math or comment. */
  #verbatimEnd: string | undefined
  #offset = 0

  constructor(text: string, limits: Limits) {
    this.#text = text
    this.#limits = limits
  }

  readLine(start: number, end: number): void {
    const line = this.#text.slice(start, end)
    this.#offset = start
    if (line.includes('</')) this.#divisions = 0
    if (this.#verbatimEnd !== undefined) {
      if (line.toLowerCase().includes(this.#verbatimEnd)) this.#verbatimEnd = undefined
      return
    }
    const contentStart = this.#readContainers(line, start)
    const content = contentStart === undefined ? '' : line.slice(contentStart)
    if (contentStart === 0 && OPENS_DIVISION.test(line)) this.#check('depth', ++this.#divisions)
    if (content) this.#readContent(content, start + line.length - content.length)
    else {
      this.#isInParagraph = false
      this.#columns = 0
    }
  }

  /** Gives the index after the markers of quotes and items, or nothing for indented code. */
  #readContainers(line: string, start: number): number | undefined {
    const isRule = !NOT_IN_RULE.test(line) || !NOT_IN_STAR_RULE.test(line)
    let quotes = 0
    let index = 0
    let column = 0
    for (;;) {
      const afterMarker = column
      for (; line[index] === ' ' || line[index] === '\t'; index++) {
        column += line[index] === ' ' ? 1 : TAB_SIZE - (column % TAB_SIZE)
      }
      if (index === line.length) break
      if (column - Math.max(afterMarker, this.#items.at(-1) ?? 0) >= TAB_SIZE) return undefined
      CONTAINER.lastIndex = index
      const marker = isRule ? undefined : CONTAINER.exec(line)?.[0]
      if (marker !== '>') while ((this.#items.at(-1) ?? 0) > column) this.#items.pop()
      if (marker === undefined) break

      this.#offset = start + index
      index += marker.length
      column += marker.length
      if (marker !== '>') this.#openItem(column + 1)
      else if (++quotes > this.#quotes) this.#count(1)
      // An item stands in a list.
      this.#check('depth', quotes + 2 * this.#items.length)
    }
    this.#quotes = quotes
    return index
  }

  #openItem(contentColumn: number): void {
    this.#items.push(contentColumn)
    this.#count(1)
    // In a tight list a paragraph is no element.
    this.#isInParagraph = true
  }

  #readContent(content: string, start: number): void {
    this.#offset = start
    const verbatim = VERBATIM.exec(content)
    if (verbatim) this.#openVerbatim(content, verbatim)
    else if (ONE_LINE_BLOCK.test(content)) this.#countBlock()
    else if (this.#isInParagraph && /^=+$/.test(content)) this.#isInParagraph = false
    else if (/^(?:---+|\*\*\*+|___+)$/.test(content)) this.#countBlock(this.#isInParagraph ? 0 : 1)
    else this.#readText(content)

    SPAN.lastIndex = 0
    while (!verbatim && SPAN.test(content)) {
      this.#offset = start + SPAN.lastIndex - 1
      this.#count(1)
    }
  }

  #openVerbatim(content: string, [opening, code, other, tag]: RegExpExecArray): void {
    const end = code ?? other ?? (tag ? `</${tag.toLowerCase()}` : '-->')
    if (!content.slice(opening.length).toLowerCase().includes(end)) this.#verbatimEnd = end
    // Code stands in a `pre`, and a comment is no element.
    this.#countBlock(code ? 2 : Number(end !== '-->'))
  }

  #readText(content: string): void {
    if (content.startsWith(':::')) this.#countBlock(0)
    else if (this.#columns > 0) this.#count(1 + this.#columns)
    else if (this.#isInParagraph && isDelimiterRow(content)) {
      this.#columns = content.split('|').filter((cell) => cell.includes('-')).length
      this.#count(this.#columns)
    } else if (!this.#isInParagraph) {
      this.#isInParagraph = true
      // These may start HTML or a definition.
      if (content[0] !== '<' && content[0] !== '[') this.#count(1)
    }
  }

  #countBlock(elements = 1): void {
    this.#count(elements)
    this.#isInParagraph = false
    this.#columns = 0
  }

  #count(elements: number): void {
    this.#elements += elements
    this.#check('elements', this.#elements)
  }

  #check(limit: 'depth' | 'elements', amount: number): void {
    if (amount <= this.#limits[limit] || amount <= LEAST_REFUSED[limit]) return
    throw new LimitError('The document', limit, this.#limits, pointAt(this.#text, this.#offset))
  }
}

function isDelimiterRow(content: string): boolean {
  return content.includes('|') && !NOT_IN_DELIMITER_ROW.test(content)
}
