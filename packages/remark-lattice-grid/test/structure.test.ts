import rehypeRaw from 'rehype-raw'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMathDelimiters from 'remark-math-delimiters'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import remarkLatticeGrid from '../src/index.js'
import {format, messagesOf, render, sketch, toHast} from './support.js'

const pipelines = {
  alone: [remarkLatticeGrid],
  'after remark-directive': [remarkDirective, remarkLatticeGrid],
  'before remark-directive': [remarkLatticeGrid, remarkDirective]
}

const twoCells = '<grid><cell><p>a</p></cell><cell><p>b</p></cell></grid>'
const nested = '<grid><cell><grid><cell><p>a</p></cell></grid></cell></grid>'

// biome-ignore format: one case a line
const structures = [
  ['cells', '::::grid\n:::cell\na\n:::\n:::cell\nb\n:::\n::::', twoCells],
  ['CRLF', '::::grid\r\n:::cell\r\na\r\n:::\r\n\r\nb\r\n::::\r\n', twoCells],
  ['fences of one length', ':::grid\n:::cell\na\n:::\n:::cell\nb\n:::\n:::', twoCells],
  ['a longer fence inside', ':::grid\n::::cell\na\n::::\nb\n:::', twoCells],
  ['a longer closing fence', ':::grid\na\n\nb\n:::::  ', twoCells],
  ['loose blocks', ':::grid\n\na\n\nb\n\n:::', twoCells],
  ['empty cells', '::::grid\n:::cell\n:::\n::::\nc', '<grid><cell></cell></grid><p>c</p>'],
  ['text around', 'x\n:::grid\na\n\nb\n:::\ny\nz', `<p>x</p>${twoCells}<p>y\nz</p>`],
  ['two grids', ':::grid\na\n\nb\n:::\n:::grid\na\n\nb\n:::', twoCells + twoCells],
  ['a grid in a cell', '::::::grid\n:::::cell\n::::grid\n:::cell\na\n:::\n::::\n:::::\n::::::', nested],
  ['indented levels', ':::grid\n  :::cell\n    :::grid\n      :::cell\n      a\n      :::\n    :::\n  :::\n:::', nested],
  ['a grid in a grid', '::::grid\n:::grid\na\n:::\n::::', '<grid><grid><cell><p>a</p></cell></grid></grid>'],
  ['in a quote', '> :::grid\n> a\n>\n> b\n> :::', `<blockquote>${twoCells}</blockquote>`],
  ['in a tight list', '- :::grid\n  a\n\n  b\n  :::\n- c', `<ul><li>${twoCells}</li><li>c</li></ul>`],
  ['in a loose list', '- :::grid\n  a\n\n  b\n  :::\n\n- c', `<ul><li>${twoCells}</li><li><p>c</p></li></ul>`],
  ['a list before the fence', ':::grid\n- a\n- b\n:::\n- c', '<grid><cell><ul><li>a</li><li>b</li></ul></cell></grid><ul><li>c</li></ul>'],
  ['a numbered list first', ':::grid\n2. a\n:::', '<grid><cell><ol start="2"><li>a</li></ol></cell></grid>'],
  ['fences in code', ':::grid\n```\n:::\n:::cell\n```\n:::', '<grid><cell><pre><code>:::\n:::cell\n</code></pre></cell></grid>'],
  ['HTML before a fence', '::::grid\n<hr>\n:::cell\n<img>\n:::\n::::', '<grid><hr><cell><img></cell></grid>'],
  ['a cell in a comment', ':::grid\n<!--\n:::cell\n:::\n-->\n:::', '<grid><!--\n:::cell\n:::\n--></grid>'],
  ['a later definition', '[a]\n\n:::grid\n[a]: /b\n:::', '<p><a href="/b">a</a></p><grid></grid>'],
  ['sections', ':::grid{split=h2}\nx\n## A\na\n### B\n## C\n# D\n:::', '<grid><cell><p>x</p></cell><cell><h2>A</h2><p>a</p><h3>B</h3></cell><cell><h2>C</h2></cell><cell><h1>D</h1></cell></grid>'],
  ['sections beside a cell', '::::grid{split=h2}\n## A\n:::cell\n## B\n## C\n:::\nd\n\ne\n::::', '<grid><cell><h2>A</h2></cell><cell><h2>B</h2><h2>C</h2></cell><cell><p>d</p><p>e</p></cell></grid>']
]

describe.each(Object.entries(pipelines))('%s', (_, plugins) => {
  test.each(structures)('%s', (_, markdown, expected) => {
    expect(sketch(markdown, plugins)).toBe(expected)
    expect(messagesOf(markdown, plugins)).toEqual([])
    expect(sketch(format(markdown, plugins), plugins)).toBe(expected)
  })
})

describe('ordinary colons', () => {
  test.each([
    'At 12:30, a:b :smile: :label: :grid :cell[x]{y}',
    ':::note\ntext\n:::',
    ':::gridlock\n:::cell-phone\n:::grid of things\n::grid\n:::',
    '    :::grid',
    '\\:::grid'
  ])('%j is as it is without the plugin', (markdown) => {
    expect(toHast(markdown)).toEqual(toHast(markdown, []))
    expect(String(render(format(markdown)))).toBe(String(render(markdown, [])))
  })

  test('an unknown directive in a cell keeps its closing fence', () => {
    const markdown = ':::grid\n:::cell\n:::note\n12:30\n:::\n:::\n:::'
    expect(sketch(markdown)).toBe('<grid><cell><p>:::note\n12:30\n:::</p></cell></grid>')
    expect(messagesOf(markdown)).toEqual([])
  })
})

describe.each(Object.entries(pipelines).slice(1))('foreign directives, %s', (_, plugins) => {
  function shape(markdown) {
    const processor = unified().use(remarkParse).use(plugins)
    const describeNode = ({type, name, children = []}) => {
      const inner = children.filter((child) => child.type !== 'text').map(describeNode)
      return (name ?? type.replace('lattice', '')) + (inner.length > 0 ? `(${inner})` : '')
    }
    const tree = processor.runSync(processor.parse(markdown))
    visit(tree, (node) => {
      if (node.type.endsWith('Directive')) expect(node.data).toBeUndefined()
    })
    expect(messagesOf(markdown, plugins)).toEqual([])
    return describeNode(tree)
  }

  test.each([
    [
      ':::::grid\n::::cell\n:::note\n:abbr[a]\n:::\n::::\n::video\n:::::',
      'root(Grid(Cell(note(paragraph(abbr))),Cell(video)))'
    ],
    [':::grid\n:::note\na\n:::\n:::', 'root(Grid(Cell(note(paragraph))))'],
    [':::::note\n::::grid\n:::cell\na\n:::\n::::\n:::::', 'root(note(Grid(Cell(paragraph))))'],
    [
      ':::grid\n::::note\n:::grid\na\n:::\n::::\n:::',
      'root(Grid(Cell(note(Grid(Cell(paragraph))))))'
    ]
  ])('%j', (markdown, expected) => {
    expect(shape(markdown)).toBe(expected)
    expect(shape(format(markdown, plugins))).toBe(expected)
  })
})

describe('with other plugins', () => {
  const plugins = [remarkGfm, remarkMathDelimiters, remarkLatticeGrid]

  test('tables and math end at a fence, and a table can follow one', () => {
    const table = '| $|x|$ |\n| - |\n| b |'
    const html = sketch(
      `::::grid\n:::cell\n${table}\n:::\n\\[\na\n- b\n\\]\n::::\n${table}`,
      plugins
    )
    const math = '<code class="language-math math-inline">|x|</code>'
    const rows = `<table><thead><tr><th>${math}</th></tr></thead><tbody><tr><td>b</td></tr></tbody></table>`
    const display = '<pre><code class="language-math math-display">a\n- b</code></pre>'
    expect(html).toBe(`<grid><cell>${rows}</cell><cell>${display}</cell></grid>${rows}`)
  })

  test('unclosed math stays in its cell', () => {
    const markdown = '::::grid\n:::cell\n$$\na\n:::\n:::cell\n$$\n:::\n::::'
    expect(sketch(markdown, plugins)).toBe(
      '<grid><cell><p>$$\na</p></cell><cell><p>$$</p></cell></grid>'
    )
  })

  test('rehype-raw keeps the elements and their positions', () => {
    const places = []
    const note = () => (tree) => {
      visit(tree, {tagName: 'div'}, ({position}) => {
        places.push(position.start.line)
      })
    }
    const markdown = 'x\n\n::::grid\n:::cell\n<b>a</b>\n:::\n<p>b</p>\n::::'
    expect(sketch(markdown, plugins, [rehypeRaw, note])).toBe(
      '<p>x</p><grid><cell><p><b>a</b></p></cell><p>b</p></grid>'
    )
    expect(places).toEqual([3, 4])
  })
})

test('elements span their source', () => {
  const markdown = '::::grid\n  :::cell{#a}\n  a\n  :::\n\n- b\n::::\n\nc'
  const grid = toHast(markdown).children[0]
  const sourceOf = ({position}) => markdown.slice(position.start.offset, position.end.offset)
  expect(sourceOf(grid)).toBe(markdown.slice(0, -3))
  expect(grid.children.map(sourceOf)).toEqual([':::cell{#a}\n  a\n  :::', '- b'])
})

test('Markdown in the usual style is written back unchanged', () => {
  const markdown = `::::grid{#g .a .b columns="1fr 2fr" gap=16 split=h2 title='The "lift"'}
## A

a

:::cell{row=2}
At 12:30.
:::

## B
::::
`
  expect(format(markdown)).toBe(markdown)
})

test('nesting has a limit', () => {
  const nest = (depth) => `${':::grid\n'.repeat(depth)}a\n${':::\n'.repeat(depth)}`
  expect(sketch(nest(128)).match(/<grid>/g)).toHaveLength(128)
  expect(() => render(nest(10_000))).toThrow(
    expect.objectContaining({line: 129, reason: expect.stringContaining('`maxDepth` (128)')})
  )
  expect(() => render(nest(3), [[remarkLatticeGrid, {maxDepth: 2}]])).toThrow('`maxDepth` (2)')
})

test('a wrong option is named', () => {
  expect(() => render('', [[remarkLatticeGrid, {depth: 2}]])).toThrow('unknown option `depth`')
  expect(() => render('', [[remarkLatticeGrid, {maxDepth: '2'}]])).toThrow('positive integer')
})
