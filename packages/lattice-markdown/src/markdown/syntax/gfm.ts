// What remark-gfm adds to a parser, with the same trees, in linear time and within the limits.
import {checkTree, LimitError, type Limits} from 'lattice-svg/limits'
import type {Nodes, Root} from 'mdast'
import type {Extension as TreeExtension} from 'mdast-util-from-markdown'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {attention} from 'micromark-core-commonmark'
import {cjkFriendlyExtension} from 'micromark-extension-cjk-friendly'
import {gfm} from 'micromark-extension-gfm'
import {codes} from 'micromark-util-symbol'
import type {Construct, Effects, Extension, State, TokenizeContext} from 'micromark-util-types'
import {withWikilinksInCells} from '../obsidian/table-bars.js'
import {onLikelyTexts, withLookahead} from './autolinks.js'
import {guards} from './guards.js'
import {EMPHASIS, pairMarks, STRIKETHROUGH} from './marks.js'
import {PLAIN_TEXT} from './plain-text.js'
import {TIE_SYNTAX, TIE_TREE} from './ties.js'
import {TILDE_RANGES} from './tilde-ranges.js'

/** A later extension's constructs are tried before an earlier one's. */
export function gfmSyntax(limits: Limits): Extension[] {
  const emphasis = {...attention, name: 'emphasis', resolveAll: pairMarks(EMPHASIS, limits)}
  // It differs in which runs of marks can open and close, and pairs them alike.
  const {tokenize} = (cjkFriendlyExtension().text?.[codes.asterisk] ?? attention) as Construct
  const marks = [{...emphasis, name: 'cjkEmphasis', tokenize}, emphasis]
  const strikethrough = {resolveAll: pairMarks(STRIKETHROUGH, limits)}
  function improve(construct: Construct): Construct {
    if (construct.name === 'strikethrough') return {...construct, ...strikethrough}
    if (construct.name === 'gfmPotentialFootnoteCall') return onlyAfterImage(construct)
    return withLookahead(construct, limits)
  }

  const stock = gfm()
  const text = Object.entries(stock.text ?? {}).map(([code, constructs = []]) => [
    code,
    [constructs].flat().map(improve)
  ])
  const flow = {null: [stock.flow?.null ?? []].flat().map(withWikilinksInCells)}
  return [
    PLAIN_TEXT,
    {
      text: {[codes.asterisk]: marks, [codes.underscore]: marks},
      insideSpan: {null: [emphasis]}
    },
    {...stock, flow, text: Object.fromEntries(text), insideSpan: {null: [strikethrough]}},
    TILDE_RANGES,
    TIE_SYNTAX,
    guards(limits)
  ]
}

/** `![^a]` may be a footnote after an exclamation mark. GFM would search back for it at every `]`. */
function onlyAfterImage(construct: Construct): Construct {
  return {
    ...construct,
    tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
      return this._latticeParagraph?.latest === '!]'
        ? construct.tokenize.call(this, effects, ok, nok)
        : nok
    }
  }
}

/** The tree is checked before any transform recurses into it. */
export function gfmTree(limits: Limits): TreeExtension[] {
  const extensions = gfmFromMarkdown().map((extension) => ({
    ...extension,
    transforms: extension.transforms?.map(onLikelyTexts) ?? []
  }))
  return [
    {transforms: [(tree: Root): undefined => checkMarkdownTree(tree, limits)]},
    ...extensions,
    TIE_TREE
  ]
}

function checkMarkdownTree(tree: Root, limits: Limits): undefined {
  // The paragraph of an item may be no element, so the exact check is that of the HTML.
  checkTree(tree, {...limits, depth: limits.depth + 1, elements: Number.POSITIVE_INFINITY})
  let cells = 0
  function countCells(node: Nodes): void {
    if (node.type !== 'table') {
      if ('children' in node && node.type !== 'paragraph') node.children.forEach(countCells)
      return
    }
    // Short rows will be filled up.
    cells += node.children.length * (node.align?.length ?? 0)
    if (cells > limits.elements)
      throw new LimitError('The document', 'elements', limits, node.position)
  }
  countCells(tree)
}
