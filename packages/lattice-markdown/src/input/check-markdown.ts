// micromark takes a minute and gigabytes to read as many list items as `limits.elements` allows, so
// a count in the parser would come too late. This estimate counts only what is plainly an element,
// and decides nothing but an early refusal: whatever passes is parsed, and its tree is checked exactly.
import {LimitError, type Limits} from 'lattice-svg/limits'
import {pointAt} from '../messages.js'

/** Up to here the parser is quick enough to give the exact answer. */
export const LEAST_REFUSED = {depth: 64, elements: 5000}

const TAB_SIZE = 4
const MARKER = />|(?:[-+*]|\d{1,9}[.)]|\[\^[^\s[\]]{1,99}\]:)(?=[ \t]|$)/y
const RULE = /^(?:[-\s]*|[*\s]*)$/
const DELIMITER_ROW = /^[-:|\s]*$/
const ONE_LINE_BLOCK = /^(?:#{1,6}(?:\s|$)|:::+\s*(?:grid|cell)\b)/
const PLAIN_RULE = /^(?:---+|\*\*\*+|___+)$/
const ENDS_BLOCK = /^(?::::|=*$)/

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

/** What the lines so far have left open. */
interface Open {
  isParagraph?: boolean
  /** Of a table. Short rows are filled up. */
  columns?: number
  /** What ends a block of code, math or comment. */
  verbatimEnd?: string
}

/** Throws a `LimitError` for Markdown that is far too deep or has far too many elements. */
export function checkMarkdown(text: string, limits: Limits): void {
  const items: number[] = []
  let openQuotes = 0
  let elements = 0
  let open: Open = {}

  function check(limit: 'depth' | 'elements', amount: number, offset: number): void {
    if (amount <= limits[limit] || amount <= LEAST_REFUSED[limit]) return
    throw new LimitError('The document', limit, limits, pointAt(text, offset))
  }

  function readLine(line: string, offset: number): void {
    let quotes = 0
    const content = readMarkers(line, items, (marker, index) => {
      // In a tight list a paragraph is no element.
      if (marker !== '>') open = {isParagraph: true}
      if (marker !== '>' || ++quotes > openQuotes) check('elements', ++elements, offset + index)
      // An item stands in a list.
      check('depth', quotes + 2 * items.length, offset + index)
    })
    // A line without markers may go on with a quote.
    openQuotes = line.trim() ? Math.max(openQuotes, quotes) : 0
    const contentOffset = offset + line.length - content.length
    const [blocks, after] = readBlock(content, open)
    open = after
    elements += blocks
    check('elements', elements, contentOffset)
    if (VERBATIM.test(content)) return
    for (const {index, 0: span} of content.matchAll(SPAN)) {
      check('elements', ++elements, contentOffset + index + span.length - 1)
    }
  }

  let offset = 0
  for (const line of text.split('\n')) {
    if (open.verbatimEnd === undefined) readLine(line, offset)
    else if (line.toLowerCase().includes(open.verbatimEnd)) open = {}
    offset += line.length + 1
  }
}

/**
 * Gives a line's content after the markers of quotes and items, which is empty for indented code.
 * It updates `items`, the column at which the content of each open list item starts.
 */
function readMarkers(
  line: string,
  items: number[],
  onMarker: (marker: string, index: number) => void
): string {
  const isRule = RULE.test(line)
  let index = 0
  let column = 0
  for (;;) {
    const afterMarker = column
    for (; line[index] === ' ' || line[index] === '\t'; index++) {
      column += line[index] === ' ' ? 1 : TAB_SIZE - (column % TAB_SIZE)
    }
    const indent = column - Math.max(afterMarker, items.at(-1) ?? 0)
    if (index === line.length || indent >= TAB_SIZE) return ''
    MARKER.lastIndex = index
    const marker = isRule ? undefined : MARKER.exec(line)?.[0]
    if (marker !== '>') while ((items.at(-1) ?? 0) > column) items.pop()
    if (marker === undefined) return line.slice(index)

    column += marker.length
    if (marker !== '>') items.push(column + 1)
    onMarker(marker, index)
    index += marker.length
  }
}

/** The number of elements that a line's content starts, without its spans, and what it leaves open. */
function readBlock(content: string, open: Open): [elements: number, open: Open] {
  const [opening, code, other, tag] = VERBATIM.exec(content) ?? []
  if (opening) {
    const verbatimEnd = code ?? other ?? (tag ? `</${tag.toLowerCase()}` : '-->')
    const isClosed = content.slice(opening.length).toLowerCase().includes(verbatimEnd)
    // Code stands in a `pre`, and a comment is no element.
    return [code ? 2 : Number(verbatimEnd !== '-->'), isClosed ? {} : {verbatimEnd}]
  }
  if (ONE_LINE_BLOCK.test(content)) return [1, {}]
  // After text, `---` underlines a heading.
  if (PLAIN_RULE.test(content)) return [open.isParagraph ? 0 : 1, {}]
  if (ENDS_BLOCK.test(content)) return [0, {}]
  if (open.columns) return [1 + open.columns, open]
  // `<` and `[` may start HTML or a definition.
  if (!open.isParagraph) return ['<['.includes(content.charAt(0)) ? 0 : 1, {isParagraph: true}]
  if (!content.includes('|') || !DELIMITER_ROW.test(content)) return [0, open]
  const columns = content.split('|').filter((cell) => cell.includes('-')).length
  return [columns, {isParagraph: true, columns}]
}
