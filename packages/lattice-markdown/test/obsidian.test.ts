import {describe, expect, test} from 'vitest'
import {read} from './reading.js'

const readNote = (markdown: string) => read(markdown, {dialect: 'obsidian'})
const NOTE = '==marked== [[Other|alias]] ![[pic.png]] %%private remark%%'

test('front matter chooses the dialect', () => {
  const {html, messages} = read(`---\ndialect: obsidian\n---\n${NOTE}`)
  expect(html).toBe(
    '<p><mark>marked</mark> <a href="Other.md">alias</a> <img src="pic.png" alt="pic.png"></p>'
  )
  expect(messages).toEqual([])
})

test.each([
  ['==a **b**== *==c==*', '<mark>a <strong>b</strong></mark> <em><mark>c</mark></em>'],
  ['a == b == c ===d=== `==e==` \\==f==', 'a == b == c ===d=== <code>==e==</code> ==f=='],
  ['[[My note]]', '<a href="My%20note.md">My note</a>'],
  ['[[v1.2#Big Idea]]', '<a href="v1.2.md#big-idea">v1.2 > Big Idea</a>'],
  ['[[#Big Idea]]', '<a href="#big-idea">Big Idea</a>'],
  ['[[#^abc]] [[A#^abc]]', '^abc <a href="A.md">A > ^abc</a>'],
  ['[[doc.pdf#page=2|a]]', '<a href="doc.pdf#page=2">a</a>'],
  ['[[javascript:a]]', '<a href="javascript%3Aa.md">javascript:a</a>'],
  ['![[a b.png|200]]', '<img src="a%20b.png" alt="a b.png" width="200">'],
  ['![[a.png|A|2x1]]', '<img src="a.png" alt="A" width="2" height="1" style="height: 1px">'],
  ['[[1]](a) \\[[b]] [[]]', '<a href="a">[1]</a> [[b]] [[]]']
])('%s', (markdown, html) => expect(readNote(markdown).html).toBe(`<p>${html}</p>`))

test('the bar of a wikilink does not end a cell', () => {
  const table = '| [[A|a]] | b |\n|-|-|\n| [[C\\|c]] $|x|$ | [[D|d]] |'
  expect(readNote(table).texts('th, td')).toEqual(['a', 'b', 'c |x|', 'd'])
  expect(read('| [[A|a]] |\n|-|-|').texts('th')).toEqual(['[[A', 'a]]'])
})

test('an embedded note is a link, with a warning', () => {
  const {html, messages} = readNote('a ![[Note]]')
  expect(html).toBe('<p>a <a href="Note.md">Note</a></p>')
  expect(messages).toEqual(['1:3 unsupported-embed'])
})

describe('remarks', () => {
  test.each([
    ['a %%secret%%b', 'a b'],
    ['%%secret%% a', 'a'],
    ['%%don`t ship%% Run `make` now.%%secret%% See `x`.', 'Run `make` now. See `x`.'],
    ['%%it`s%% and `%%` then%%secret%% end', 'and `%%` then end'],
    ['%%\n```\n%%\n\n```\n%%time\n```\n\na%%secret%% b', '```\n%%time\n```\n\na b'],
    ['%%\n<div>\n%%\n```\n%%time\n```\n\na%%secret%% b', '```\n%%time\n```\n\na b'],
    ['a\\\\%%secret%% b', 'a\\\\ b'],
    ['$$ x=1%%secret%%+y $$', '$$ x=1+y $$'],
    ['a $x%%secret%%$ b', 'a $x$ b'],
    ['$$\nx\n%% secret\n+y\n%%%% secret\n+z\n$$\n\na', '$$\nx\n+y\n+z\n$$\n\na'],
    ['$$\nx\n%%\nsecret\n%%\n+y\n$$', '$$\nx\n+y\n$$'],
    ['$$\nx%%secret\nsecret%%+y\n$$', '$$\nx+y\n$$'],
    ['```math\nx%%secret%%\n```', '```math\nx\n```'],
    ['|a|b|\n|-|-|\n|c|d|\n%%secret%%\n\ne', '|a|b|\n|-|-|\n|c|d|\n\ne'],
    ['a\n\n%%\nsecret\n\n# secret\n\n    secret\n\n```\nsecret\n%%\n\nb', 'a\n\nb'],
    ['a %%secret\n\n- secret%% b', 'a\n\nb'],
    ['- a\n%%\n- secret\n%%\n- b\n- %%secret%%', '- a\n- b'],
    ['# A %%secret%%', '# A'],
    ['%%secret%%\n# A', '# A'],
    ['**a:**%%secret $x%% and %%y$ http://secret.org%%', '**a:** and'],
    ['![a%%secret%%](b) <i title="%%secret%%">c</i>', '![a](b) <i title="">c</i>'],
    ['<div><code>%%a%%</code>%%secret%%</div>', '<div><code>%%a%%</code></div>'],
    ['&nbsp;\n\n%%secret%%', '&nbsp;'],
    ['|a|b|\n|-|-|\n|c %%secret|secret%%|d|', '|a|b|\n|-|-|\n|c |d|'],
    ['%%\n[a]: secret\n%%\n\n[a]', '[a]'],
    ['`%%a%%` \\%%\n\n```mermaid\n%% b\n```', '`%%a%%` %%\n\n```mermaid\n%% b\n```']
  ])('%j is read as %j', (markdown, plain) => {
    const {html, messages} = readNote(markdown)
    const tidy = (text: string) => text.replace(/ +</g, '<')
    expect([tidy(html), messages]).toEqual([tidy(read(plain).html), []])
  })

  test('leave what follows in its place', () => {
    expect(readNote('%%a\nb%% ![[c]]').messages).toEqual(['2:5 unsupported-embed'])
  })

  test('that are not closed hide the rest, with a warning', () => {
    const {html, messages} = readNote('a %%b\n\nc')
    expect([html, messages]).toEqual(['<p>a</p>', ['1:3 unclosed-remark']])
  })

  test('that mislead the parser too often hide the rest, with a warning', () => {
    const {html, messages} = readNote('%%`%% `a` %%secret%% `b`\n\n'.repeat(20))
    expect(html).not.toContain('secret')
    expect(messages).toEqual([expect.stringContaining('limit-exceeded')])
  })

  test.each(['Version 2%%secret%% x', 'a %%secret%%b', 'a %% secret %%b', '中文%%秘密%%中文'])(
    '%j warns without the dialect',
    (markdown) => expect(read(markdown).messages).toEqual([expect.stringContaining('visible')])
  )

  test('get one warning without the dialect', () => {
    const {texts, messages} = read(`${NOTE}\n\n%%\nb\n%%`)
    expect([texts('p')[0], messages]).toEqual([NOTE, ['1:41 visible-remark']])
  })

  test.each([
    '```mermaid\n%% a\n%% b\n```',
    '`%%a%%`',
    '<div class="mermaid">\n%% a\n%% b\n</div>',
    '50%% or 60%%',
    'printf("%d%% of %d%%")',
    '%.1f%%, %s%%',
    '%%time and %%bash',
    '---\ndialect: none\n---\n%%a%%'
  ])('%j gets none', (markdown) => expect(read(markdown).messages).toEqual([]))
})

test.each(['[[a ', '![[a|', '%%a ', '==a ', 'a== ', ':::\n', '1~2 ', ':a:', '![a](b){', '!!! a\n'])(
  'thousands of %j stay within the limit on work',
  (piece) => expect(readNote(piece.repeat(3000)).tree.children.length).toBeGreaterThan(0)
)

test('thousands of open boxes are refused', () => {
  expect(() => read(':::tip\n'.repeat(5000))).toThrow('limits.depth')
})
