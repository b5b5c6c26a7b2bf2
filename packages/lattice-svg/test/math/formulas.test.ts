import type {Element, Root} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import {toHtml} from 'hast-util-to-html'
import rehypeMathjax from 'rehype-mathjax'
import rehypeMathjaxSvg from 'rehype-mathjax-svg'
import {type Plugin, unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {FormulaStore} from '../../src/math/formulas.js'
import {definitions, draw, drawAll, findAll, pixelsOf, readText} from '../paint/figure.js'

const inline = (tex: string) => `<span class="math-inline">${tex.replaceAll('&', '&amp;')}</span>`
const display = (tex: string) =>
  `<span class="math-display" style="margin:0">${tex.replaceAll('&', '&amp;')}</span>`
const parse = (html: string) => fromHtml(html, {fragment: true})
const typeset = (html: string, plugin: unknown) =>
  unified()
    .use(plugin as Plugin)
    .runSync(parse(html)) as Root

function formulaIn(tree: Root) {
  const store = new FormulaStore(tree, {findById: () => undefined, report() {}})
  return store.formulaOf(tree.children[0] as Element, {size: 20, xHeight: 10})
}

async function inkColumns(html: string) {
  const {row, height} = await pixelsOf(drawAll(html).svg)
  const rows = Array.from({length: height}, (_, y) => row(y)).filter((line) => line.includes('#'))
  return [
    Math.min(...rows.map((line) => line.indexOf('#'))),
    Math.max(...rows.map((line) => line.lastIndexOf('#')))
  ]
}

describe('a formula', () => {
  test('has MathJax’s size in the font’s x-height', () => {
    // MathJax gives y the width 1.109ex, the height 1.464ex and the alignment -0.464ex.
    const {width, height, depth, tex, isDisplay} = formulaIn(parse(inline(' y ')))
    expect([width, height, depth].map((size) => size.toFixed(2))).toEqual([
      '11.09',
      '14.64',
      '4.64'
    ])
    expect([tex, isDisplay]).toEqual(['y', false])
  })

  test('keeps its TeX through HTML, and has its characters when nobody kept it', () => {
    expect(formulaIn(parse(toHtml(typeset(display('x^2'), rehypeMathjaxSvg))))).toMatchObject({
      tex: 'x^2',
      isDisplay: true
    })
    expect(formulaIn(typeset(inline('x^2'), rehypeMathjax)).tex).toBe('x2')
  })

  test('shares macros with formulas outside the figure, whose faults are not reported', () => {
    const outside = inline('\\newcommand\\ex{x}') + inline('\\frac{')
    const {svg, problems} = drawAll(`${outside}<div>${inline('\\ex\\ex')}</div>`)
    expect(problems).toEqual([])
    expect(definitions(svg, 'path')).toHaveLength(1)
  })

  test('is reported where it is broken', () => {
    const {svg, problems} = draw(`a\n ${inline('\\frac{')}`)
    expect(problems).toMatchObject([{ruleId: 'invalid-tex', place: {start: {line: 2, column: 2}}}])
    expect(readText(svg)).toBe('a \\frac{\n')
  })

  test('shares glyphs with the others of its figure', () => {
    expect(definitions(draw(inline('x') + inline('x^x')).svg, 'path')).toHaveLength(1)
  })

  test('stands on the baseline of the text', async () => {
    const {at} = await pixelsOf(
      `<div style="font-size:40px;line-height:50px">${inline('\\rule{1em}{1ex}')}</div>`
    )
    // In Chromium the baseline is at y = 39.
    expect([at(9, 38)[3], at(9, 39)[3]]).toEqual([255, 0])
  })

  test('shrinks to fit', async () => {
    expect(
      await inkColumns(`<div style="width:100px">${display('\\rule{30em}{3em}')}</div>`)
    ).toEqual([0, 99])
  })

  test('is centred with its number at the edge, at the size of the text', async () => {
    const figure = (tex: string) => `<div style="width:400px;font-size:30px">${display(tex)}</div>`
    const [plainLeft] = await inkColumns(figure('\\rule{2em}{1em}'))
    const [left, right] = await inkColumns(figure('\\rule{2em}{1em}\\tag*{$\\rule{1em}{1em}$}'))
    expect([left, right]).toEqual([plainLeft, 399])
  })

  test('leads from a reference to its equation', () => {
    const {svg} = drawAll(`<div>${inline('\\eqref{a}')}${display('x\\tag{1}\\label{a}')}</div>`)
    const target = decodeURIComponent(String(findAll(svg, 'a')[0]?.properties.href)).slice(1)
    expect(findAll(svg, 'g').filter(({properties}) => properties.id === target)).toHaveLength(1)
  })
})

describe('every route gives one picture', () => {
  test.each([
    'a^2+\\sqrt{\\frac{b}{c}}',
    '\\begin{array}{c|c:c}a&b&c\\\\\\hline d&e&f\\end{array}',
    '\\color{red}{\\underbrace{a+a+a+a}}\\tag{1}',
    '\\text{é ☺}'
  ])('%s', async (tex) => {
    const style =
      '<style>mjx-container{display:block!important;margin:0!important;padding:0!important;overflow:visible!important;text-align:center}</style>'
    const html = `<p>${inline('a+b')}</p><div style="width:300px;padding:4px">${display(tex)}</div>${style}`
    const expected = await pixelsOf(drawAll(html).svg)
    expect(expected.data.some((byte) => byte > 0)).toBe(true)
    for (const plugin of [rehypeMathjaxSvg, rehypeMathjax]) {
      expect((await pixelsOf(drawAll(typeset(html, plugin)).svg)).data.equals(expected.data)).toBe(
        true
      )
    }
  })
})

test.each([
  [{displayAlign: 'left'}, [true, false, false]],
  [{}, [false, true, false]],
  [{displayAlign: 'right'}, [false, false, true]],
  [{displayAlign: 'left', displayIndent: '2.4em'}, [false, true, false]],
  [{displayAlign: 'left', scale: 4}, [true, true, false]]
])('MathJax’s options %o place a display formula', async (svg, thirds) => {
  const bar = '<div class="math-display" style="margin:0">\\rule{1em}{1em}</div>'
  const {row} = await pixelsOf(draw(bar, {math: {svg}}).svg)
  expect([5, 50, 95].map((x) => row(8)[x] === '#')).toEqual(thirds)
})
