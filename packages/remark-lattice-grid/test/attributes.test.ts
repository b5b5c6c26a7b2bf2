import {describe, expect, test} from 'vitest'
import {format, messagesOf, render, sketch, toHast} from './support.js'

const grid = (attributes) => `:::grid{${attributes}}\n:::`
const cell = (attributes) => `::::grid{areas="a b"}\n:::cell{${attributes}}\n:::\n::::`
const gridStyle = (attributes) => toHast(grid(attributes)).children[0].properties.style
const cellStyle = (attributes) => toHast(cell(attributes)).children[0].children[0].properties.style

test('id, classes, title and style reach the element', () => {
  const markdown = grid('#a.b .c class="d b" title="R &amp; D" style="gap: 0;" gap = 4')
  expect(toHast(markdown).children[0]).toMatchObject({tagName: 'div'})
  expect(toHast(markdown).children[0].properties).toEqual({
    id: 'a',
    className: ['lattice-grid', 'b', 'c', 'd'],
    title: 'R & D',
    style: 'gap: 4px; gap: 0;'
  })
})

test.each([
  ['columns=3', 'grid-template-columns: repeat(3, minmax(0, 1fr))'],
  ['columns="1fr 2fr"', 'grid-template-columns: 1fr 2fr'],
  ['columns="200 1fr 12.5"', 'grid-template-columns: 200px 1fr 12.5px'],
  ['columns="repeat(2, 80 1fr)"', 'grid-template-columns: repeat(2, 80px 1fr)'],
  [
    'columns="repeat(auto-fit, minmax(120, 1fr))"',
    'grid-template-columns: repeat(auto-fit, minmax(120px, 1fr))'
  ],
  ['columns="[a] calc(2 * 3em) [b]"', 'grid-template-columns: [a] calc(2 * 3em) [b]'],
  ['columns=subgrid', 'grid-template-columns: subgrid'],
  ['rows=2', 'grid-template-rows: repeat(2, 1fr)'],
  ['rows="auto 40"', 'grid-template-rows: auto 40px'],
  ['gap="8 1em"', 'gap: 8px 1em'],
  ['gap=var(--space)', 'gap: var(--space)'],
  ['width=720 height=50%', 'width: 720px; height: 50%'],
  ['width="min(100%, 40em)"', 'width: min(100%, 40em)'],
  ['areas="a a / b ..."', "grid-template-areas: 'a a' 'b .'; grid-auto-columns: minmax(0, 1fr)"],
  ['areas="a, b" columns=auto', "grid-template-columns: auto; grid-template-areas: 'a' 'b'"],
  [
    `areas='"a b" "a c"' columns=auto`,
    "grid-template-columns: auto; grid-template-areas: 'a b' 'a c'"
  ]
])('grid{%s}', (attributes, style) => {
  expect(gridStyle(attributes)).toBe(style)
  expect(messagesOf(grid(attributes))).toEqual([])
  expect(toHast(format(grid(attributes))).children[0].properties.style).toBe(style)
})

test.each([
  ['area=b', 'grid-area: b'],
  ['row=2 col=-2', 'grid-row: 2; grid-column: -2'],
  ['col=1/-1', 'grid-column: 1/-1'],
  ['col=main', 'grid-column: main'],
  ['row-span=2 col-span=3', 'grid-row: span 2; grid-column: span 3'],
  ['col-span=2 col=3', 'grid-column: 3 / span 2'],
  ['area=a col-span=2', 'grid-area: a; grid-column-end: span 2']
])('cell{%s}', (attributes, style) => {
  expect(cellStyle(attributes)).toBe(style)
  expect(messagesOf(cell(attributes))).toEqual([])
})

test('a long list of tracks is accepted', () => {
  expect(gridStyle(`columns="${'9 '.repeat(500)}"`)).toBe(
    `grid-template-columns:${' 9px'.repeat(500)}`
  )
})

test('a grid directly inside a grid is placed like a cell', () => {
  const [inner] = toHast('::::grid\n:::grid{gap=1 col-span=2}\n:::\n::::').children[0].children
  expect(inner.properties).toEqual({
    className: ['lattice-grid', 'lattice-cell'],
    style: 'gap: 1px; grid-column: span 2'
  })
})

describe('a bad value is reported and left out', () => {
  test.each([
    'columns',
    'columns=0',
    'columns=-2',
    'columns=2.5',
    'columns=three',
    'columns="1fr, 2fr"',
    'columns="repeat(2, 1fr"',
    'columns="1fr; color: red"',
    'columns="[a) 1fr"',
    'gap=-4',
    'gap="4 -4"',
    'gap="1 2 3"',
    'gap="1px !important"',
    'gap="1px /*"',
    'gap="var(--a); color: red"',
    'gap="var(--a) &#59; color: red"',
    'gap="var(--a, ("',
    'gap="var(--a) \\"',
    'width=wide',
    'width="1px}"',
    'areas="a b / c"',
    'areas="a b / b a"',
    'areas="a a / a b"',
    'areas="1 2"',
    `areas="'a'; color: red"`,
    `areas="'a' 'b"`,
    'areas=""',
    'split=h7'
  ])('grid{%s}', (attributes) => {
    expect(messagesOf(grid(attributes))).toEqual(['1:9 invalid-value'])
    expect(gridStyle(attributes)).toBeUndefined()
  })

  test.each(['row=0', 'col=1.5', 'col="1;top:0"', 'col-span=0', 'row-span=x', 'area="a;top:0"'])(
    'cell{%s}',
    (attributes) => {
      expect(messagesOf(cell(attributes))).toEqual(['2:9 invalid-value'])
      expect(cellStyle(attributes)).toBeUndefined()
    }
  )

  test('a span beside a range', () => {
    expect(messagesOf(cell('col=1/3 col-span=2'))).toEqual(['2:17 invalid-value'])
    expect(cellStyle('col=1/3 col-span=2')).toBe('grid-column: 1/3')
  })
})

describe('messages', () => {
  test('an unknown attribute is named, with the known ones, and reaches no element', () => {
    const file = render('> :::grid{gap=4 colums=2 onclick=x __proto__=y}\n> :::')
    expect(file.messages.map(({line, column}) => [line, column])).toEqual([
      [1, 17],
      [1, 26],
      [1, 36]
    ])
    expect(file.messages[0].reason).toMatch(/`colums` on `grid`, expected one of columns, rows/)
    expect(String(file)).toContain('<div class="lattice-grid" style="gap: 4px"></div>')
  })

  test('a cell in an unknown area is placed automatically', () => {
    const [message] = render(cell('#x area=c')).messages
    expect(message).toMatchObject({line: 2, column: 12, ruleId: 'unknown-area'})
    expect(message.reason).toBe('Unknown area `c`, expected one of a, b')
    expect(cellStyle('area=c')).toBeUndefined()
  })

  test.each([
    ['', ['2:9 unknown-area']],
    ['.from-a-sheet', []],
    [`style="grid-template-areas: 'a'"`, []],
    ['columns="[a-start] 1fr [a-end]"', []]
  ])('an area in grid{%s}', (attributes, expected) => {
    expect(messagesOf(`::::grid{${attributes}}\n:::cell{area=a}\n:::\n::::`)).toEqual(expected)
  })

  test.each([
    [
      'x\n\n:::grid\na\n\nb',
      '3:1',
      '<p>x</p><grid><cell><p>a</p></cell><cell><p>b</p></cell></grid>'
    ],
    [':::grid', '1:1', '<grid></grid>'],
    ['::::grid\n:::cell\na\n::::\nb', '2:1', '<grid><cell><p>a</p></cell></grid><p>b</p>'],
    [
      '::::grid\n:::cell\na\n:::cell\n:::\n::::',
      '2:1',
      '<grid><cell><p>a</p></cell><cell></cell></grid>'
    ],
    ['> :::grid\n\n:::', '1:3', '<blockquote><grid></grid></blockquote><p>:::</p>']
  ])('unclosed: %j', (markdown, place, html) => {
    expect(messagesOf(markdown)).toEqual([`${place} unclosed-directive`])
    expect(sketch(markdown)).toBe(html)
  })

  test('a cell outside a grid keeps its content', () => {
    expect(messagesOf('a\n\n:::cell\nb\n:::')).toEqual(['3:1 cell-outside-grid'])
    expect(sketch(':::cell\nb\n:::')).toBe('<cell><p>b</p></cell>')
    expect(messagesOf(':::grid\n> :::cell\n> :::\n:::')).toEqual(['2:3 cell-outside-grid'])
  })

  test.each([
    ['{gap=4 title="a}', 15],
    ['{gap=4 =}', 15],
    ['{gap=4} text', 16]
  ])('broken attribute syntax keeps what precedes it: %s', (rest, column) => {
    const markdown = `:::grid${rest}\n:::\n`
    expect(messagesOf(markdown)).toEqual([`1:${column} invalid-attributes`])
    expect(toHast(markdown).children[0].properties.style).toBe('gap: 4px')
    expect(format(markdown)).toBe(markdown)
  })

  test('a label or a missing brace is reported', () => {
    expect(messagesOf(':::grid[Title]\n:::')).toEqual(['1:8 invalid-attributes'])
    expect(messagesOf(':::grid{gap=4\n:::')).toEqual(['1:14 invalid-attributes'])
  })
})
