// `%%remarks%%`, which are private. One may start in the middle of a paragraph and end blocks later,
// so no construct of the parser can hold it. A first parse tells which `%%` are code or math. Then
// the remarks are overwritten, which keeps every position, and the text is parsed again.
import type {Nodes, Root, RootContent} from 'mdast'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {pointAt, warn} from '../../messages.js'

interface Range {
  readonly start: number
  readonly end: number
}

interface Remark extends Range {
  readonly isClosed: boolean
}

const MARK = '%%'
/** It counts as punctuation, like the marks that it replaces, so emphasis beside it still works. */
const FILLER = '\ufffc'

const VERBATIM = new Set(['code', 'inlineCode', 'math', 'inlineMath', 'yaml'])
/** In raw HTML: a comment, an element of code or a diagram, up to its end or that of the block. */
const VERBATIM_HTML =
  /<!--.*?(?:-->|$)|<(?:(pre|code|script|style|textarea)\b|(div) class="?mermaid).*?(?:<\/\1\2|$)/gis
/** A node of these types goes too if a remark was all that it held. */
const WRAPPERS = new Set(['paragraph', 'heading', 'blockquote', 'list', 'listItem'])

export function hideRemarks(text: string, parse: (markdown: string) => Root, file: VFile): Root {
  const whole = parse(text)
  const remarks = findRemarks(text, whole)
  if (remarks.length === 0) return whole
  let overwritten = ''
  for (const {start, end, isClosed} of remarks) {
    overwritten += text.slice(overwritten.length, start)
    overwritten += text.slice(start, end).replace(/[^\n]/g, FILLER)
    if (isClosed) continue
    const reason = 'Unclosed `%%`, so the rest of the file is hidden: end the remark with `%%`'
    warn(file, 'unclosed-remark', reason, pointAt(text, start))
  }
  const tree = parse(overwritten + text.slice(overwritten.length))
  removeFiller(tree)
  return tree
}

/** Without the dialect a remark is printed, which its author would not expect. */
export function warnOfRemarks(text: string, tree: Root, file: VFile): void {
  // `50%% or 60%%` and `%%time or %%bash` are no remarks.
  const remark = findRemarks(text, tree).find(
    ({start, end, isClosed}) =>
      isClosed && !/\d/.test(text.charAt(start - 1)) && !/\w/.test(text.charAt(end))
  )
  if (!remark) return
  const reason =
    'This `%%remark%%` is shown as text: to hide it as Obsidian does, put `dialect: obsidian` in the front matter; to keep it, `dialect: none`'
  warn(file, 'visible-remark', reason, pointAt(text, remark.start))
}

function findRemarks(text: string, tree: Root): Remark[] {
  const remarks: Remark[] = []
  if (!text.includes(MARK)) return remarks
  const verbatim = verbatimRanges(tree, text).values()
  let range = verbatim.next().value
  let start = text.indexOf(MARK)
  while (start !== -1) {
    // What seemed to be code from within a remark on is none.
    const hiddenUpTo = remarks.at(-1)?.end ?? 0
    while (range && (range.end <= start || range.start < hiddenUpTo)) range = verbatim.next().value
    let next = start + 1
    if (range && range.start <= start) next = range.end
    else if (text[start - 1] !== '\\') {
      const closer = text.indexOf(MARK, start + MARK.length)
      next = closer === -1 ? text.length : closer + MARK.length
      remarks.push({start, end: next, isClosed: closer !== -1})
    }
    start = text.indexOf(MARK, next)
  }
  return remarks
}

function verbatimRanges(tree: Root, text: string): Range[] {
  const ranges: Range[] = []
  visit(tree, ({type, position}) => {
    const start = position?.start.offset ?? 0
    const end = position?.end.offset ?? 0
    if (VERBATIM.has(type)) ranges.push({start, end})
    if (type !== 'html') return
    for (const {index, 0: part} of text.slice(start, end).matchAll(VERBATIM_HTML)) {
      ranges.push({start: start + index, end: start + index + part.length})
    }
  })
  return ranges
}

/** Tells whether the node held filler and nothing else. */
function removeFiller(node: Nodes): boolean {
  let hadFiller = false
  for (const [key, value] of Object.entries(node)) {
    if (typeof value !== 'string' || !value.includes(FILLER)) continue
    Reflect.set(node, key, value.replace(/\ufffc[\ufffc\n]*\ufffc|\ufffc/g, ''))
    hadFiller = true
  }
  if (node.type === 'text') return hadFiller && node.value === ''
  if (!('children' in node)) return false

  const parent: {children: RootContent[]} = node
  const count = parent.children.length
  const hasRemark = parent.children.some(
    (child) => 'value' in child && child.value.includes(FILLER)
  )
  parent.children = parent.children.filter((child) => !removeFiller(child))
  if (hasRemark && (node.type === 'heading' || node.type === 'paragraph')) trimEnds(parent.children)
  const isEmpty = parent.children.every((child) => child.type === 'text' && child.value === '')
  return WRAPPERS.has(node.type) && count > 0 && isEmpty && !node.data
}

/** The space beside a remark must not stay behind at an end, where it would get into a heading's id. */
function trimEnds(children: readonly RootContent[]): void {
  const [first] = children
  const last = children.at(-1)
  if (first?.type === 'text') first.value = first.value.replace(/^[ \n]+/, '')
  if (last?.type === 'text') last.value = last.value.trimEnd()
}
