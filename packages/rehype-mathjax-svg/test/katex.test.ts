import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {toHtml} from 'hast-util-to-html'
import katex from 'katex'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import rehypeMathjaxChtml from '../src/chtml.js'
import rehypeMathjaxCustom from '../src/custom.js'
import {mathSymbols} from '../src/mathjax/katex/symbols.js'
import {backends, blocks, containers, drawWith, elements, render, shown, tex} from './support.js'

const katexOptions = {displayMode: true, strict: 'ignore', output: 'mathml'} as const

function katexAccepts(source) {
  try {
    return Boolean(katex.renderToString(source, katexOptions))
  } catch {
    return false
  }
}

/** The characters of KaTeX's MathML, without spaces and invisible operators. */
function katexText(source) {
  const mathml = katex.renderToString(source, katexOptions).split('<annotation')[0]
  return plain(mathml.replace(/<[^>]*>/g, ''))
}

function plain(text) {
  return text.normalize('NFKC').replace(/[\s\u2061]/g, '')
}

/** The spacing class that KaTeX gives the first atom. */
function katexClass(source) {
  const html = katex.renderToString(source, {strict: 'ignore', output: 'html'})
  return /class="m(ord|op|bin|rel|open|close|inner)\b/.exec(html.split('>x<')[1])?.[1]
}

/** Every command that KaTeX's source defines as a symbol or a macro. */
function katexCommands() {
  const source = readFileSync(createRequire(import.meta.url).resolve('katex'), 'utf8')
  const definitions = source.match(/^define(?:Symbol\(.*|Macro\("[^"]*")/gm)
  const names = definitions.flatMap((line) => line.match(/(?<="\\)\\[a-zA-Z]+(?=")/g) ?? [])
  return [...new Set(names)].filter((name) => !/message|show/.test(name))
}

describe.each(backends)('%s', (backend) => {
  const draw = drawWith(backend)

  test('knows each symbol and macro of KaTeX, in math and in text', () => {
    const sources = katexCommands()
      .flatMap((name) => [`${name} a`, tex`\text{${name} a}`])
      .filter(katexAccepts)
    expect(sources.length).toBeGreaterThan(800)
    // Text cannot number an equation, or define and expand macros.
    const mathOnly = /^\\text\{\\(?:tag|notag|nonumber|expandafter|set) /
    const failing = sources.filter((source) => draw(source).messages.length > 0)
    expect(failing.filter((source) => !mathOnly.test(source))).toEqual([])
  })

  test('draws the characters that KaTeX draws, from its own font', () => {
    const letters = 'ae AE oe OE o O ss i j P sect pounds dag ddag copyright'.split(' ')
    // KaTeX builds these from other characters, or names the same shape differently.
    const built = /colon|ratio|^(?:AA|aa|lq|rq|varvdots|bull|sdot|mathellipsis)$/
    const sources = [
      ...Object.keys(mathSymbols)
        .filter((name) => !built.test(name))
        .map((name) => `\\${name}`),
      ...letters.map((name) => tex`\text{${`\\${name}`}}`)
    ]
    const drawn = sources.map((source) => {
      const {text, svg} = draw(source)
      return [source, plain(text), elements(svg, 'text').length]
    })
    expect(drawn).toEqual(sources.map((source) => [source, katexText(source), 0]))
  })

  test('spaces each symbol by the class that KaTeX gives it', () => {
    // KaTeX tells the console of the two signs that its own font lacks.
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const wrong = Object.keys(mathSymbols).filter((name) => {
      const texClass = katexClass(`x\\${name} y`)
      const widthOf = (source) => draw(`x${source} y${source}-z`).box.width
      const expected = widthOf(`\\math${texClass}{\\${name}}`)
      return !(Math.abs(widthOf(`\\${name}`) - expected) < 20)
    })
    // KaTeX marks these two by their own spacing, and a prime is a script.
    expect(wrong.filter((name) => !['dotsx', 'rq'].includes(name))).toEqual([])
  })

  test.each([
    [tex`\bm{x} \in \R^n`, tex`\boldsymbol{x} \in \mathbb{R}^n`],
    [tex`\left\lang \frac12 \right\rang`, tex`\left\langle \frac12 \right\rangle`],
    [tex`x² + aᵢⱼ + e⁻¹`, 'x^2 + a_{ij} + e^{-1}'],
    [tex`a\hspace*{1em}b`, tex`a\hspace{1em}b`],
    [tex`\emph{a}`, tex`\text{\it a}`]
  ])('%s is %s', (source, same) => {
    const {box, text} = draw(same)
    expect(draw(source)).toMatchObject({box, text, messages: []})
  })

  test.each([
    [tex`90\degree`, '90°'],
    [tex`\llbracket a \rrbracket \oiint \pounds 3`, '⟦a⟧∯£3'.normalize('NFKC')],
    [tex`\def\a{1}\edef\b{\a\noexpand\a}\def\a{2}\b`, '12'],
    [tex`\def\a#1.{[#1]}\xdef\b#1{\a#1.}\def\a{}\b3`, '[3]'],
    [tex`\def\a{12}\def\b#1#2{#2#1}\expandafter\b\a`, '21'],
    [tex`\def\a{\b}\futurelet\b\a 7`, '77'],
    [tex`\providecommand\alpha{1}\providecommand\a[1]{#1#1}\alpha\a2`, 'α22'],
    [tex`\def\a{\@ifstar{1}{2}}\a*\a x\@ifnextchar y{3}{4}y`, '12x3y'],
    [tex`\TextOrMath{1}{2}\text{\TextOrMath{1}{2}}`, '21'],
    [tex`\char"41 \char66 \char'103`, 'ABC']
  ])('%s shows %s', (source, text) => {
    expect(draw(source)).toMatchObject({text, messages: []})
  })

  test('`darray` sets its cells in display style', () => {
    const {box} = draw(tex`\begin{darray}{c}\frac12\end{darray}`)
    expect(box.height).toBeCloseTo(draw(tex`\begin{matrix}\dfrac12\end{matrix}`).box.height, 0)
  })

  test(tex`the angle of \phase has a stroke`, () => {
    const angle = elements(draw(tex`\phase{30}`).svg, 'path').at(-1)
    // MathJax's lines are 0.067 em thick.
    expect(angle.properties).toMatchObject({strokeLineJoin: 'miter', strokeWidth: '67'})
  })

  test('double brackets grow as single ones do', () => {
    for (const content of [tex`\frac12`, tex`\rule{0pt}{6em}`]) {
      const {box, svg} = draw(tex`\left\llbracket ${content} \right\rrbracket`)
      const single = draw(tex`\left[ ${content} \right]`).box
      expect(box.height / single.height).toBeCloseTo(1, 1)
      expect(elements(svg, 'text')).toEqual([])
    }
  })

  test.each([tex`\gdef\half{\tfrac12}`, tex`\global\def\half{\tfrac12}`, tex`\xdef\half{12}`])(
    '%s lasts for its file',
    (definition) => {
      const {tree, reasons} = render(`$${definition}$ then $\\half$`, {backend})
      expect([shown(tree), reasons]).toEqual(['12', []])
      expect(render('$\\half$', {backend}).reasons).toHaveLength(1)
    }
  )

  test.each([
    tex`\newcommand{\NAME}{7}`,
    tex`\renewcommand{\NAME}{7}`,
    tex`\providecommand{\NAME}{7}`,
    tex`\def\NAME{7}`,
    tex`\let\NAME=7`,
    tex`\DeclareMathOperator{\NAME}{7}`
  ])('%s wins', (form) => {
    for (const name of ['R', 'argmax', 'llbracket']) {
      const {tree, reasons} = render(blocks(form.replace('NAME', name), `\\${name}`), {backend})
      expect([shown(tree), reasons]).toEqual(['7', []])
    }
  })

  test('the option `macros` wins, also in text', () => {
    const macros = {R: '1', '\\o': '2', red: '3'}
    expect(draw(tex`\R\text{\o\red}`, {macros})).toMatchObject({text: '123', messages: []})
  })

  test('MathJax’s meaning stays, and typed letters keep their width', () => {
    const source = tex`\coloneq \S \set{a|b} \color{red} \text{Größe \dagger} \empty`
    const without = {tex: {packages: {'[-]': ['katex']}}, macros: {empty: tex`\emptyset`}}
    expect(draw(source).svg).toEqual(draw(source, without).svg)
  })

  test.each([[{'[-]': ['katex']}], [['base', 'ams']]])('is left out by %j', (packages) => {
    expect(draw(tex`\R`, {tex: {packages}}).messages).toEqual([tex`Undefined control sequence \R`])
  })

  test.each([
    tex`\url{javascript:marker}`,
    tex`\htmlClass{marker}{x}`,
    tex`\text{\htmlId{marker}{x}}`,
    tex`\htmlStyle{animation-name:marker}{x}`,
    tex`\htmlData{a=marker}{x}`,
    tex`\includegraphics[height=1em]{marker.png}`
  ])('%s needs `trust`', (source) => {
    const attribute = / (?:href|class|id|style|data-a)="[^"]*marker/
    const guarded = draw(source)
    expect(toHtml(guarded.svg, {space: 'svg'})).not.toMatch(attribute)
    expect(guarded.messages).toEqual([expect.stringContaining('`trust`')])
    expect(toHtml(draw(source, {trust: true}).svg, {space: 'svg'})).toMatch(attribute)
  })

  test.each([tex`\def\a{x\a}\edef\b{\a}`, tex`\def\a{\edef\b{x}\a}\a`])(
    '%s meets a limit',
    (source) => {
      expect(draw(source).messages).toEqual([expect.stringContaining('over the limit')])
    }
  )
})

test('`/chtml` has the package, and `/custom` when it is asked for', () => {
  const source = blocks(tex`a \rarr b`)
  const chtml = render(source, {chtml: {fontURL: 'fonts'}}, rehypeMathjaxChtml)
  expect(chtml.reasons).toEqual([])
  expect(render(source, {}, rehypeMathjaxCustom).reasons).toHaveLength(1)
  const custom = render(source, {tex: {packages: {'[+]': ['katex']}}}, rehypeMathjaxCustom)
  expect(containers(custom.tree).map(shown)).toEqual(['a→b'])
})
