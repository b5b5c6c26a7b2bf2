// One processor serves many files, and none of them leaves a trace.

import {readFileSync} from 'node:fs'
import {fromHtml} from 'hast-util-from-html'
import {select} from 'hast-util-select'
import {toHtml} from 'hast-util-to-html'
import latticeMarkdown from 'lattice-markdown'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {showsGlyphs} from './support/generated.js'
import {dataUrl, resolve} from './support/web-fonts.js'

const create = (options = {}) =>
  unified()
    .use(remarkParse)
    .use(latticeMarkdown, {document: true, systemFonts: false, ...options})

const outcome = (file) => ({
  value: String(file),
  messages: file.messages.map((message) => `${message.ruleId} ${message}`)
})

function withFont(weight: number) {
  const bytes = readFileSync(resolve(`@fontsource/lora/files/lora-latin-${weight}-normal.woff2`))
  return `<style>@font-face {font-family: Own; src: url(${dataUrl(bytes)})}</style>\n\n`
}

const grid = (content: string) => `::::grid\n:::cell{#cell}\n${content}\n:::\n::::`
const OWN_FONT = grid('<p style="font-family: Own">Same words</p>')
const COUNTED = `<style>h2 {counter-increment: n} h2::before {content: counter(n)}</style>\n\n${grid('## A\n## B')}`

/** Each pair shares names, or text that a cache could be keyed by, and differs in what they mean. */
const FILES = [
  withFont(400) + OWN_FONT,
  withFont(700) + OWN_FONT,
  OWN_FONT,
  `<style>:root {--c: red} p {color: var(--c); font-size: 2em}</style>\n\n${grid('Same words')}`,
  `<style>p {color: var(--c); font-size: 2em}</style>\n\n${grid('Same words')}`,
  grid('$\\def\\a{x}\\a$ and $\\a$'),
  grid('$\\def\\a{y}\\a$ and $\\a$'),
  grid('$\\a$'),
  `---\nmacros: {a: z}\n---\n${grid('$\\a$')}`,
  grid('$$x \\tag{1}\\label{one}$$\n\n$\\eqref{one}$'),
  grid('$\\eqref{one}$'),
  COUNTED,
  `${COUNTED}\n\n${grid('## C[^1]')}\n\n[^1]: Note`,
  grid('<p style="nope: 1; box-shadow: 0 0 4px red">![gone](gone.png) \u{10ffff}</p>')
]

describe.each([
  ['pictures', {}],
  ['pages of HTML', {document: false}]
])('%s', (_, options) => {
  let known: ReturnType<typeof outcome>[] | undefined
  const alone = () => {
    known ??= FILES.map((file) => outcome(create(options).processSync(file)))
    return known
  }

  test('each have a drawn figure', () => {
    const figureIn = (html) =>
      toHtml(select('svg', fromHtml(html, {fragment: true})), {space: 'svg'})
    expect(alone().map(({value}) => showsGlyphs(figureIn(value)))).toEqual(FILES.map(() => true))
  })

  test('differ from file to file', () => {
    expect(new Set(alone().map((result) => JSON.stringify(result))).size).toBe(FILES.length)
  })

  test('are the same when all are processed at once, in the other order', async () => {
    const processor = create(options)
    const files = await Promise.all(FILES.toReversed().map((file) => processor.process(file)))
    expect(files.map(outcome).reverse()).toEqual(alone())
  })
})

test('each file gets its warnings, although its CSS and TeX are parsed only once', () => {
  const processor = create()
  const source = '<p style="nope: 1; font-family: Nope">a</p>\n\n$\\frac$'
  const [first, second] = [source, source].map((file) => outcome(processor.processSync(file)))
  expect(first.messages).toHaveLength(3)
  expect(second).toEqual(first)
})

test.each([
  ['too deep', `$\\def\\a{y}$\n\n${'<div>'.repeat(400)}`],
  ['strict about a warning', '---\nstrict: true\n---\n$\\def\\a{y}$ <i style="nope: 1">a</i>'],
  ['invisible', '<style>html {display: none}</style>\n\n$\\def\\a{y}$']
])('a file that fails for being %s leaves the processor as it was', (_, failing) => {
  const processor = create()
  const source = '# Title\n\n$\\a + 1$'
  const before = outcome(processor.processSync(source))
  expect(() => processor.processSync(failing)).toThrow(expect.objectContaining({fatal: true}))
  expect(outcome(processor.processSync(source))).toEqual(before)
})

test('upper-case tags, attributes and CSS give the same picture', () => {
  const source = `<style>@media screen and (min-width: 10px) {
    div > p:nth-child(odd)::before {content: counter(list-item, upper-roman); color: rgb(1 2 3)}}
    @supports (display: grid) {td[align] {border: 2px dashed hsl(1turn 50% 50%) !important}}
    p:not(:last-child) {background: linear-gradient(to right in oklab, #abcdef, teal) no-repeat}</style>
<div style="display: grid; grid-template-columns: repeat(auto-fill, minmax(9em, 1fr)); font: italic 1rem serif">
<p style="width: calc(50% + pi * 1e1px); transform: rotatez(3deg); filter: blur(1px)">1</p><p dir=rtl>2</p>
<table><tr><td align=right colspan=2 style="clip-path: circle(at left); font-family: jetbrains mono">3</table></div>`
  const [lower, upper] = [source, source.toUpperCase().replace('LIST-ITEM', 'list-item')].map(
    (file) => outcome(create().processSync(file))
  )
  expect(lower.messages).toEqual([])
  expect(showsGlyphs(lower.value)).toBe(true)
  expect(upper).toEqual(lower)
})
