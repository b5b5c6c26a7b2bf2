import {fromMarkdown} from 'mdast-util-from-markdown'
import {toMarkdown} from 'mdast-util-to-markdown'
import rehypeKatex from 'rehype-katex'
import rehypeStringify from 'rehype-stringify'
import remarkDirective from 'remark-directive'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import remarkMathDelimiters, {
  mathDelimiters,
  mathDelimitersFromMarkdown,
  mathDelimitersToMarkdown
} from '../src/index.js'
import {formulasOf, nodesOf, processor, processorWith, withoutPositions} from './support.js'

const mathOf = (markdown) => nodesOf(processor.parse(markdown), 'math', 'inlineMath')

test.each(['a $x$ b', '$$\nx\n\n  y\n$$', '  $$\n   x\n  $$', '> $$\n> x\n> $$', '$$\n$$'])(
  '%j gives the very tree of remark-math',
  (markdown) => {
    const expected = unified().use(remarkParse).use(remarkMath).parse(markdown)
    expect(processor.parse(markdown)).toEqual(expected)
  }
)

test.each([
  ['a \\( x \\) b', 'inlineMath', 'x', '\\( x \\)'],
  ['😀\t$`x`$', 'inlineMath', 'x', '$`x`$'],
  ['> a $x +\r\n> y$ b', 'inlineMath', 'x +\r\ny', '$x +\r\n> y$'],
  ['a $$x$$.', 'inlineMath', 'x', '$$x$$'],
  [' $$ x $$  ', 'math', 'x', '$$ x $$'],
  ['- \\[x\n  - y\\]\n- b', 'math', 'x\n- y', '\\[x\n  - y\\]'],
  ['a $$\nx\n\ny\n$$ b', 'math', 'x\n\ny', '$$\nx\n\ny\n$$'],
  [
    '\\begin{gather}x\\end{gather}',
    'math',
    '\\begin{gather}x\\end{gather}',
    '\\begin{gather}x\\end{gather}'
  ],
  ['a\n```math\nx\n```', 'math', 'x', '```math\nx\n```']
])('%j has a true position', (markdown, type, value, source) => {
  const [node] = mathOf(markdown)
  expect(node).toMatchObject({type, value})
  expect(markdown.slice(node.position.start.offset, node.position.end.offset)).toBe(source)
})

describe('the text around math', () => {
  const typesOf = ({children}) => children.map(({type}) => type)

  test('stays one paragraph around display math that runs over lines', () => {
    const {children} = processor.parse('*a $$x\n- y$$ b*\nc\n- d')
    expect(typesOf({children})).toEqual(['paragraph', 'list'])
    expect(typesOf(children[0].children[0])).toEqual(['text', 'inlineMath', 'text'])
  })

  test('is kept around display math with a blank line', () => {
    const tree = processor.parse('a $$\nx\n\ny\n$$ b')
    expect(nodesOf(tree, 'text').map(({value}) => value)).toEqual(['a', 'b'])
  })

  test('keeps its list when a one-line formula is not indented', () => {
    const tree = processor.parse('1. a\n$$x$$\n    * b $y$')
    expect(nodesOf(tree, 'listItem')).toHaveLength(2)
    expect(formulasOf(tree)).toEqual(['D x', 'I y'])
  })

  test.each([
    '$$\n- a\n- b',
    '\\[\na\n=\n> b',
    'a $$\n1. b\n\n# c',
    '\\begin{align}\n| a |\n| - |'
  ])('is untouched by the unclosed %j', (markdown) => {
    const plain = processorWith({compat: true, doubleDollar: false}).parse(markdown)
    expect(processor.parse(markdown)).toEqual(plain)
  })
})

describe('remark-stringify', () => {
  test.each([
    '$a$, $ b $, \\(c\\), \\( d \\), $`e`$, $$f$$ and \\[ g^2 \\].',
    '$$\na\n$$',
    '$$a$$',
    '$$ a +\nb $$',
    '\\[\na\n\\]',
    '\\[a^2\n\\]',
    '\\begin{align}\na\n- b\n\\end{align}',
    '```math title\na\n```',
    '> * $$\n>   a\n>   - b\n>   $$',
    'So $$a\n+ b$$ holds.',
    '| $|a|$ |\n| ----- |',
    '\\$a\\$ and \\\\(b\\\\)',
    '\\\\begin{align}a\\end{align}'
  ])('writes %j as it was', (markdown) => {
    expect(String(processor.processSync(markdown))).toBe(`${markdown}\n`)
  })

  test.each([
    ['inlineMath', 'a $ b'],
    ['inlineMath', '5 apples and pears'],
    ['inlineMath', ' a '],
    ['math', 'a $$ b'],
    ['math', 'a\n\nsome plain words\n```']
  ])('finds delimiters for a new %s %j', (type, value) => {
    const child = type === 'math' ? {type, value} : {type: 'paragraph', children: [{type, value}]}
    expect(mathOf(processor.stringify({type: 'root', children: [child]}))).toMatchObject([
      {type, value}
    ])
  })
})

describe('options', () => {
  const samples = {
    singleDollarTextMath: '$a$',
    doubleDollar: '$$b$$',
    dollarBacktick: '$`c`$',
    parentheses: '\\(d\\)',
    brackets: '\\[e^2\\]',
    fence: '```math\nf\n```',
    environments: '\\begin{gather}g\\end{gather}'
  }

  test.each(Object.keys(samples))('%s turns off its delimiter and no other', (name) => {
    const without = processorWith({[name]: false})
    for (const [other, markdown] of Object.entries(samples)) {
      expect(formulasOf(without.parse(markdown))).toHaveLength(other === name ? 0 : 1)
    }
  })

  test('midLineDisplay', () => {
    const tree = processorWith({midLineDisplay: false}).parse('a $$b$$ \\[c^2\\]\n\n$$d$$')
    expect(formulasOf(tree)).toEqual(['I b', 'D c^2', 'D d'])
  })

  test('further environments', () => {
    const markdown = '\\begin{prooftree}a\\end{prooftree}\n\\begin{gather}b\\end{gather}'
    expect(formulasOf(processorWith({environments: ['prooftree']}).parse(markdown))).toHaveLength(2)
  })

  test('a wrong one is named', () => {
    expect(() => processorWith({dollars: true})).toThrow(/`dollars`, expected one of singleDollar/)
    expect(() => processorWith({fence: 'no'})).toThrow('`fence` must be true or false')
  })
})

test('the extensions work without remark', () => {
  const tree = fromMarkdown('\\(a\\)', {
    extensions: [mathDelimiters()],
    mdastExtensions: [mathDelimitersFromMarkdown()]
  })
  expect(withoutPositions(tree)).toEqual(withoutPositions(processor.parse('\\(a\\)')))
  expect(toMarkdown(tree, {extensions: [mathDelimitersToMarkdown()]})).toBe('\\(a\\)\n')
})

test('rehype-katex renders the nodes in the right mode', () => {
  const file = unified()
    .use([remarkParse, remarkMathDelimiters, remarkRehype, rehypeKatex, rehypeStringify])
    .processSync('\\(a\\) and $$b$$\n\n\\[c^2\\]')
  expect(String(file).match(/class="katex"/g)).toHaveLength(3)
  expect(String(file).match(/class="katex-display"/g)).toHaveLength(2)
})

test('math is found inside the containers of remark-directive', () => {
  const markdown = '$a$\n\n:::note\n\\[\nb\n- c\n\\]\n:::\n\n:::note\nSo $$d\n+ e$$\n:::'
  const tree = processor().use(remarkDirective).parse(markdown)
  expect(formulasOf(tree)).toEqual(['I a', 'D b - c', 'D d + e'])
})
