import {describe, expect, test} from 'vitest'
import {read} from './reading.js'

/** Boxes as `kind(title|content)`, grids and cells as `grid(…)` and `cell(…)`, and the rest as text. */
function outline(node): string {
  if (node.type === 'text') return node.value
  const classes = node.properties?.className?.join(' ') ?? ''
  const content = node.children.map(outline).join('').replace(/\s+/g, ' ').trim()
  if (classes === 'markdown-alert-title') return `${content}|`
  if (classes.includes('language-math')) return `«${content}»`
  const name = /(?:markdown-alert|lattice)-(\w+)/.exec(classes)?.[1]
  return name ? `${name}(${content.replace('| ', '|')})` : content
}

test.each([
  ['> [!note] Key idea\n> Body.\n\n> [!info]\n> Body.', 'note(Key idea|Body.) info(Info|Body.)'],
  ['> [!TLDR]\n> a\n\n> [!error|wide] b', 'abstract(TL;DR|a) danger(b|)'],
  ['> [!my-own]\n> a', 'note(My own|a)'],
  ['> [!tip] **A** $x$ b  \n> c', 'tip(A «x» b|c)'],
  ['> [!faq]- A\n> > [!todo] B\n> > c\n>\n> d', 'question(A|todo(B|c) d)'],
  [
    ':::tip\nBody.\n:::\n\n!!! note\n\n    Body with $x$.',
    'tip(Tip|Body.) note(Note|Body with «x».)'
  ],
  ['a\n:::tip[A *b* $x$]\nc\n:::\nd', 'a tip(A b «x»|c) d'],
  [':::note A $x^{2}$\nb\n:::\n::: warning\nc\n:::', 'note(A «x^{2}»|b) warning(Warning|c)'],
  [':::tip{title="A"}\n:::\n:::tip[]\n:::', 'tip(A|) tip(Tip|)'],
  ['::::tip\n:::info\na\n:::\nb\n::::\nc', 'tip(Tip|info(Info|a) b) c'],
  [':::tip\n:::info\na\n:::\nb\n:::\nc', 'tip(Tip|info(Info|a) b) c'],
  [':::tip\n- :::info\n  a\n  :::\n\nb\n:::', 'tip(Tip|info(Info|a) b)'],
  [':::tip\n```\n:::\n```\n:::\na', 'tip(Tip|:::) a'],
  [':::tip\n<div>a</div>\n:::\nb', 'tip(Tip|a) b'],
  [':::tip\n$$\nx\n- y\n$$\n:::', 'tip(Tip|«x - y»)'],
  [':::tip\n:::grid\na\n:::\nb\n:::\nc', 'tip(Tip|grid(cell(a)) b) c'],
  [':::grid\n:::cell\n:::tip\na\n:::\nb\n:::\n:::\nc', 'grid(cell(tip(Tip|a)b)) c'],
  ['::::grid\n:::tip\na\n:::\n:::info\nb\n:::\n::::', 'grid(cell(tip(Tip|a))cell(info(Info|b)))'],
  ['!!! danger "A $x$"\n    b\n\n    $$\n    y\n    $$\n\nc', 'danger(A «x»|b «y») c'],
  ['!!! note ""\n\ta\n\n\t!!! own "B"\n\t\tc\n\n\td', 'note(a note(B|c) d)'],
  ['1. a\n\n    !!! info inline end\n        b\n\n    c', 'a info(Info|b) c'],
  ['> !!! tip\n>\n>     a\n\n!!! tip "B"', 'tip(Tip|a) tip(B|)'],
  ['!!! tip\n\t!!! info\n\t\ta\n\n\t!!! bug\n\tb', 'tip(Tip|info(Info|a) !!! bug b)'],
  ['!!! tip\n    > a', 'tip(Tip|a)'],
  ['!!! warning Mind this\n    a', 'warning(Mind this|a)'],
  ['!!! Wow\n\n??? what is this\n\n:::tips\n\n\\:::tip', '!!! Wow ??? what is this :::tips :::tip']
])('%j', (markdown, expected) => {
  const {tree, messages} = read(markdown)
  expect([outline(tree), messages]).toEqual([expected, []])
})

test.each([
  '!!! WARNING !!!',
  '!!! Check this first\n\nText',
  '!!! Error in line 3\nText',
  '??? Help me',
  '!!! important\n',
  '-   !!! Done\n\n    Text',
  '> > > !!! Done\n> > > Text'
])('%j is prose', (markdown) => {
  expect(read(markdown).html).toBe(read(markdown, {syntax: {admonitions: false}}).html)
})

describe('a box that folds', () => {
  test.each([
    ['> [!tip]- A\n> b', undefined],
    ['> [!tip]+ A\n> b', true],
    ['??? tip "A"\n    b', undefined],
    ['???+ tip "A"\n    b', true],
    ['::: details A\nb\n:::', undefined],
    ['::: details A {open}\nb\n:::', true]
  ])('%j', (markdown, open) => {
    const {all, texts} = read(markdown)
    expect([texts('details > summary'), texts('details > p')]).toEqual([['A'], ['b']])
    expect(all('details')[0].properties.open).toBe(open)
  })
})

test('a box takes an id and classes', () => {
  expect(read(':::tip[A]{#b .c}\n:::').texts('#b.c.markdown-alert-tip')).toEqual(['A'])
})

test('a box without a closing fence warns', () => {
  const {tree, messages} = read('a\n\n:::tip\nb')
  expect([outline(tree), messages]).toEqual(['a tip(Tip|b)', ['3:1 unclosed-admonition']])
})

test.each(['- a\n  :::tip\n  b\n  :::\n- c', '- a\n  !!! tip\n      b\n- c'])(
  '%j keeps its list tight',
  (markdown) => expect(read(markdown).all('li > p')).toEqual([])
)
