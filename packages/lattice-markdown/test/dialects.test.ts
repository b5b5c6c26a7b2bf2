// What the preset reads beyond GFM, apart from boxes and Obsidian's syntax.
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import latticeMarkdown from '../src/index.js'
import {read} from './reading.js'
import {folderWith} from './support.js'

const render = (markdown: string, options = {}) =>
  unified().use(latticeMarkdown, options).processSync(markdown)
const fence = (info: string, code: string) => `\`\`\`${info}\n${code}\n\`\`\``
const inline = (markdown: string) => read(markdown).html.slice('<p>'.length, -'</p>'.length)

describe('the ids of headings', () => {
  test.each([
    ['[Jump](#second-part)\n\n## Second part', ['second-part']],
    ['# A\n# A\n# A-1\n# A', ['a', 'a-1', 'a-1-1', 'a-2']],
    ['# Привет, мир!\n# 安装 说明', ['привет-мир', '安装-说明']],
    ['# The `a.b()` of $x^2$', ['the-ab-of-x2']],
    ['# 🚀 Go\n# :rocket: Go\n# ?', ['-go', 'rocket-go', undefined]],
    ['<h2 align=center>Raw <b>one</b></h2>\n<h2 id=own>B</h2>', ['raw-one', 'own']],
    ['# A\n# A\n\n<a name=a></a>', ['a-2', 'a-1']],
    ['# B\n# A {#b}', ['b-1', 'b']],
    ['Method {#sec:method}\n===', ['sec:method']]
  ])('of %j', (markdown, ids) => {
    expect(
      read(markdown)
        .all('h1, h2')
        .map(({properties}) => properties.id)
    ).toEqual(ids)
  })

  test('come with classes and other attributes', () => {
    expect(read('## *A* b {#c .d .e lang=fr onclick="f g" -}').html).toBe(
      '<h2 id="c" lang="fr" data-onclick="f g" class="d e unnumbered"><em>A</em> b</h2>'
    )
  })

  test.each([
    ['# A \\{#b}', 'A {#b}'],
    ['# A `{#b}`', 'A {#b}'],
    ['# Set {a, b}', 'Set {a, b}'],
    [`# Length \${#arr}`, `Length \${#arr}`],
    ['# Glob *{.js,.ts}', 'Glob *{.js,.ts}'],
    ['# Glob {.js,.ts}', 'Glob {.js,.ts}'],
    ['# `a`{.js}', 'a{.js}'],
    ['# Set {x=1}', 'Set {x=1}'],
    ['# A {#b} c', 'A {#b} c']
  ])('%j keeps its braces', (markdown, text) => {
    expect(read(markdown).texts('h1')).toEqual([text])
  })
})

describe('tildes and asterisks', () => {
  test.each([
    'Bake 3~5 trays for 7~9 minutes.',
    '10%~20% or 30%~40%',
    '1.5~2 and -3~-1',
    '3月~5月，7月~9月',
    '10 km~20 km and 30 km~40 km',
    '第1章~第3章，第5章~第7章',
    'v1.2~v3, v5~v7',
    '1000万美元~2000万美元，20 ℃~30 ℃'
  ])('%s has ranges', (text) => expect(inline(text)).toBe(text))

  test.each([
    ['~x~ ~~y~~', '<del>x</del> <del>y</del>'],
    ['~~3~5~~ ~3~5~', '<del>3~5</del> <del>3~5</del>'],
    ['~a 1~b2', '<del>a 1</del>b2'],
    ['Eq.~\\eqref{a} and Eq.~\\eqref{b}', 'Eq.\u00a0\\eqref{a} and Eq.\u00a0\\eqref{b}'],
    ['A~\\citep{a}, B~(\\ref{b})', 'A\u00a0\\citep{a}, B\u00a0(\\ref{b})'],
    ['A~$\\ref{a}$', 'A\u00a0<code class="language-math math-inline">\\ref{a}</code>'],
    ['~~\\ref{a}~~', '<del>\\ref{a}</del>'],
    ['1~~2~~3', '1<del>2</del>3'],
    [
      '**提示：**先求导数，**结果：**等于零。',
      '<strong>提示：</strong>先求导数，<strong>结果：</strong>等于零。'
    ],
    ['これは*「強調」*です', 'これは<em>「強調」</em>です'],
    ['向量**$v$**的', '向量<strong><code class="language-math math-inline">v</code></strong>的'],
    ['**Note:**text', '**Note:**text']
  ])('%s', (markdown, html) => expect(inline(markdown)).toBe(html))
})

describe('emoji', () => {
  test.each([
    ['Done ✅ and shipped :rocket:', 'Done ✅ and shipped 🚀'],
    ['(:+1::white_check_mark:) 好:tada:', '(👍✅) 好🎉'],
    ['\\:rocket: :rocket: :rocket\\:', ':rocket: 🚀 :rocket:'],
    ['<div>:rocket:<code>:rocket:</code></div>', '🚀:rocket:']
  ])('%s', (markdown, text) => expect(read(markdown).texts('p, div')).toEqual([text]))

  test.each([
    '10:30:45 1:100:2',
    ':no_such_name: :constructor:',
    '`:rocket:` $a :x: b$',
    'https://a.b/?c=:rocket: and /users/:id:',
    'std::x::y',
    'x[:-1:] a[:100:] a[i, :100:]',
    ':key:value :id:name',
    ':label:`sec_x`',
    '<br>\n\na\n:label:`sec_x`'
  ])('%s has none', (markdown) => expect(read(markdown).html).toMatch(/^[ -~\n]*$/))
})

describe('attributes', () => {
  test.each([
    ['{width=50%}', {style: 'width: 50%'}],
    ['{#fig-a .b width=200}', {id: 'fig-a', className: ['b'], width: 200}],
    ['{width="20px" height=10}', {width: 20, height: 10, style: 'height: 10px'}],
    ['{: height=2cm style="opacity: .5" }', {style: 'height: 2cm; opacity: .5'}]
  ])('%s on an image', (list, properties) => {
    const {all, texts, messages} = read(`![A](a.png)${list} b`)
    expect(all('img')[0].properties).toEqual({src: 'a.png', alt: 'A', ...properties})
    expect([texts('p'), messages]).toEqual([['b'], []])
  })

  test('that an image cannot take warn', () => {
    const {texts, messages} = read('![A](a.png){width=wide fig-pos=H}')
    expect(texts('p')).toEqual([''])
    expect(messages).toEqual(['1:12 invalid-attribute', '1:12 invalid-attribute'])
  })

  test('after a gap stay text', () => {
    expect(read('![a](x.png) {.env} file').texts('p')).toEqual(['{.env} file'])
  })

  test.each([
    ['{figure} a.png', ':width: 10\nA caption'],
    ['{admonition} My title', 'Body'],
    ['{note}', 'Body'],
    ['{include} x.md', '']
  ])('the directive %s is shown whole', (info, body) => {
    expect(read(fence(info, body)).texts('pre')).toEqual([`${info}\n${body}`.trim()])
  })

  test('that are escaped stay text', () => {
    expect(read('![A](a.png)\\{width=1}').texts('p')).toEqual(['{width=1}'])
  })

  test.each([
    ['$$\ny = 2x\n$$ {#eq-line}', 'y = 2x \\label{eq-line}'],
    ['$$y$${#a}', 'y \\label{a}'],
    ['$$\ny =\n\n2x\n$$ {#a}', 'y =\n\n2x \\label{a}'],
    ['$$\ny = x % why\n$$ {#a}', '\\label{a}y = x % why'],
    ['$$\\begin{equation}y\\end{equation}$$ {#a}', '\\begin{equation}y\\label{a}\\end{equation}'],
    ['$$\ny % why\n$$ {#a}', '\\label{a}y % why'],
    [fence('{math}', 'z = 3'), 'z = 3'],
    [fence('{math}', 'u &= 1'), '\\begin{aligned}u &= 1\n\\end{aligned}'],
    [fence('{math}', '\\frac{a\n\n}{b}'), '\\frac{a\n\n}{b}'],
    [fence('{math}', ':label: a\n\nz = 3'), 'z = 3 \\label{a}']
  ])('%j is a formula', (markdown, tex) => {
    const {texts, messages} = read(markdown)
    expect([texts('.language-math'), texts('p, pre'), messages]).toEqual([[tex], [tex], []])
  })

  test.each([
    ['u = 12', 'v = 6'],
    ['u \\tag{1}', 'v \\tag{2}'],
    ['\\begin{align}u &= 1\n\n\\end{align}', '\\begin{align}v &= 2\\end{align}']
  ])('a blank line separates %j from %j', (first, second) => {
    const markdown = fence('{math}', `${first}\n\n${second}\n`)
    expect(read(markdown).texts('.language-math')).toEqual([first, second])
    expect(render(markdown).messages).toEqual([])
  })

  test('a `{math}` fence is typeset', () => {
    expect(String(render(fence('{math}', 'z = 3')))).toMatch(/^<mjx-container[^>]*display="true"/)
  })

  test.each([
    ['{.cpp}', 'return 0;', 'return'],
    ['{#a .cpp .numberLines}', 'return 0;', 'return'],
    ['{python}', 'def a(): 1', 'def'],
    ['{r, echo=FALSE}', 'if (a) b', 'if'],
    ['{r setup}', 'if (a) b', 'if'],
    ['{code-block} python', 'def a(): 1', 'def'],
    ['{code-cell} ipython3', 'def a(): 1', 'def']
  ])('a %s fence is coloured', (info, code, keyword) => {
    const {texts} = read(fence(info, code))
    expect([texts('.hljs-keyword'), texts('pre')]).toEqual([[keyword], [code]])
  })

  test('an option of a fence is no code, and warns if it is not followed', () => {
    const {texts, messages} = read(fence('{code-block} c', ':name: a\n:linenos:\n\nb'))
    expect([texts('code#a'), messages]).toEqual([['b'], ['3:1 invalid-attribute']])
  })
})

describe('math in raw HTML', () => {
  test.each([
    ['<table><tr><td>$a_1$</td></tr></table>', ['a_1']],
    ['<figure><figcaption>Plot of $x^2$</figcaption></figure>', ['x^2']],
    ['<center>\n$$\na &= b \\\\ c\n$$\n</center>', ['a &= b \\\\ c']],
    ['<details><summary>\\(a\\)</summary>\n\n$b$\n\n</details>\n$c$', ['a', 'b', 'c']],
    ['a\n\n</center>\n$c$\n\nb', ['c']],
    [
      '<p align=center>$a<b$, $0<x \\le 1$, $c>d$, $e&lt;f$</p>',
      ['a<b', '0<x \\le 1', 'c>d', 'e<f']
    ],
    ['<table><tr><td>$5</td><td>6$</td><td>$5 or $6</td></tr></table>', []],
    ['<div title="$a$"><code>$a$</code><kbd>$a$</kbd><pre>$a$</pre><style>$a$</style></div>', []],
    ['<div>$a$</div>\n\n\\$b\\$ <b>\\$c\\$</b>', ['a']]
  ])('%j', (markdown, formulas) => expect(read(markdown).texts('.language-math')).toEqual(formulas))

  test('leaves the rest as it was typed', () => {
    const html = '<div title="$a<b$">\\$1<script>$a<b$</script></div>'
    expect(read(html).html).toBe(html.replace('\\', ''))
  })

  test('follows the options', () => {
    const {texts} = read('<p>$a$ \\(b\\)</p>', {delimiters: {singleDollarTextMath: false}})
    expect(texts('.language-math')).toEqual(['b'])
  })

  test.each([
    ['<div>\n  a &amp; $\\frac{a}$\n</div>', 2, 11],
    ['> <div>\n> <b>a</b> $\\frac{a}$\n> </div>', 2, 12]
  ])('%j has its formula at %i:%i', (markdown, line, column) => {
    expect(read(markdown).all('.language-math')[0].position.start).toMatchObject({line, column})
    expect(render(markdown).messages).toMatchObject([{line}])
  })
})

describe('places', () => {
  const MISSING = '\u{10fffd}'

  test.each([
    [`> [!note]\n> \`\`\`\n> ${MISSING}\n> \`\`\``, 3, 3],
    [`> [!note] A ${MISSING}`, 1, 13],
    [`> [!note] A\n> b ${MISSING}`, 2, 5],
    [`:::tip[A ${MISSING}]\n:::`, 1, 10],
    [fence('', `a\nb ${MISSING}`), 3, 3],
    [`- ~~~js\n  let a\n  a = "${MISSING}"\n  ~~~\n\n<hr>`, 3, 8],
    [`    ${MISSING}`, 1, 5]
  ])('%j warns at %i:%i', (markdown, line, column) => {
    const {messages} = render(markdown, {document: true, systemFonts: false})
    expect(messages).toMatchObject([{ruleId: 'missing-glyph', line, column}])
  })

  test.each(['', '<hr>'])('every node has one', (html) => {
    const markdown = `- [x] a[^1] $b$ www&#46;c.d\n\n|a|b|\n|-|-|\n|c|\n\n!!! tip\n\n[^1]: e\n\n${html}`
    visit(read(markdown).tree, (node) => void expect(node.position?.start.line).toBeGreaterThan(0))
  })
})

describe('settings', () => {
  test.each([
    ['admonitions', ':::tip\na\n:::\n\n!!! tip', 'markdown-alert'],
    ['alerts', '> [!NOTE]\n> a', 'markdown-alert'],
    ['attributes', '# a {.b}', 'class'],
    ['bracedFences', fence('{c}', 'int a'), 'hljs'],
    ['callouts', '> [!NOTE] a', 'markdown-alert'],
    ['cjkEmphasis', '**提示：**先', 'strong'],
    ['emoji', ':rocket:', '🚀'],
    ['grids', ':::grid\na\n:::', 'lattice-grid'],
    ['headingIds', '# a', 'id='],
    ['highlighting', fence('c', 'int a'), 'hljs'],
    ['math', '$a$\n\n$$\nb\n$$\n\n<p>$c$</p>', 'language-math'],
    ['mathInHtml', '<p>$a$</p>', 'language-math'],
    ['tildeRanges', '1~2 3~4', '~']
  ])('`%s` can be turned off', (name, markdown, sign) => {
    expect(read(markdown).html).toContain(sign)
    expect(read(markdown, {syntax: {[name]: false}}).html).not.toContain(sign)
    expect(read(`---\nsyntax: {${name}: false}\n---\n${markdown}`).html).not.toContain(sign)
  })

  test('of one file do not reach the next, and options win switch by switch', () => {
    const processor = unified().use(latticeMarkdown, {syntax: {emoji: true}})
    const text = ':x: 1~2 3~4'
    const matter = '---\nsyntax: {emoji: false, tildeRanges: false}\n---\n'
    expect(String(processor.processSync(matter + text))).toBe('<p>❌ 1<del>2 3</del>4</p>\n')
    expect(String(processor.processSync(text))).toBe('<p>❌ 1~2 3~4</p>\n')
  })

  test('come from the config file, which front matter wins over', async () => {
    const {runHere} = folderWith({
      'lattice.config.json': '{"dialect": "obsidian", "syntax": {"emoji": false}}'
    })
    const convert = async (text) => (await runHere(['-', '-f', 'html'], text)).stdout
    expect(await convert('==a== :x:')).toContain('<p><mark>a</mark> :x:</p>')
    expect(await convert('---\ndialect: none\n---\n==a== :x:')).toContain('<p>==a== :x:</p>')
  })

  test('that are unknown are refused', () => {
    expect(() => render('', {syntax: {emojis: false}})).toThrow(/`syntax`.*`emoji`/)
    expect(render('---\nsyntax: {emojis: false}\n---').messages).toMatchObject([{line: 2}])
  })
})
