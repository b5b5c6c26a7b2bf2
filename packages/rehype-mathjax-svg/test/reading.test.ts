import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {describe, expect, onTestFinished, test} from 'vitest'
import {getBackend as getBuiltBackend} from '../dist/backend.js'
import {getBackend} from '../src/backend.js'
import {backends, blocks, containers, drawWith, elements, render, shown, tex} from './support.js'

function look({text, box, messages}) {
  return {text, box, messages}
}

describe.each(backends)('%s', (backend) => {
  const display = drawWith(backend)
  const inline = drawWith(backend, false)

  describe('a row break', () => {
    test.each([tex`\\`, tex`\newline`, tex`\\*`])('%s gives two rows', (command) => {
      const {box, text, messages} = display(`u = 1 ${command}\n2v = 6`)
      const row = display('2v = 6').box
      expect([text, messages]).toEqual(['u=12v=6', []])
      expect(box.width).toBeCloseTo(row.width, 0)
      expect(box.height).toBeGreaterThan(2 * row.height)
    })

    test('adds the space in its brackets', () => {
      const heightOf = (gap) => display(tex`a \\${gap} b`).box.height
      expect(heightOf('[2em]') - heightOf('[1em]')).toBeCloseTo(1000, 0)
      expect(heightOf('[12pt]') - heightOf('[2pt]')).toBeCloseTo(1000, 0)
      expect(heightOf('[1em]')).toBeGreaterThan(heightOf('') + 500)
    })

    test.each([tex`a = b`, tex`a \\ b`, tex`\begin{aligned}a&=b\end{aligned}`])(
      'adds no row at the end of %s',
      (source) => {
        expect(look(display(tex`${source} \\ `))).toEqual(look(display(source)))
        expect(look(display(tex`${source} \\[1em]`))).toEqual(look(display(source)))
      }
    )

    test('keeps display style, and reaches out of a colour', () => {
      const sum = tex`\sum_{i=1}^n \frac12`
      expect(display(tex`${sum} \\ x`).box.width).toBeCloseTo(display(sum).box.width, 0)
      const colored = display(tex`aa\textcolor{red}{b \\ b}aa`)
      expect(colored.box.width).toBeCloseTo(display('aab').box.width, 0)
    })

    test.each([tex`aa{\\}aa`, tex`{aa\\}aa`, tex`\text{aa\newline aa}`])(
      'in %s parts the rows',
      (source) => {
        for (const draw of [display, inline]) expect(draw(source).box.width).toBeLessThan(1100)
      }
    )

    test.runIf(backend === 'mathjax3')('within fences leaves them around the rows', () => {
      const matrix = tex`\begin{matrix} a \\ b \end{matrix}`
      expect(look(display(tex`\left[ ${matrix} \\ \right]`))).toEqual(
        look(display(tex`\left[ ${matrix} \right]`))
      )
      const [fenced, bare] = [display(tex`\left( a \\ b \right)`), display(tex`a \\ b`)]
      expect(fenced.box.height).toBeCloseTo(bare.box.height, -3)
      // Each parenthesis of that height is over 0.7 em wide.
      expect(fenced.box.width).toBeGreaterThan(bare.box.width + 1400)
    })

    test('leaves one tag, and a label for it', () => {
      const source = blocks(tex`a \\ b \tag{7}\label{x}`, tex`\eqref{x}`)
      const {tree, reasons} = render(source, {backend})
      expect([containers(tree).map(shown), reasons]).toEqual([['ab(7)', '(7)'], []])
    })

    test('after a numbered environment adds a row to it', () => {
      const numbered = (rows) => tex`\begin{gather}a\tag1${rows}\end{gather}`
      const {svg} = display(tex`${numbered('')} \\ b`)
      expect(svg.properties).toEqual(display(numbered(tex`\\ b`)).svg.properties)
    })

    test('in inline math stacks the rows, with the first on the baseline', () => {
      const {box, messages} = inline(tex`u = 1 \\ 2v = 6`)
      expect(messages).toEqual([])
      expect(box.width).toBeCloseTo(inline('2v = 6').box.width, 0)
      expect(box.top).toBeCloseTo(-750, 0)
      expect(box.height).toBeGreaterThan(2000)
    })
  })

  test.each([
    [tex`\renewcommand{\boldsymbol}[1]{\bm{#1}}`, tex`\boldsymbol x`],
    [tex`\let\boldsymbol\bm`, tex`\boldsymbol x`],
    [tex`\renewcommand{\mathbf}[1]{\bold{#1}}`, tex`\mathbf x`]
  ])('%s does not lead in a circle', (definition, use) => {
    expect(look(inline(definition + use))).toEqual(look(inline(use)))
  })

  describe('a reserved character', () => {
    test.each([
      [tex`r = 5% + k`, tex`r = 5\% + k`],
      [tex`10^5% + \frac{2.5%}{3}`, tex`10^5\% + \frac{2.5\%}{3}`],
      [tex`\text{20% off}`, tex`\text{20\% off}`],
      [tex`\textbf{in %} + \mbox{% a}`, tex`\textbf{in \%} + \mbox{\% a}`],
      [tex`\text{batch_size} = 4`, tex`\text{batch\_size} = 4`],
      [tex`\texttt{R&D}`, tex`\texttt{R\&D}`],
      [tex`\begin{matrix}\text{R&D}&b\end{matrix}`, tex`\begin{matrix}\text{R\&D}&b\end{matrix}`],
      [tex`\text{a_b $c_d$}`, tex`\text{a\_b $c_{d}$}`]
    ])('is itself in %s', (source, escaped) => {
      for (const draw of [inline, display]) {
        expect(look(draw(source))).toEqual({...look(draw(escaped)), messages: []})
      }
    })

    test.each([
      ['x % of y', '% of y'],
      ['5 %', '%'],
      ['r = 5% + k\n+ 1', '% + k']
    ])('warns when it drops text from the inline formula %j', (source, comment) => {
      expect(inline(source).messages).toEqual([
        `\`${comment}\` is a TeX comment and is not drawn: write \`\\%\` for a percent sign`
      ])
    })

    test.each([
      ['a = 1% first\n+ b % second', 'a=1+b'],
      ['\\text{a% note\nb}', 'ab']
    ])('starts a silent comment in %j', (source, text) => {
      expect(display(source)).toMatchObject({text, messages: []})
    })

    test('warns in display math too where a thin space shows that a sign was meant', () => {
      expect(display(tex`50\,% + q`).messages).toEqual([
        expect.stringContaining('`% + q` is a TeX comment')
      ])
    })

    test('is a silent comment at the end of a line, and in a macro', () => {
      expect(inline('a%\nb')).toMatchObject({text: 'ab', messages: []})
      const macros = {twice: ['#1% once\n#1', 1]}
      expect(inline(tex`\twice5`, {macros})).toMatchObject({text: '55', messages: []})
    })
  })

  describe(tex`\require`, () => {
    const derivative = tex`\dv{f}{x}`
    const unknown = [tex`Undefined control sequence \dv`]

    test.each(['cancel', 'AMSmath', 'html', '[tex]/color'])('draws nothing for %s', (name) => {
      const source = tex`\cancel{x} + y`
      expect(look(inline(tex`\require{${name}} ${source}`))).toEqual(look(inline(source)))
    })

    test('loads a package for its file and no other, with either cache', () => {
      const folder = mkdtempSync(join(tmpdir(), 'math-require-'))
      onTestFinished(() => rmSync(folder, {recursive: true}))
      const loading = blocks(tex`\def\f{g}`, tex`\require{physics}`, tex`\dv{\f}{x}`, tex`\div`)
      for (const cache of [undefined, undefined, folder, folder]) {
        const loaded = render(loading, {backend, cache})
        expect([shown(loaded.tree), loaded.reasons]).toEqual([expect.stringMatching(/^dgdx∇/), []])
        const next = render(blocks(derivative, tex`\div`), {backend, cache})
        expect([shown(containers(next.tree)[1]), next.reasons]).toEqual(['÷', unknown])
      }
    })

    test('works beside another copy of this package', () => {
      const source = [{tex: tex`\require{physics} ${derivative}`, display: true}]
      for (const get of [getBackend, getBuiltBackend, getBackend]) {
        expect(get(backend).typeset(source)[0]).toMatchObject({error: undefined, warnings: []})
      }
    })

    test('keeps its package while references are resolved', () => {
      const source = blocks(tex`\require{physics}`, tex`${derivative}\ref{a}`, tex`y\tag3\label{a}`)
      const {tree, reasons} = render(source, {backend})
      expect([shown(containers(tree)[1]), reasons]).toEqual(['dfdx3', []])
    })

    test.each(['siunitx', '../physics/Physics', 'constructor'])('names the unknown %s', (name) => {
      const {text, messages, svg} = inline(tex`\require{${name}} x`)
      expect([text, elements(svg, 'text')]).toEqual(['x', []])
      expect(messages).toEqual([expect.stringContaining(`Unknown TeX package \`${name}\``)])
      expect(messages[0]).toContain('`physics`')
    })

    test('does not undo the choice of packages', () => {
      const source = tex`\require{physics}`
      expect(inline(source, {tex: {packages: {'[-]': ['physics']}}}).messages).toEqual([
        expect.stringContaining('may not load `physics`')
      ])
      expect(inline(source, {tex: {packages: ['base', 'ams']}}).messages).toEqual([
        tex`Undefined control sequence \require`
      ])
    })
  })
})
