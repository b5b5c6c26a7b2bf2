import {readFileSync} from 'node:fs'
import {fromHtml} from 'hast-util-from-html'
import {select, selectAll} from 'hast-util-select'
import {toString as textOf} from 'hast-util-to-string'
import latticeMarkdown from 'lattice-markdown'
import {getBackend, registerBackend} from 'rehype-mathjax-svg/backend'
import {unified} from 'unified'
import {describe, expect, onTestFinished, test} from 'vitest'
import {folderWith, readSvg} from './support.js'

function run(value, options = {}) {
  const file = unified().use(latticeMarkdown, options).processSync(value)
  const messages = file.messages.map(({line, column, reason}) => `${line}:${column} ${reason}`)
  return {text: String(file), tree: fromHtml(String(file), {fragment: true}), messages}
}

const square = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9" fill="${fill}"/></svg>`

describe('`<details>`', () => {
  const nested = '<details><summary>Hint</summary>\n\nouter\n\n<details>inner</details></details>'

  test('is open in a picture and on paper', async () => {
    expect(readSvg(run(nested, {document: true}).text).text).toMatch(/outer.*inner/)
    const folder = folderWith({'a.md': nested})
    await folder.runHere(['a.md', '--paper', 'a5'])
    expect(readSvg(folder.read(folder.list().find((name) => name.endsWith('.svg')))).text).toMatch(
      /outer.*inner/
    )
  })

  test('is open in a grid, and foldable in the page around it', () => {
    const {tree} = run(`${nested}\n\n:::grid\n${nested}\n:::`)
    expect(selectAll('details', tree).map(({properties}) => properties)).toEqual([{}, {}])
    expect(textOf(select('svg', tree))).toMatch(/outer.*inner/s)
  })

  test('stays closed in an HTML file', async () => {
    const {stdout} = await folderWith({'a.html': nested}).runHere(['a.html', '-o', '-'])
    expect(readSvg(stdout).text).toBe('Hint')
  })
})

describe('a link within the document', () => {
  const targets = '\n\n<a name="old"></a>\n\n## Last part\n\n## Итог\n\n$$ x \\label{eq:x} $$'
  const RUSSIAN = '#%D0%B8%D1%82%D0%BE%D0%B3'

  test.each([
    ['#last-part', '#last-part'],
    ['#Last-Part', '#last-part'],
    ['#user-content-last-part', '#last-part'],
    ['#last%2dpart', '#last-part'],
    ['#Итог', RUSSIAN],
    [RUSSIAN.toLowerCase(), RUSSIAN],
    ['#old', '#old'],
    ['#eq:x', '#mjx-eqn%3Aeq%3Ax']
  ])('to %s leads to %s in HTML, SVG and PDF', async (written, href) => {
    const source = `[go](${written})${targets}`
    for (const {tree, messages} of [run(source), run(source, {document: true})]) {
      const {properties} = select('a', tree)
      expect([properties.href ?? properties.xLinkHref, messages]).toEqual([href, []])
      expect(select(`[id="${decodeURIComponent(href.slice(1))}"]`, tree)).toBeDefined()
    }
    const folder = folderWith({'a.md': source})
    await folder.runHere(['a.md', '-o', 'a.pdf'])
    expect(readFileSync(folder.path('a.pdf'), 'latin1')).toMatch(/\/Subtype \/Link[^>]*\/Dest \[/)
  })

  test('leads to the file of a later page', async () => {
    const folder = folderWith({
      'a.md': '[go](#ИТОГ)\n\n<p style="break-after: page">a</p>\n\n## Итог'
    })
    await folder.runHere(['a.md', '--paper', 'a5'])
    expect(folder.read('a-1.svg')).toContain(`href="a-2.svg${RUSSIAN}"`)
  })

  test('warns where it leads nowhere, but in a fragment only of a near miss', () => {
    const source = `[a](#lats-part)\n[b](#comments) [c](#) [d](#top) e[^1]${targets}\n\n[^1]: f`
    const near = expect.stringMatching(/^1:1 .*`#lats-part`.*did you mean `#last-part`\?$/)
    const far = expect.stringMatching(/^2:1 .*`#comments`[^?]*$/)
    expect(run(source, {document: true}).messages).toEqual([near, far])
    expect(run(source).messages).toEqual([near])
  })
})

describe('equations', () => {
  const glyphs = (node) =>
    selectAll('[data-c]', node)
      .map(({properties}) => String.fromCodePoint(Number.parseInt(properties.dataC, 16)))
      .join('')
  const numbers = (tree) => selectAll('[data-labels] [data-mml-node=mtd]', tree).map(glyphs)
  const references = (tree) =>
    selectAll('a', tree).map((link) => [glyphs(link), link.properties.href])
  const unlabelled = '\\begin{equation}\na\n\\end{equation}\n\n$$ b $$\n\n'

  test('are numbered once one has a label, and references lead to them', () => {
    const {tree, messages} = run(
      `See \\eqref{c_1}.\n\n${unlabelled}$$ c \\label{c_1} $$\n\n$\\eqref{c_1}$, \\ref{c_1}`
    )
    const href = '#mjx-eqn%3Ac_1'
    expect([numbers(tree), messages]).toEqual([['(1)', '(2)'], []])
    expect(references(tree)).toEqual([
      ['(2)', href],
      ['(2)', href],
      ['2', href]
    ])
  })

  test.each([
    ['$$\\begin{aligned} a \\\\ b \\label{x} \\end{aligned}$$', ['(1)']],
    ['\\begin{equation}\\begin{aligned} a \\label{x} \\end{aligned}\\end{equation}', ['(1)']],
    ['$$\\begin{align} a \\label{x} \\\\ b \\end{align}$$', ['(1)', '(2)']],
    ['$$ a \\tag{A} \\label{x} $$', ['(A)']],
    ['```math\na \\label{x}\n% remark\n```', ['(1)']]
  ])('%s has the numbers %j', (source, expected) => {
    const {tree, messages} = run(`${source}\n\n\\eqref{x}`)
    expect([numbers(tree), references(tree)[0][0], messages]).toEqual([expected, expected[0], []])
  })

  test('have no numbers without a label, and `\\ref` is then text', () => {
    const {tree, text, messages} = run(`${unlabelled}$$\nc\n% \\label{x}\n$$\n\nWrite \\ref{x}.`)
    expect([numbers(tree), messages]).toEqual([[], []])
    expect(text).toContain('Write \\ref{x}.')
  })

  test('a reference stays text in code, after an escape, when turned off, and with a warning if unknown', () => {
    const equation = '$$ a \\label{area} $$\n\n'
    const {tree, messages} = run(`${equation}\`\\ref{area}\` \\\\ref{area}\nand \\ref{aera}`)
    expect(references(tree)).toEqual([])
    expect(messages).toEqual(['4:5 No equation is labelled `aera`: did you mean `area`?'])
    expect(run(`${equation}\\ref{area}`, {bareReferences: false}).text).toContain('\\ref{area}')
  })

  test('front matter chooses the numbering, and `math` wins over it', () => {
    const source = `---\nequationNumbers: all\nmath: true\n---\n${unlabelled}`
    const {tree, messages} = run(source)
    expect([numbers(tree), messages]).toEqual([['(1)', '(2)'], []])
    expect(numbers(run(source, {math: {tex: {tags: 'ams'}}}).tree)).toEqual(['(1)'])
  })

  test.each([
    ['[physics]', '\\dv{f}{x}', []],
    ['[-mhchem]', '\\ce{H2O}', ['Undefined control sequence \\ce']],
    ['[setoptions]', 'x', ['Skipped `texPackages`']],
    ['[dsfont]', 'x', ['Skipped `dsfont`']]
  ])('texPackages: %s', (packages, tex, expected) => {
    const {messages} = run(`---\ntexPackages: ${packages}\n---\n$${tex}$`)
    expect(messages).toEqual(expected.map((part) => expect.stringContaining(part)))
  })

  test('front matter chooses the backend, and the default draws if that cannot load', () => {
    const source = '---\nmathBackend: mathjax4\n---\n$x$'
    expect(run(source).text).toBe(run('$x$', {math: {backend: 'mathjax4'}}).text)
    expect(run(source).text).not.toBe(run('$x$').text)

    const installed = getBackend('mathjax4')
    onTestFinished(() => registerBackend('mathjax4', installed))
    registerBackend('mathjax4', {
      typeset() {
        throw new Error('Cannot load')
      }
    })
    const {text, messages} = run(source)
    expect(text).toBe(run('$x$').text)
    expect(messages).toEqual([expect.stringMatching(/^4:1 .*npm install @mathjax\/src@4/)])
  })
})

test.each([
  ['Why $E = mc^2$ holds', 'Why E = mc² holds', 1],
  ['$\\frac{\\alpha}{x+1}$ and $\\sqrt{x_i}$', 'α/(x+1) and √(x_i)', 2],
  ['From $5 to $10', 'From $5 to $10', 0]
])('the title %s reads %s', (written, title, count) => {
  const drawn = readSvg(run(`---\ntitle: '${written}'\n---\nText`, {document: true}).text)
  expect([drawn.title, drawn.formulas.length]).toEqual([title, count])
})

describe('images', () => {
  const files = {'day.svg': square('#aaaa01'), 'night.svg': square('#000a02')}

  test.each([
    '![](day.svg#gh-light-mode-only) [![](night.svg#gh-dark-mode-only)](/)',
    '[![](day.svg)](/#gh-light-mode-only) [![](night.svg)](/#gh-dark-mode-only)',
    '<picture><source media="(prefers-color-scheme: dark)" srcset="night.svg 1x, x.svg 2x"><img src="day.svg"></picture>'
  ])('follow the theme: %s', async (source) => {
    const folder = folderWith({...files, 'a.md': source})
    await folder.runHere(['a.md', '--theme', 'pair'])
    await folder.runHere(['a.md', '--theme', 'pair', '--format', 'html'])
    const found = (name) => folder.read(name).match(/#aaaa01|#000a02|day\.svg|night\.svg(?! 1x)/g)
    expect(['a-light.svg', 'a-dark.svg', 'a-light.html', 'a-dark.html'].map(found)).toEqual([
      ['#aaaa01'],
      ['#000a02'],
      ['day.svg'],
      ['night.svg']
    ])
    expect(run(source).text).toMatch(/^(?=.*day\.svg)(?=.*night\.svg)/)
  })

  test('`/` is the base folder for images, sheets and their `url()`', async () => {
    const folder = folderWith({
      'site/img/a.svg': square('#aaaa01'),
      'site/img/b.svg': square('#000a02'),
      'site/img/c.svg': square('#0c0c03'),
      'site/css/a.css': 'p { background: url(../img/b.svg) }',
      'own.css': 'h1 { background: url(/img/c.svg) }',
      'site/docs/a.html': '<link rel=stylesheet href=/css/a.css><h1>a</h1><p><img src=/img/a.svg>'
    })
    const call = ['site/docs/a.html', '-o', '-', '--base-folder', 'site', '--css', 'own.css']
    const {stdout, stderr} = await folder.runHere(call)
    expect(stderr).toBe('')
    for (const fill of ['#aaaa01', '#000a02', '#0c0c03']) expect(stdout).toContain(fill)
  })

  test('`/` is else the document’s folder, an absolute path still works, and neither leads outside', async () => {
    const folder = folderWith({'docs/day.svg': files['day.svg'], 'night.svg': files['night.svg']})
    const draw = (reference, options) =>
      run(
        {path: folder.path('docs/a.md'), value: `![](${reference})`},
        {document: true, ...options}
      )
    expect(draw('/day.svg').text).toContain('#aaaa01')
    expect(draw(folder.path('docs/day.svg')).text).toContain('#aaaa01')
    for (const reference of [
      '/../night.svg',
      '/%2e%2e/night.svg',
      '/..%2fnight.svg',
      folder.path('night.svg')
    ]) {
      const {text, messages} = draw(reference)
      expect([text.includes('#000a02'), messages.length]).toEqual([false, 1])
    }
    for (const reference of ['/none.svg', '../night.svg']) {
      expect(draw(reference).messages[0]).toContain('`baseFolder`')
      expect(draw(reference, {baseFolder: folder.path('docs')}).messages[0]).not.toContain(
        'baseFolder'
      )
    }
  })

  test('an image from `/` is not overwritten', async () => {
    const folder = folderWith({'a.md': '![](/a.svg)', 'a.svg': files['day.svg']})
    expect((await folder.runHere(['a.md'])).status).toBe(1)
    expect(folder.read('a.svg')).toBe(files['day.svg'])
  })

  test('twenty remote badges give one warning, and their text', () => {
    const badges = Array.from(
      {length: 20},
      (_, n) => `![b${n}](https://${'ab'[n % 2]}.invalid/${n}.svg)`
    )
    const {text, messages} = run(`${badges.join('\n')} ![](none.png)`, {document: true})
    expect(messages).toEqual([
      expect.stringMatching(
        /^1:1 Cannot load 20 images from `a.invalid`, `b.invalid`.*network is off/
      ),
      expect.stringContaining('`none.png`')
    ])
    expect(readSvg(text).text.match(/b\d+/g)).toHaveLength(20)
  })
})
