// Where the `%%remarks%%` of a text are. Its tree tells which `%%` are code.
import type {Nodes, Root} from 'mdast'
import {visit} from 'unist-util-visit'

interface Range {
  readonly start: number
  readonly end: number
}

export interface Remark extends Range {
  readonly isClosed: boolean
  /** Code, math or HTML starts in it and runs on, so the tree is wrong about what follows. */
  readonly misleads: boolean
}

const MARK = '%%'

const VERBATIM = new Set(['code', 'inlineCode', 'math', 'yaml'])
/** In raw HTML: a comment, an element of code or a diagram, up to its end or that of the block. */
const VERBATIM_HTML =
  /<!--.*?(?:-->|$)|<(?:(pre|code|script|style|textarea)\b|(div) class="?mermaid).*?(?:<\/\1\2|$)/gis

export function findRemarks(text: string, tree: Root): Remark[] {
  const remarks: Remark[] = []
  if (!text.includes(MARK)) return remarks
  const {verbatim, literals} = rangesOf(tree, text)
  const verbatimAt = walker(verbatim)
  const literalAt = walker(literals)
  let start = text.indexOf(MARK)
  while (start !== -1) {
    const range = verbatimAt(start)
    let end = start + 1
    // What seemed to be code from within a remark on is none.
    if (range && range.start >= (remarks.at(-1)?.end ?? 0)) end = range.end
    else if (!isEscaped(text, start)) {
      const closer = text.indexOf(MARK, start + MARK.length)
      end = closer === -1 ? text.length : closer + MARK.length
      const after = literalAt(end)
      const misleads = after !== undefined && after.start > start && after.start < end
      remarks.push({start, end, isClosed: closer !== -1, misleads})
    }
    start = text.indexOf(MARK, end)
  }
  return remarks
}

/** Gives the range that holds an offset. Ask in the text's order. */
function walker(ranges: readonly Range[]): (offset: number) => Range | undefined {
  let index = 0
  return (offset: number): Range | undefined => {
    while ((ranges[index]?.end ?? Infinity) <= offset) index++
    const range = ranges[index]
    return range && range.start <= offset ? range : undefined
  }
}

function isEscaped(text: string, offset: number): boolean {
  let backslashes = 0
  while (text[offset - backslashes - 1] === '\\') backslashes++
  return backslashes % 2 === 1
}

/** No Markdown is read in the `literals`, and no remark in those of them that are `verbatim`. */
function rangesOf(tree: Root, text: string): {verbatim: Range[]; literals: Range[]} {
  const verbatim: Range[] = []
  const literals: Range[] = []
  visit(tree, (node) => {
    if (node.type === 'text' || !('value' in node)) return
    const start = node.position?.start.offset ?? 0
    const end = node.position?.end.offset ?? 0
    literals.push({start, end})
    if (isVerbatim(node)) verbatim.push({start, end})
    if (node.type !== 'html') return
    for (const {index, 0: part} of text.slice(start, end).matchAll(VERBATIM_HTML)) {
      verbatim.push({start: start + index, end: start + index + part.length})
    }
  })
  return {verbatim, literals}
}

/** In a formula of several lines, `%%` may be TeX's comment, which needs no closing mark. */
function isVerbatim(node: Nodes): boolean {
  return VERBATIM.has(node.type) || (node.type === 'inlineMath' && node.value.includes('\n'))
}
