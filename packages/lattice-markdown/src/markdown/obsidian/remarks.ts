// `%%remarks%%`, which are private. One may start in the middle of a paragraph and end blocks later,
// so no construct of the parser can hold it. A first parse tells which `%%` are code. Then the
// remarks are overwritten, which keeps every position, and the text is parsed again.
import type {Nodes, Root} from 'mdast'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {pointAt, warn} from '../../messages.js'
import {setTex} from '../attributes/labels.js'
import {FILLER, removeFiller} from './filler.js'
import {findRemarks, type Remark} from './find-remarks.js'

/** Each remark that misleads the parser costs one more parse. */
const MOST_ROUNDS = 16

/** Up to a later `%%` that starts no comment of its own, or else to a closing mark or the line's end. */
const REMARK_IN_TEX =
  /(?<![\\%])(?:%%(?!%)(?:(?!%%)[\s\S])*(?:(?<=\S)%%|%%$)|%{2,}(?:(?!%%).)*%*)/gm

/** A placeholder of `printf`, such as `%d` or `%.1f`, after which `%%` is a percent sign. */
const PLACEHOLDER = /(?<!%)%(?:\(\w+\))?[-+#\d.]*l{0,2}[dfgisu]$/
const LONGEST_PLACEHOLDER = 30

export function hideRemarks(source: string, parse: (markdown: string) => Root, file: VFile): Root {
  let text = source
  let tree = parse(text)
  for (let round = 1; ; round++) {
    const remarks = certainRemarks(text, tree)
    const [first] = remarks
    if (!first) break
    const isLastRound = round > MOST_ROUNDS
    const last = remarks.at(-1) ?? first
    if (isLastRound) {
      const reason =
        'The rest of the file is hidden, as too many remarks leave code or math open: close the backticks, fences and dollars within each remark'
      warn(file, 'limit-exceeded', reason, pointAt(text, first.start))
    } else if (!last.isClosed) {
      const reason = 'Unclosed `%%`, so the rest of the file is hidden: end the remark with `%%`'
      warn(file, 'unclosed-remark', reason, pointAt(text, last.start))
    }
    text = overwrite(text, isLastRound ? [{...first, end: text.length}] : remarks)
    tree = parse(text)
    if (isLastRound) break
  }
  if (text !== source) removeFiller(tree)
  if (text.includes('%%')) visit(tree, hideInFormula)
  return tree
}

/** The remarks up to the first one that misleads the parser. */
function certainRemarks(text: string, tree: Root): Remark[] {
  const remarks = findRemarks(text, tree)
  const index = remarks.findIndex(({misleads}) => misleads)
  return index === -1 ? remarks : remarks.slice(0, index + 1)
}

function overwrite(text: string, remarks: readonly Remark[]): string {
  let overwritten = ''
  for (const {start, end} of remarks) {
    overwritten += text.slice(overwritten.length, start)
    overwritten += text.slice(start, end).replace(/[^\n]/g, FILLER)
  }
  return overwritten + text.slice(overwritten.length)
}

/** TeX would not draw the remark, but a formula's source is kept as its text. */
function hideInFormula(node: Nodes): void {
  const isFence = node.type === 'code' && (node.lang === 'math' || node.lang === '{math}')
  if (!isFence && node.type !== 'math' && node.type !== 'inlineMath') return
  // A line that is left blank would part two equations of a `{math}` fence.
  const marked = node.value.replace(REMARK_IN_TEX, FILLER)
  setTex(node, marked.replace(/^[ \t]*\ufffc[ \t]*\n|\ufffc/gm, ''))
}

/** Without the dialect a remark is printed, which its author would not expect. */
export function warnOfRemarks(text: string, tree: Root, file: VFile): void {
  const remark = findRemarks(text, tree).find((found) => isLikelyRemark(text, found))
  if (!remark) return
  const reason =
    'This `%%remark%%` is shown as text: to hide it as Obsidian does, put `dialect: obsidian` in the front matter; to keep it, `dialect: none`'
  warn(file, 'visible-remark', reason, pointAt(text, remark.start))
}

function isLikelyRemark(text: string, {start, end, isClosed}: Remark): boolean {
  const before = text.slice(Math.max(0, start - LONGEST_PLACEHOLDER), start)
  const content = text.slice(start + 2, end - 2)
  // `50%% or 60%%`, and `%d%% of %d%%`.
  const isPercent = PLACEHOLDER.test(before) || (/\d$/.test(before) && isAfterNumber(content))
  // `%%time or %%bash`.
  const arePrefixes = /^\S/.test(content) && /\s$/.test(content) && /[\w~]/.test(text.charAt(end))
  return isClosed && !isPercent && !arePrefixes
}

/** Whether the text between two marks goes on as it would after a percentage, or leads to another. */
function isAfterNumber(content: string): boolean {
  return /\d$/.test(content) || (!/^\p{L}/u.test(content) && !/^\s.*\s$/s.test(content))
}
