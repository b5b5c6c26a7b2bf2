import fc from 'fast-check'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import remarkMathDelimiters from '../src/index.js'

export function processorWith(options?) {
  return unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(remarkMathDelimiters, options)
    .use(remarkStringify)
    .freeze()
}

export const processor = processorWith()

export function nodesOf(tree, ...types) {
  const nodes = []
  visit(tree, types, (node) => {
    nodes.push(node)
  })
  return nodes
}

/** Each formula as `I tex` (inline) or `D tex` (display), with its white space collapsed. */
export function formulasOf(tree) {
  return nodesOf(tree, 'math', 'inlineMath').map(({type, value, data}) => {
    const isDisplay = type === 'math' || data.hProperties.className.includes('math-display')
    return `${isDisplay ? 'D' : 'I'} ${value.replace(/\s+/g, ' ').trim()}`
  })
}

export function withoutPositions(tree) {
  return JSON.parse(JSON.stringify(tree, (key, value) => (key === 'position' ? undefined : value)))
}

const delimiters = [
  '$',
  '$$',
  '$$$',
  '$`',
  '`$',
  '\\(',
  '\\)',
  '\\[',
  '\\]',
  '\\begin{align}',
  '\\end{align}'
]
const blocks = [
  '\n',
  '\n',
  '\n\n',
  '\r\n',
  '  ',
  '\t',
  '- ',
  '> ',
  '1. ',
  '# ',
  '=',
  '|',
  '\n|-|\n'
]
const text = [' ', 'a', 'x^2', '5', 'the word', '`', '{', '}', '\\', '*', '[', '](u)', '😀']

/** Delimiters and Markdown syntax in any order. */
export const markdownSoup = fc
  .array(fc.constantFrom(...delimiters, ...blocks, ...text), {maxLength: 24, size: 'max'})
  .map((parts) => parts.join(''))
