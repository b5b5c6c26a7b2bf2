import {fromHtml} from 'hast-util-from-html'
import {liteAdaptor} from 'mathjax-full/js/adaptors/liteAdaptor.js'
import {HTMLHandler} from 'mathjax-full/js/handlers/html/HTMLHandler.js'
import {AmsConfiguration} from 'mathjax-full/js/input/tex/ams/AmsConfiguration.js'
import {Configuration} from 'mathjax-full/js/input/tex/Configuration.js'
import {CommandMap} from 'mathjax-full/js/input/tex/SymbolMap.js'
import {TeX} from 'mathjax-full/js/input/tex.js'
import {SVG} from 'mathjax-full/js/output/svg.js'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import {describe, expect, test, vi} from 'vitest'
import rehypeCustom, {createBackend, defineExtension} from '../src/custom.js'
import {replaceMath, texToSvg} from '../src/index.js'
import {Mathjax} from '../src/react.js'
import {texToSpeech} from '../src/speech.js'
import {containers, danglingUses, elements, ids, render, samples, shown, tex} from './support.js'

const parse = (html) => fromHtml(html, {fragment: true})

describe('texToSvg', () => {
  test('gives the size that the font’s metrics add up to', () => {
    // MathJax's italic y is 0.49 em wide and reaches from 0.442 em down to -0.205 em.
    const {svg, width, height, depth, error} = texToSvg('y', {fontSize: 100, color: 'navy'})
    expect([width, height, depth].map(Math.round)).toEqual([49, 65, 21])
    expect(error).toBeUndefined()
    expect(parse(svg).children[0].properties).toMatchObject({
      xmlns: 'http://www.w3.org/2000/svg',
      width: String(width),
      height: String(height),
      color: 'navy',
      ariaLabel: 'y'
    })
  })

  test('gives a numbered equation a size of its own', () => {
    const {svg, width} = texToSvg(tex`x\tag{1}`, {display: true})
    expect(width).toBeGreaterThan(texToSvg('x(1)').width)
    expect(svg).toMatch(/^<svg[^>]* viewBox=/)
    expect(svg).not.toContain('100%')
  })

  test('is XML: escapes `<` and declares `xlink`', () => {
    const {svg} = texToSvg('a<a', {svg: {fontCache: 'local'}})
    expect(svg).toContain('aria-label="a&#60;a"')
    expect(svg).toMatch(/^<svg[^>]* xmlns:xlink=.*<use[^>]* xlink:href=/)
  })

  test('tells of broken TeX', () => {
    const onProblem = vi.fn()
    expect(texToSvg('{', {onProblem}).error).toBe('Extra open brace or missing close brace')
    expect(onProblem).toHaveBeenCalledWith(expect.any(String), {tex: '{', display: false})
    expect(() => texToSvg('{', {strict: true})).toThrow('close brace')
  })
})

describe('replaceMath', () => {
  const outline = (text, options?) =>
    replaceMath(text, options).replace(/<svg.*?<\/svg>/gs, (svg) => {
      const mode = svg.includes('display: block') ? 'D' : 'I'
      return `[${mode}:${shown(parse(svg))}]`
    })

  test.each([
    [tex`a $b$ c \(d\) e $$f$$ g \[h^2\]`, 'a [I:b] c [I:d] e [D:f] g [D:h2]'],
    ['$$\nx\n$$\r\n\r\n    $y$ *z*', '[D:x]\r\n\r\n    [I:y] *z*'],
    ['<p>$x$</p>\n> $y$ [a]($z$)', '<p>[I:x]</p>\n> [I:y] [a]([I:z])'],
    ['It costs $5 or $10, see `$x$`.', 'It costs $5 or $10, see `$x$`.'],
    ['\uFEFF😀 $x$ $& end', '\uFEFF😀 [I:x] $& end'],
    [tex`$\def\a{q}\a$ then $\a$`, '[I:q] then [I:q]'],
    ['', '']
  ])('%j', (text, expected) => {
    expect(outline(text)).toBe(expected)
  })

  test('takes delimiters, and escapes on request', () => {
    const options = {delimiters: {singleDollarTextMath: false}, escape: true}
    expect(outline(tex`<b> $x$ \(y\)`, options)).toBe('&#60;b&#62; $x$ [I:y]')
  })
})

describe('custom builds', () => {
  test('have only the packages asked for', () => {
    const source = tex`$\dfrac12$ $\ce{H}$`
    expect(render(source, {}, rehypeCustom).reasons).toHaveLength(2)
    const backend = createBackend([AmsConfiguration])
    expect(render(source, {backend}, rehypeCustom).reasons).toEqual([
      tex`Undefined control sequence \ce`
    ])
  })

  test('take macros', () => {
    expect(shown(render(tex`$\twice a$`, {macros: {twice: ['#1#1', 1]}}, rehypeCustom).tree)).toBe(
      'aa'
    )
  })

  test('take an extension, as does the full build', () => {
    const extension = defineExtension('test-sums', {
      add: {arguments: 2, expand: (a, b) => String(Number(a) + Number(b))},
      greek: {expand: () => '\\alpha'},
      loop: {expand: () => '\\loop'}
    })
    const source = tex`$\add{20}{22}\greek b$`
    const backend = createBackend([extension])
    expect(shown(render(source, {backend}, rehypeCustom).tree)).toBe('42αb')
    expect(shown(render(source, {tex: {packages: {'[+]': ['test-sums']}}}).tree)).toBe('42αb')
    expect(render(tex`$\loop$`, {backend}, rehypeCustom).reasons[0]).toContain('recursive')
  })

  test('take a MathJax configuration, whose state lasts for one file', () => {
    function count(parser) {
      const data = parser.configuration.packageData
      data.set('count', (data.get('count') ?? 0) + 1)
      parser.Push(parser.create('token', 'mn', {}, String(data.get('count'))))
    }
    const map = new CommandMap('test-count', {count: 'count'}, {count})
    const backend = createBackend([
      Configuration.create('test-count', {handler: {macro: [map.name]}})
    ])
    for (const _file of [1, 2]) {
      expect(shown(render(tex`$\count$ $\count$`, {backend}, rehypeCustom).tree)).toBe('12')
    }
  })
})

describe('texToSpeech', () => {
  test('speaks, also in several ways at once', async () => {
    const words = await Promise.all([
      texToSpeech('x^2 < 1'),
      texToSpeech(tex`\frac{a}{b}`, {domain: 'mathspeak'}),
      texToSpeech(tex`\sqrt{x}`, {locale: 'de'}),
      texToSpeech(tex`\sqrt{x}`)
    ])
    expect(words).toEqual([
      'x squared is less than 1',
      'StartFraction a Over b EndFraction',
      expect.stringMatching(/wurzel/i),
      'the square root of x'
    ])
  })

  test('rejects broken TeX', async () => {
    await expect(texToSpeech(tex`\foo`)).rejects.toThrow('Undefined control sequence')
  })
})

describe('<Mathjax>', () => {
  const markup = (props) => parse(renderToStaticMarkup(createElement(Mathjax, props)))

  test('is React elements all the way down', () => {
    const json = JSON.stringify(Mathjax({expr: 'x'}))
    expect(json).toContain('"type":"path"')
    expect(json).not.toContain('dangerouslySetInnerHTML')
  })

  test('stands alone, inline or as a block', () => {
    const tree = markup({expr: tex`\R`, display: true, options: {macros: {R: 'r'}}})
    expect([shown(tree), ids(tree), danglingUses(tree)]).toEqual(['r', [], []])
    expect(containers(tree)[0].properties).toMatchObject({display: 'true', ariaLabel: tex`\R`})
    expect(containers(markup({expr: 'x'}))[0].properties.display).toBeUndefined()
  })

  test('gives React nothing to complain of', () => {
    const complain = vi.spyOn(console, 'error').mockImplementation(() => undefined)
    for (const expr of samples) markup({expr, display: true, options: {accessibility: 'mathml'}})
    expect(complain.mock.calls).toEqual([])
    complain.mockRestore()
  })

  test('typesets with a MathJax document, as safely', () => {
    const InputJax = new TeX({packages: ['base', 'html', 'configmacros'], macros: {own: 'q'}})
    const document = new HTMLHandler(liteAdaptor()).create('', {InputJax, OutputJax: new SVG()})
    const onProblem = vi.fn()
    const tree = markup({expr: tex`\href{javascript:x}{\own}`, document, options: {onProblem}})
    expect([shown(tree), elements(tree, 'a'), elements(tree, 'use')]).toEqual(['q', [], []])
    markup({expr: '{', document, options: {onProblem}})
    expect(onProblem.mock.calls.map(([message]) => message)).toEqual([
      expect.stringContaining('trust'),
      'Extra open brace or missing close brace'
    ])
  })
})
