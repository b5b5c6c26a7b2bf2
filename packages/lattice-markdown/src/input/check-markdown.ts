// micromark takes a minute and gigabytes to read as many list items as `limits.elements` allows, so
// a count in the parser would come too late. This estimate counts only what is plainly an element,
// and decides nothing but an early refusal: whatever passes is parsed, and its tree is checked exactly.
import {LimitError, type Limits} from 'lattice-svg/limits'
import {pointAt} from '../messages.js'

/** Up to here the parser is quick enough to give the exact answer. */
export const LEAST_REFUSED = {depth: 64, elements: 5000}

const MARKER = / {0,3}(?:>|([-+*]|\d{1,9}[.)]|\[\^[^\s[\]]{1,99}\]:)(?=[ \t]|$))/gy
const RULE = /^(?:[-\s]*|[*\s]*)$/
const INDENTED = /^(?: {4}| *\t)/
const DELIMITER_ROW = /^[-:|\s]*$/
const ONE_LINE_BLOCK = /^(?:#{1,6}(?:\s|$)|:::+\s*(?:grid|cell)\b)/
const ENDS_BLOCK = /^(?:$|:::|(?:=+|---+|\*\*\*+|___+)$)/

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

/** Throws a `LimitError` for Markdown that has far too many elements, or too many markers on a line. */
export function checkMarkdown(text: string, limits: Limits): void {
  let elements = 0
  let open: Open = {}

  function check(limit: 'depth' | 'elements', amount: number, offset: number): void {
    if (amount <= limits[limit] || amount <= LEAST_REFUSED[limit]) return
    throw new LimitError('The document', limit, limits, pointAt(text, offset))
  }

  /** Gives the length of a line's markers. At each `-` micromark would read the whole line again. */
  function readMarkers(line: string, offset: number): number {
    let length = 0
    let depth = 0
    for (const [marker, item] of line.matchAll(MARKER)) {
      length += marker.length
      const markerOffset = offset + length - (item ?? '>').length
      // An item stands in a list.
      depth += item ? 2 : 1
      check('depth', depth, markerOffset)
      if (!item) continue
      check('elements', ++elements, markerOffset)
      // In a tight list a paragraph is no element.
      open = {isParagraph: true}
    }
    return length
  }

  function readLine(line: string, offset: number): void {
    const rest = RULE.test(line) ? line : line.slice(readMarkers(line, offset))
    // This may be code or the content of an item, which only the parser can tell.
    if (INDENTED.test(rest)) {
      open.columns = 0
      return
    }
    const content = rest.trimStart()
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

/** The number of elements that a line's content starts, without its spans, and what it leaves open. */
function readBlock(content: string, open: Open): [elements: number, open: Open] {
  const [opening, code, other, tag] = VERBATIM.exec(content) ?? []
  if (opening) {
    const verbatimEnd = code ?? other ?? (tag ? `</${tag.toLowerCase()}` : '-->')
    const isClosed = content.slice(opening.length).toLowerCase().includes(verbatimEnd)
    // A comment is no element.
    return [verbatimEnd === '-->' ? 0 : 1, isClosed ? {} : {verbatimEnd}]
  }
  if (ONE_LINE_BLOCK.test(content)) return [1, {}]
  if (ENDS_BLOCK.test(content)) return [0, {}]
  if (open.columns) return [1 + open.columns, open]
  // `<` and `[` may start HTML or a definition.
  if (!open.isParagraph) return ['<['.includes(content.charAt(0)) ? 0 : 1, {isParagraph: true}]
  if (!content.includes('|') || !DELIMITER_ROW.test(content)) return [0, open]
  const columns = content.split('|').filter((cell) => cell.includes('-')).length
  return [columns, {isParagraph: true, columns}]
}
