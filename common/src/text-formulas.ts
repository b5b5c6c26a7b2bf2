// Finds formulas in text that is not Markdown, by the rules that hold in Markdown.
import {fromMarkdown} from 'mdast-util-from-markdown'
// Declares `hProperties`.
import type {} from 'mdast-util-to-hast'
import {mathDelimiters, mathDelimitersFromMarkdown, type Options} from 'remark-math-delimiters'
import {visit} from 'unist-util-visit'

export interface TextFormula {
  readonly tex: string
  readonly isDisplay: boolean
  /** Offsets into the text, with the delimiters. */
  readonly start: number
  readonly end: number
}

/** Elements whose text is shown as it was typed, or not at all. */
export const VERBATIM_ELEMENTS: ReadonlySet<string> = new Set([
  'code',
  'kbd',
  'mjx-container',
  'pre',
  'samp',
  'script',
  'style',
  'svg',
  'textarea'
])

/** What would hide a formula from the Markdown parser, or only take time. */
const MARKDOWN_CONSTRUCTS = [
  'attention',
  'autolink',
  'blockQuote',
  'codeFenced',
  'codeIndented',
  'codeText',
  'definition',
  'headingAtx',
  'htmlFlow',
  'htmlText',
  'labelEnd',
  'labelStartImage',
  'labelStartLink',
  'list',
  'setextUnderline',
  'thematicBreak'
]

export function formulasIn(text: string, delimiters?: Options): TextFormula[] {
  if (!text.includes('$') && !text.includes('\\')) return []
  const tree = fromMarkdown(text, {
    extensions: [{disable: {null: MARKDOWN_CONSTRUCTS}}, mathDelimiters(delimiters)],
    mdastExtensions: [mathDelimitersFromMarkdown(delimiters)]
  })
  const formulas: TextFormula[] = []
  visit(tree, (node) => {
    if (node.type !== 'math' && node.type !== 'inlineMath') return
    const classes = [node.data?.hProperties?.className].flat()
    formulas.push({
      tex: node.value,
      isDisplay: node.type === 'math' || classes.includes('math-display'),
      start: node.position?.start.offset ?? 0,
      end: node.position?.end.offset ?? 0
    })
  })
  return formulas
}
