import type {Element, ElementContent} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {readMathElement} from 'rehype-mathjax-svg/backend'
import {mathDelimiters, mathDelimitersFromMarkdown} from 'remark-math-delimiters'
import {visit} from 'unist-util-visit'
import {textContent} from '../../markup/tree.js'

/** Elements whose text is never math. */
const VERBATIM: ReadonlySet<string> = new Set([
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

/** What would hide a formula from the Markdown parser, in text that is not Markdown. */
const MARKDOWN_CONSTRUCTS = [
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
  'list',
  'setextUnderline',
  'thematicBreak'
]

/** HTML whose text may hold TeX, in the same delimiters as Markdown's or in `<math>`. */
export function parseHtml(text: string): ElementContent[] {
  const {children} = fromHtml(text, {fragment: true})
  return withMath(children.filter((node) => node.type !== 'doctype'))
}

export function mathElement(tex: string, isDisplay: boolean): Element {
  const className = [isDisplay ? 'math-display' : 'math-inline']
  const children = [{type: 'text' as const, value: tex}]
  return {type: 'element', tagName: 'span', properties: {className}, children}
}

function withMath(nodes: readonly ElementContent[]): ElementContent[] {
  return nodes.flatMap((node): ElementContent | ElementContent[] => {
    if (node.type === 'text') return splitAtMath(node.value)
    if (node.type !== 'element' || VERBATIM.has(node.tagName) || readMathElement(node)) return node
    if (node.tagName !== 'math') return {...node, children: withMath(node.children)}
    const isTex = node.children.every((child) => child.type === 'text')
    return isTex ? mathElement(textContent(node), node.properties.display === 'block') : node
  })
}

function splitAtMath(text: string): ElementContent[] {
  if (!text.includes('$') && !text.includes('\\')) return [{type: 'text', value: text}]
  const tree = fromMarkdown(text, {
    extensions: [{disable: {null: MARKDOWN_CONSTRUCTS}}, mathDelimiters()],
    mdastExtensions: [mathDelimitersFromMarkdown()]
  })

  const parts: ElementContent[] = []
  let offset = 0
  const addTextUpTo = (end: number | undefined): void => {
    parts.push({type: 'text', value: text.slice(offset, end).replaceAll('\\$', '$')})
  }
  visit(tree, (node) => {
    if (node.type !== 'math' && node.type !== 'inlineMath') return
    addTextUpTo(node.position?.start.offset)
    const classes = [node.data?.hProperties?.className].flat()
    parts.push(mathElement(node.value, node.type === 'math' || classes.includes('math-display')))
    offset = node.position?.end.offset ?? offset
  })
  addTextUpTo(text.length)
  return parts
}
