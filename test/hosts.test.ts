// What site generators do to a pipeline: JSX nodes, raw HTML, early highlighters, lost messages.
import latticeMarkdown from 'lattice-markdown'
import rehypeHighlight from 'rehype-highlight'
import rehypeKatex from 'rehype-katex'
import rehypeLatticeGrid from 'rehype-lattice-grid'
import rehypeMathjax from 'rehype-mathjax'
import rehypeMathjaxSvg from 'rehype-mathjax-svg'
import rehypePrism from 'rehype-prism-plus/common'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkLatticeGrid from 'remark-lattice-grid'
import remarkMath from 'remark-math'
import remarkMathDelimiters from 'remark-math-delimiters'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {afterEach, describe, expect, test, vi} from 'vitest'

const MDX_NODES = [
  'mdxjsEsm',
  'mdxFlowExpression',
  'mdxTextExpression',
  'mdxJsxFlowElement',
  'mdxJsxTextElement'
]

function run(value, remarkPlugins, rehypePlugins) {
  const file = new VFile({value, path: 'page.md'})
  const processor = unified()
    .use(remarkParse)
    .use(remarkPlugins)
    .use(remarkRehype, {allowDangerousHtml: true, passThrough: MDX_NODES})
    .use(rehypePlugins)
  const tree = processor.runSync(processor.parse(file), file)
  const messages = file.messages.map(({line, column, ruleId}) => `${line}:${column} ${ruleId}`)
  return {tree, file, messages}
}

const ours = [remarkMathDelimiters, remarkLatticeGrid]
const runMdx = (value, options = {}) =>
  run(value, [remarkMdx, ...ours], [[rehypeLatticeGrid, options]])
const htmlOf = (tree) => unified().use(rehypeStringify).stringify(tree)

function all(tree, test) {
  const found = []
  visit(tree, test, (node) => void found.push(node))
  return found
}

const figuresOf = (tree) => all(tree, {tagName: 'svg'})
const textOf = (tree) =>
  all(tree, 'text')
    .map(({value}) => value)
    .join('')

describe('JSX', () => {
  test.each([
    [
      'a class and a style string',
      '<div className="a lattice-grid" style="width: 90px; height: 40px" />'
    ],
    ['`class`', '<div class="lattice-grid" style={`width: 90px; height: 40px`} />'],
    ['a bare attribute', '<div data-lattice style={{width: 70, height: 20, padding: 10}} />'],
    [
      'custom properties',
      '<div data-lattice style={{"--n": 9, width: "calc(var(--n) * 10px)", height: 40}} />'
    ],
    [
      'plain numbers',
      '<div data-lattice style={{width: 90, fontSize: 10, lineHeight: 4, color: null}}>{"a"}</div>'
    ],
    [
      'negative numbers',
      '<div data-lattice style={{width: 90, display: "grid"}}><div style={{height: 50, marginTop: -10}} /></div>'
    ],
    [
      'a style element',
      '<style>{`\n.a { width: 90px; height: 40px }\n`}</style>\n\n<div data-lattice className="a" />'
    ],
    [
      'inner HTML of a style element',
      '<style dangerouslySetInnerHTML={{__html: "div { width: 90px; height: 40px }"}} />\n\n<div data-lattice />'
    ],
    [
      'an ancestor, through a component',
      '<main style={{fontSize: 10}}>\n<Tab>\n<div data-lattice style="width: 9em; height: 4em" />\n</Tab>\n</main>'
    ],
    [
      'an inline drawing',
      '<div data-lattice style="display: flex; width: fit-content"><svg width={90} viewBox="0 0 9 4"><path strokeWidth={2} /></svg></div>'
    ],
    ['a directive within JSX', '<Tab>\n:::grid{width=90 height=40}\n{/* A comment */}\n:::\n</Tab>']
  ])('reads %s', (_, source) => {
    const {tree, messages} = runMdx(source)
    expect(figuresOf(tree).map(({properties}) => properties.viewBox)).toEqual(['0 0 90 40'])
    expect(messages).toEqual([])
  })

  test('draws what the same HTML draws', () => {
    const body = '\n\nLift is $L$.\n\n<b lang="de">x</b> y\n\n</div>'
    const jsx = runMdx(
      `<div className="lattice-grid" style={{gridTemplateColumns: '1fr 2fr', gap: 8}}>${body}`
    )
    const html = run(
      `<div class="lattice-grid" style="grid-template-columns: 1fr 2fr; gap: 8px">${body}`,
      ours,
      [rehypeRaw, rehypeLatticeGrid]
    )
    expect(htmlOf(jsx.tree)).toBe(htmlOf(html.tree))
  })

  test('reads the image that a `require` names, as Docusaurus writes it', () => {
    const images = {
      './a.svg': Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="90" height="40"/>')
    }
    const source = '<img data-lattice src={require("!url-loader?limit=1!./a.svg").default + ""} />'
    const {tree, messages} = runMdx(source, {images})
    expect(figuresOf(tree)[0].properties.viewBox).toBe('0 0 90 40')
    expect(messages).toEqual([])
  })

  test('leaves the JSX around a figure as it was', () => {
    const {tree, messages} = runMdx(
      'export const a = 1\n\n<Tab on={a}>\n{a}\n\n<div data-lattice>x</div>\n</Tab>'
    )
    const tab = tree.children.at(-1)
    expect(tree.children[0].type).toBe('mdxjsEsm')
    expect([tab.name, tab.attributes.length, tab.children[0].type]).toEqual([
      'Tab',
      1,
      'mdxFlowExpression'
    ])
    expect(figuresOf(tab)).toHaveLength(1)
    expect(messages).toEqual([])
  })

  test('reports what only running the page could tell, and draws the rest', () => {
    const {tree, messages} = runMdx(
      '<div data-lattice {...rest} style={{width: 90, height: 40, color}}>\n  <Badge>kept</Badge> {count} <>too</>\n</div>'
    )
    expect(messages).toEqual([
      '1:19 mdx-expression',
      '1:29 mdx-expression',
      '2:3 mdx-component',
      '2:23 mdx-expression'
    ])
    expect(figuresOf(tree)[0].properties.viewBox).toBe('0 0 90 40')
    expect(textOf(tree)).toContain('kept too')
  })

  test('reports a computed style sheet, and wrong CSS at its line', () => {
    const {messages} = runMdx(
      '<style>{sheet}</style>\n\n<style>{`\n\ndiv { colour: red }`}</style>\n\n<div data-lattice />'
    )
    expect(messages.map((message) => message.split(' ')[0])).toEqual(['1:8', '5:7'])
  })

  test('keeps the exports of a page that becomes one picture', () => {
    const {tree, messages} = runMdx('export const a = 1\n\n<b>bold</b> {a}', {document: true})
    expect(tree.children.map(({type}) => type)).toEqual(['mdxjsEsm', 'element'])
    expect(textOf(tree)).toContain('bold')
    expect(messages).toEqual(['3:13 mdx-expression'])
  })
})

describe('unparsed HTML', () => {
  test.each([
    ['<div class="lattice-grid">\n\nx\n\n</div>', ['1:1 unparsed-html']],
    ['a <span data-lattice>x</span>', ['1:3 unparsed-html']],
    ['<figure>x</figure>', ['1:1 unparsed-html']],
    ['<!-- <div data-lattice> -->\n\n<p title="data-lattice">lattice-grid</p>', []]
  ])('%j', (source, expected) => {
    const plugin = [rehypeLatticeGrid, {selector: 'figure'}]
    const {file, messages} = run(source, ours, [plugin])
    expect(messages).toEqual(expected)
    for (const {reason} of file.messages) expect(reason).toContain('rehype-raw')
    expect(run(source, ours, [rehypeRaw, plugin]).messages).toEqual([])
  })
})

describe('a highlighter that runs first', () => {
  const math = '$$\na^2\n$$\n\n```math\nb^2\n```\n'
  const chart =
    '```vega-lite\n{"data": {"values": [{"a": 1}]}, "mark": "bar", "encoding": {"x": {"field": "a"}}}\n```\n'
  const grid = `:::grid\n${math}${chart}:::\n`

  /** As Shiki does with a language that it does not know. */
  const replacing = () => (tree) =>
    visit(tree, {tagName: 'pre'}, (pre) => {
      if (pre.children[0].tagName === 'code') pre.children[0].properties = {}
    })

  describe.each([
    ['rehype-highlight', rehypeHighlight],
    ['Prism', rehypePrism],
    ['one that drops the language', replacing]
  ])('%s', (_, highlighter) => {
    test.each([
      ['both plugins', math + grid, ours, [rehypeMathjaxSvg, rehypeLatticeGrid]],
      ['the grid plugin', grid, ours, [rehypeLatticeGrid]],
      [
        'remark-math',
        math + grid,
        [remarkMath, remarkLatticeGrid],
        [rehypeRaw, rehypeMathjaxSvg, rehypeLatticeGrid]
      ]
    ])('changes nothing for %s', (_, source, remarkPlugins, rehypePlugins) => {
      const {tree, messages} = run(source, remarkPlugins, [highlighter, ...rehypePlugins])
      // A tree that another processor parsed has no shields.
      const plain = unified()
        .use(rehypePlugins)
        .runSync(run(source, remarkPlugins, []).tree)
      expect(htmlOf(tree)).toBe(htmlOf(plain))
      expect(textOf(tree)).not.toContain('"mark"')
      expect(messages).toEqual([])
    })
  })

  test('still gets other code', () => {
    const {tree} = run('```js\nlet a\n```', ours, [
      rehypeHighlight,
      rehypeMathjaxSvg,
      rehypeLatticeGrid
    ])
    expect(htmlOf(tree)).toContain('hljs-keyword')
  })

  test('display math stays display math through a sanitiser', () => {
    const {tree} = run(math, ours, [rehypeSanitize, rehypeMathjaxSvg])
    expect(tree.children.flatMap(({properties}) => properties?.display ?? [])).toEqual([
      'true',
      'true'
    ])
  })

  test.each([rehypeMathjax, rehypeKatex])('the shields leave no trace after %o', (plugin) => {
    const source = `${math}${chart}:::grid\n${math}:::`
    const plain = unified()
      .use(rehypeLatticeGrid)
      .runSync(run(source, ours, [plugin]).tree)
    expect(htmlOf(run(source, ours, [plugin, rehypeLatticeGrid]).tree)).toBe(htmlOf(plain))
  })
})

describe('log', () => {
  const source = ':::grid{colums=2 style="colour: red"}\n$\\frac$\n:::'
  const spy = () => vi.spyOn(console, 'warn').mockImplementation(() => {})
  afterEach(() => vi.restoreAllMocks())

  test.each([true, false])('%s', (log) => {
    const warn = spy()
    run(
      source,
      [remarkMathDelimiters, [remarkLatticeGrid, {log}]],
      [
        [rehypeMathjaxSvg, {log}],
        [rehypeLatticeGrid, {log}]
      ]
    )
    const lines = [
      /^page\.md:1:9-.*`colums`.* \(remark-lattice-grid\)$/,
      /^page\.md:2:1-.* \(rehype-mathjax-svg\)$/,
      /^page\.md:1:.*`colour`.* \(rehype-lattice-grid\)$/
    ]
    expect(warn.mock.calls.flat()).toEqual(
      log ? lines.map((line) => expect.stringMatching(line)) : []
    )
  })

  test('of the preset writes each message once', () => {
    const warn = spy()
    unified().use(latticeMarkdown, {log: true}).processSync(source)
    expect(warn).toHaveBeenCalledTimes(3)
  })
})
