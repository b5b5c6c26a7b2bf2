import remarkDirective from 'remark-directive'
import {expect, test} from 'vitest'
import remarkLatticeGrid from '../src/index.js'
import {messagesOf, render, sketch} from './support.js'

/** The form that each message suggests. */
function suggestionsFor(markdown, plugins?) {
  return render(markdown, plugins).messages.map(
    ({reason}) => /id you mean `(.*)`\?$/.exec(reason)?.[1]
  )
}

test('a space may stand between the colons and the name', () => {
  const spaced = ':::: grid {columns=2}\n:::\tcell {.card}\nOne\n:::\n\nTwo\n::::'
  const tight = '::::grid{columns=2}\n:::cell{.card}\nOne\n:::\n\nTwo\n::::'
  expect(String(render(spaced))).toBe(String(render(tight)))
  expect(sketch('::: grid\na\n:::')).toBe('<grid><cell><p>a</p></cell></grid>')
  expect(messagesOf(spaced)).toEqual([])
  expect(messagesOf(':::  grid {x=1}\n:::')).toEqual(['1:12 unknown-attribute'])
})

test.each([
  [':::gird', ':::grid'],
  ['::::Grid{columns=2}', '::::grid{columns=2}'],
  [':::cells{.a}', ':::cell{.a}'],
  [':::cel', ':::cell'],
  ['::grid', ':::grid'],
  ['::cell{#a}', ':::cell{#a}'],
  [':::grid columns=2', ':::grid{columns=2}'],
  ['::: {.grid}', ':::grid'],
  [':::arrow{from=a to=b}', '::arrow{from=a to=b}'],
  ['::arow[uses]{from=a to=b}', '::arrow[uses]{from=a to=b}'],
  ['::arrow from=a to=b', '::arrow{from=a to=b}']
])('%s stays text, and suggests %s', (line, meant) => {
  const markdown = `${line}\nBody\n:::`
  expect(suggestionsFor(markdown)).toEqual([meant])
  expect(String(render(markdown))).toBe(String(render(markdown, [])))
})

test('a slip is found on any line, and in what remark-directive has read', () => {
  expect(messagesOf('> Text *a*\r\n> :::gird\r\n\r\n- ::grid')).toEqual([
    '2:3 misspelt-directive',
    '4:3 misspelt-directive'
  ])
  const plugins = [remarkDirective, remarkLatticeGrid]
  expect(suggestionsFor(':::gird\na\n:::\n\n::grid', plugins)).toEqual([':::grid', ':::grid'])
})

test.each([
  ':::note',
  ':::well',
  ':::call',
  ':::error',
  ':::grid-item',
  '\\:::gird',
  '`:::gird`',
  '```\n:::gird\n```',
  'Use *a*::grid',
  '::cell is a pseudo-element'
])('%j gets no message', (markdown) => {
  expect(messagesOf(markdown)).toEqual([])
})

test.each([
  ['columns=1fr 2fr', 'columns="1fr 2fr"'],
  ['columns=1fr 2fr 1fr gap=8 .wide', 'columns="1fr 2fr 1fr"'],
  ['columns=repeat(2, 1fr)', 'columns="repeat(2, 1fr)"'],
  ['#a areas=x y / z z', 'areas="x y / z z"'],
  ['title=Lift and drag', 'title="Lift and drag"'],
  ['colums=2', 'columns'],
  ['Gap=2', 'gap']
])('the attributes %s get one message, which suggests %s', (attributes, meant) => {
  expect(suggestionsFor(`:::grid{${attributes}}\na\n:::`)).toEqual([meant])
})
