import {readFileSync} from 'node:fs'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import latticeMarkdown from '../src/index.js'
import {readSvg} from './support.js'

const GRID = '::::grid{columns="1fr 1fr"}\n:::cell{.card}\nLeft $a$\n:::\n\nRight\n::::\n'

const convert = (markdown, options) => unified().use(latticeMarkdown, options).processSync(markdown)

function draw(markdown, options = {}) {
  const file = convert(markdown, {document: true, ...options})
  return {...readSvg(String(file)), markup: String(file), messages: file.messages}
}

describe('a fragment', () => {
  test('has GFM, raw HTML, math and grids, with no options', () => {
    const file = convert(`---\nauthor: Ada\n---\n\n~~Old~~ <kbd>K</kbd> \\(x\\)\n\n${GRID}`)
    const html = String(file)
    expect(html).toMatch(/^<p><del>Old<\/del> <kbd>K<\/kbd> <mjx-container/)
    expect(readSvg(html).text).toBe('Left a Right')
    expect(file.data.matter).toEqual({author: 'Ada'})
    expect(file.messages).toEqual([])
  })

  test('leaves the colour of a grid’s text to the page, unless a theme is named', () => {
    expect(String(convert(GRID))).toContain('currentColor')
    expect(String(convert(GRID, {theme: 'dark'}))).not.toContain('currentColor')
  })

  test('earlier plugins see Markdown, and later ones HTML', () => {
    const seen = []
    const spy = () => (tree) => visit(tree, (node) => void seen.push(node.tagName ?? node.type))
    unified()
      .use(() => spy())
      .use(latticeMarkdown)
      .use(() => spy())
      .processSync('a')
    expect(seen).toEqual(['root', 'paragraph', 'text', 'root', 'p', 'text'])
  })
})

describe('front matter', () => {
  test('sets the width, and an option wins over it', () => {
    expect(draw('---\nwidth: 500\n---\nText').width).toBe(500)
    expect(draw('---\nwidth: 500\n---\nText', {width: 300}).width).toBe(300)
  })

  test('its macros add to those of the options, and stay in their file', () => {
    const processor = unified().use(latticeMarkdown, {document: true, macros: {N: '\\mathbb N'}})
    const macros = "macros:\n  R: \\mathbb R\n  twice: ['#1 + #1', 1]"
    expect(processor.processSync(`---\n${macros}\n---\n$\\twice{\\R} \\N$`).messages).toEqual([])
    expect(processor.processSync('$\\twice$').messages).toHaveLength(1)
  })

  test('its title names the picture, and is shown if there is no heading', () => {
    expect(draw('---\ntitle: 1984\n---\nText')).toMatchObject({title: '1984', text: '1984 Text'})
    expect(draw('---\ntitle: A <b>\n---\n# Own')).toMatchObject({title: 'A <b>', text: 'Own'})
    expect(draw('# Own').title).toBe('Own')
  })

  test.each([
    ['layout: post\nwidth:   wide', 3, 10, /`width`.*a number above 0/],
    ['theme: gaia', 2, 8, /`light`, `dark` or `none`/],
    ['macros:\n  R: "\\mathbb R"', 3, 7, /escape/],
    ['Just a sentence.', 2, 1, /`key: value`/]
  ])('a fault in %j is placed, and the rest renders', (yaml, line, column, reason) => {
    const {messages, text, width} = draw(`---\n${yaml}\n---\nText`)
    expect(messages).toMatchObject([{line, column, reason: expect.stringMatching(reason)}])
    expect({text, width}).toEqual({text: 'Text', width: 800})
  })
})

describe('messages', () => {
  test.each([
    ['Before $\\frac{1}$ after', 5, 8],
    ['<b>Raw</b> and $\\frac{1}$ after', 5, 16],
    ['> <i>Raw</i>\n>\n> $$\n> \\frac{1}\n> $$\n\nafter', 7, 3],
    ['::::grid\n:::cell\nIn $\\frac{1}$ after\n:::\n::::', 7, 4],
    ['<p style="color: red; mask-type: alpha">after</p>', 5, 23],
    ['Text <b style="mask-type: alpha">after</b>', 5, 16],
    ['<style>\np {\n  mask-type: alpha;\n}\n</style>\n\nafter', 7, 3],
    ['- <b style="mask-type: alpha">after</b>', 5, 13],
    ['::::grid{style="mask-type: alpha"}\nafter\n::::', 5, 17],
    ['<br>\n\n::::grid{style="mask-type: alpha"}\nafter\n::::', 7, 17]
  ])('%j is placed after front matter, and the rest renders', (body, line, column) => {
    const {messages, text} = draw(`---\nauthor: Ada\n---\n\n${body}\n`)
    expect(messages).toMatchObject([{line, column, fatal: false}])
    expect(text).toContain('after')
  })

  test('`strict` throws a warning of any stage', () => {
    expect(() => draw('$\\nope$', {strict: true})).toThrow(/nope/)
    expect(() => draw('---\nwidth: wide\n---', {strict: true})).toThrow(/width/)
  })

  test('a wrong option is named, with what is accepted', () => {
    expect(() => convert('', {colour: 'red'})).toThrow(/no option `colour`; it takes .*theme/)
    expect(() => convert('', {width: '5'})).toThrow(/`width` .* a number above 0/)
    expect(() => convert('', {math: {accessibility: 'speech'}})).toThrow(/asynchronous/)
  })
})

describe('the theme', () => {
  const sampler = readFileSync(new URL('sampler.md', import.meta.url), 'utf8')

  test.each([
    {document: true},
    {document: true, theme: 'dark'},
    {document: true, theme: 'none'},
    {document: true, width: 360},
    {},
    {theme: 'light'}
  ])('causes no warning with %j', (options) => {
    expect(convert(sampler, options).messages).toEqual([])
  })

  test('loses to the weakest rule of an author', () => {
    expect(draw('[Link](#a)', {css: '* { color: #123456 }'}).markup).toContain('#123456')
    expect(draw('[Link](#a)', {css: ':root { --accent: #654321 }'}).markup).toContain('#654321')
  })

  test.each([
    ['a line of code', `\`\`\`\n${'word '.repeat(60)}${'x'.repeat(200)}\n\`\`\``],
    ['an address', `https://example.com/${'a'.repeat(200)}`],
    ['a display formula', `$$${'x + '.repeat(60)}x$$`],
    ['an inline formula', `So $${'x + '.repeat(60)}x$ holds`]
  ])('keeps %s that is too long within the margins', (_name, markdown) => {
    const {width, spans} = draw(markdown)
    expect(width).toBe(800)
    expect(Math.max(...spans.map(({right}) => right))).toBeLessThan(750)
  })

  test.each([
    ['a table', `${'|Heading'.repeat(20)}|\n${'|-'.repeat(20)}|`],
    ['a grid', '::::grid{columns="1fr 1fr" width=1800}\nLeft\n\nRight\n::::']
  ])('widens the page for %s that cannot fit', (_name, markdown) => {
    const {width, spans} = draw(markdown)
    const right = Math.max(...spans.map((span) => span.right))
    expect(right).toBeGreaterThan(800)
    expect(right).toBeLessThan(width)
  })

  test('without it, a width that is asked for is exact', () => {
    const card = '<div style="width: 1200px">Card</div>'
    expect(draw(card, {theme: 'none'}).width).toBe(1200 + 2 * 8)
    expect(draw(card, {theme: 'none', width: 400}).width).toBe(400)
  })

  test('a style element takes no room', () => {
    expect(draw('<style></style>\n\n# Title').height).toBe(draw('# Title').height)
  })

  test('has room for a grid of 720 pixels', () => {
    expect(draw('::::grid{width=720}\nText\n::::').width).toBe(800)
  })
})
