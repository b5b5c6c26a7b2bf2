import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fromHtml} from 'hast-util-from-html'
import {toHtml} from 'hast-util-to-html'
import rehypeMathjaxSvg from 'rehype-mathjax-svg'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {testFonts} from '../../../../test/support/fonts.js'
import {drawAll, findAll, pixelsOf, readText} from '../paint/figure.js'

const tex = String.raw
const math = (source, attributes = '') =>
  `<span class="math-inline" data-name="math" ${attributes}>${source}</span>`
const figure = (content, width = 100, style = '') =>
  `<div style="width:${width}px;font:20px/40px Inter;${style}">${content}</div>`
const parse = (html) => fromHtml(html, {fragment: true})
const typeset = (html, options?) => unified().use(rehypeMathjaxSvg, options).runSync(parse(html))
const svgOf = (source, options?) => drawAll(source, {fonts: testFonts, ...options}).svg

function boxOf(svg, name) {
  const {dataBox} = findAll(svg, 'rect').find(
    ({properties}) => properties.dataName === name
  ).properties
  const [x, y, width, height] = dataBox.split(' ').map(Number)
  return {x, y, width, height}
}

/** For each line of 40 px, the left and right ends of its ink. */
async function inkByLine(source) {
  const {row, height} = await pixelsOf(svgOf(source))
  return Array.from({length: Math.round(height / 40)}, (_, line) => {
    const rows = Array.from({length: 40}, (_, y) => row(line * 40 + y)).filter((r) =>
      r.includes('#')
    )
    return [
      Math.min(...rows.map((pixels) => pixels.indexOf('#'))),
      Math.max(...rows.map((pixels) => pixels.lastIndexOf('#') + 1))
    ]
  })
}

const near = (lines) =>
  lines.map((ends) => ends.map((x) => expect.toSatisfy((actual) => Math.abs(actual - x) <= 1)))

// Inter's x-height is 1118/2048 em and MathJax's 0.442 em, so this is an em of a formula in pixels.
const EM = (20 * 1118) / 2048 / 0.442
/** Rules as wide as they say. TeX puts 4/18 em around a binary operator and 5/18 around a relation. */
const bar = (em) => tex`{\rule{${em}em}{.3em}}`
const PLUS = tex`\mathbin{${bar(0.5)}}`
const EQUALS = tex`\mathrel{${bar(0.5)}}`
const [WITH_PLUS, WITH_EQUALS] = [0.5 + 4 / 18, 0.5 + 5 / 18]
const sum = (count) => Array.from({length: count}, () => bar(2)).join(PLUS)
/** The width of `count` terms of a sum, in em. */
const terms = (count) => 2 * count + (count - 1) * (WITH_PLUS + 4 / 18)

describe('a long inline formula', () => {
  const threeLines = [
    [0, (terms(2) + WITH_PLUS) * EM],
    [0, (terms(2) + WITH_PLUS) * EM],
    [0, terms(2) * EM]
  ]

  test.each([
    ['the engine', (html) => html],
    ['the plugin', (html) => typeset(html)],
    ['the plugin, by way of HTML', (html) => toHtml(typeset(html))],
    ['MathJax 4', (html) => typeset(html, {backend: 'mathjax4'})]
  ])('breaks after its operators when typeset by %s', async (_, route) => {
    expect(await inkByLine(route(figure(math(sum(6)), 180)))).toEqual(near(threeLines))
  })

  test('breaks without the groups and the names of MathJax’s nodes', async () => {
    const html = toHtml(typeset(figure(math(sum(6)), 180)))
    const bare = html.replace(/ data-(mml-node|mjx-texclass)="\w+"/g, '')
    expect(await inkByLine(bare)).toEqual(near(threeLines))
  })

  test('breaks after a relation rather than a later binary operator', async () => {
    expect(await inkByLine(figure(math(sum(1) + EQUALS + sum(3)), 220))).toEqual(
      near([
        [0, (2 + WITH_EQUALS) * EM],
        [0, terms(3) * EM]
      ])
    )
  })

  test('stays whole if it fits on a line of its own', async () => {
    const lines = await inkByLine(figure(`Hello ${math(sum(4))}`, 280))
    expect(lines.slice(1)).toEqual(near([[0, terms(4) * EM]]))
  })

  test.each([
    `{${sum(6)}}`,
    tex`\frac{${sum(9)}}{1}`,
    tex`\left|${sum(6)}\right|`,
    tex`\sqrt{${sum(6)}}`,
    tex`\bbox[red]{${sum(6)}}`
  ])('shrinks where all is one group: %#', (source) => {
    const box = boxOf(svgOf(figure(math(source), 180), {boxes: true}), 'math')
    expect([box.width, box.height < 30]).toEqual([180, true])
  })

  test('does not break after a sign, or between two relations', () => {
    const heightOf = (source) => svgOf(figure(math(source), 180)).properties.height
    expect(Number(heightOf(`-${bar(9)}`))).toBe(40)
    expect(Number(heightOf(`${bar(9)}=<${bar(9)}`))).toBe(80)
  })

  test('shrinks only the piece that cannot fit', async () => {
    const lines = await inkByLine(figure(math(`${bar(20)}${PLUS}${bar(2)}`), 180))
    expect(lines).toEqual(
      near([
        [0, 180],
        [0, 2 * EM]
      ])
    )
  })

  test('shrinks where text does not wrap', async () => {
    expect(await inkByLine(figure(math(sum(6)), 180, 'white-space:nowrap'))).toEqual(
      near([[0, 180]])
    )
  })

  test('keeps its order and meets the edge in a right-to-left paragraph', async () => {
    const source = [bar(1), bar(4), bar(3)].join(PLUS)
    const html = figure(math(source), 180, 'direction:rtl')
    const left = 180 - (5 + 2 * WITH_PLUS + 4 / 18) * EM
    expect(await inkByLine(html)).toEqual(
      near([
        [left, 180],
        [180 - 3 * EM, 180]
      ])
    )
    const {row} = await pixelsOf(svgOf(html))
    const runs = row(24)
      .match(/#+/g)
      .map(({length}) => Math.round((2 * length) / EM) / 2)
    expect(runs).toEqual([1, 0.5, 4, 0.5])
  })

  test('keeps its colours, and stands on each baseline', async () => {
    const source = tex`${bar(4)}${PLUS}\color{red}${bar(4)}${PLUS}${bar(4)}`
    const {at} = await pixelsOf(svgOf(figure(math(source), 180)))
    // In Chromium the baseline of 20 px Inter is 27 px down a line of 40.
    expect([26, 27, 66, 67, 106, 107].map((y) => at(9, y).join())).toEqual(
      ['0,0,0,255', '255,0,0,255', '255,0,0,255'].flatMap((color) => [color, '0,0,0,0'])
    )
  })

  test('makes only the line of its tall part taller', () => {
    const source = tex`${sum(5)}${PLUS}{\rule{2em}{100px}}`
    expect(Number(svgOf(figure(math(source), 180)).properties.height)).toBeLessThan(3 * 100)
  })

  test('has its padding only at its two ends', async () => {
    const lines = await inkByLine(figure(math(sum(6), 'style="padding:0 10px"'), 180))
    expect(lines.map(([left]) => left)).toEqual([10, 0, 0])
  })

  test('is one box, one link and one TeX', () => {
    const svg = svgOf(figure(`A <a href="#b">${math(sum(6))}</a>, b`, 200), {boxes: true})
    expect(readText(svg)).toBe(`A ${sum(6)}, b\n`)
    expect(findAll(svg, 'a')).toHaveLength(1)
    expect(findAll(svg, 'rect').filter(({properties}) => properties.dataName)).toHaveLength(1)
    expect(boxOf(svg, 'math').height).toBeGreaterThan(80)
  })

  test('runs down vertical lines at its full size', () => {
    const boxIn = (source) =>
      boxOf(
        svgOf(figure(math(source), 200, 'writing-mode:vertical-rl;height:180px'), {boxes: true}),
        'math'
      )
    expect(boxIn(sum(2)).height).toBeCloseTo(terms(2) * EM, 0)
    expect(boxIn(sum(6)).height).toBeCloseTo((terms(2) + WITH_PLUS) * EM, 0)
    expect(boxIn(sum(6)).width).toBeCloseTo(2 * 40 + 0.3 * EM, 0)
  })

  test('is balanced with its paragraph', async () => {
    const lines = await inkByLine(figure(math(sum(6)), 380, 'text-wrap:balance'))
    expect(lines).toEqual(
      near([
        [0, (terms(3) + WITH_PLUS) * EM],
        [0, terms(3) * EM]
      ])
    )
  })

  test('widens a column to 12 em at least, and to its own width at most', () => {
    const widthIn = (size) =>
      boxOf(
        svgOf(figure(`<p data-name="p" style="width:${size}">${math(sum(6))}</p>`, 900), {
          boxes: true
        }),
        'p'
      ).width
    expect(widthIn('min-content')).toBe(240)
    expect(widthIn('max-content')).toBeCloseTo(terms(6) * EM, 0)
  })

  test.each(['0 1 1 1 rel,x', '9 1 1 1 bin,0 5 1 1 end', '0 1e99 1 1 end', ''])(
    'shrinks if its pieces are `%s`',
    async (pieces) => {
      const html = toHtml(typeset(figure(math(sum(6)), 180)))
      const damaged = html.replace(/data-pieces="[^"]*"/, `data-pieces="${pieces}"`)
      expect(await inkByLine(damaged)).toEqual(near([[0, 180]]))
    }
  )
})

describe('punctuation', () => {
  const filler = '<span style="display:inline-block;width:50px"></span> '
  const mark = (text) => `<span data-name="mark">${text}</span>`
  /** Whether the mark is on the line of the formula, which alone would just fit after the filler. */
  function sharesLine(content) {
    const svg = svgOf(figure(filler + content, 50 + 6 + 2 * EM + 1), {boxes: true})
    const lineOf = (name) => Math.floor(boxOf(svg, name).y / 40)
    return lineOf('mark') === lineOf('math')
  }

  test.each([...',.;:!?)]”’，。、」）…%-'])('%s stays with the formula before it', (text) => {
    expect(sharesLine(math(bar(2)) + mark(text))).toBe(true)
    expect(sharesLine(`<a href="#a"><b>${math(bar(2))}</b></a>${mark(text)}`)).toBe(true)
  })

  test.each([...'([“‘¿（「'])('%s stays with the formula after it', (text) => {
    expect(sharesLine(mark(text) + math(bar(2)))).toBe(true)
  })

  test('a word, or a comma after a plain picture, may still wrap', () => {
    expect(sharesLine(math(bar(2)) + mark('设'))).toBe(false)
    const picture = `<svg data-name="math" width="${2 * EM}" height="8"></svg>`
    expect(sharesLine(picture + mark(','))).toBe(false)
  })

  test('has room beside a formula that shrinks', () => {
    const svg = svgOf(figure(math(bar(20)) + mark('，'), 180), {boxes: true})
    expect([boxOf(svg, 'math').width, boxOf(svg, 'mark').x]).toEqual([160, 160])
  })

  test('the spans that the plugin adds for a browser change nothing', () => {
    const html = figure(`One (${math('a')}), <b>two three ${math(sum(6))}</b>. Four`, 180)
    expect(toHtml(typeset(html))).toContain('nowrap')
    expect(toHtml(svgOf(typeset(html)))).toBe(toHtml(svgOf(html)))
  })
})

describe('non-Latin words', () => {
  const samples = ['زمن قصير', 'זמן קצר', 'время', 'λόγος', 'नमस्ते दुनिया', '速度と時間']

  async function expectLikeProse(source, words) {
    const [actual, expected] = await Promise.all(
      [source, figure(words, 200)].map((html) => pixelsOf(svgOf(html)))
    )
    const inkOf = ({row}) => Array.from({length: 40}, (_, y) => [...row(y)]).flat()
    const wanted = inkOf(expected)
    const wrong = inkOf(actual).filter((pixel, index) => pixel !== wanted[index])
    expect(wrong.length).toBeLessThan(0.1 * wanted.filter((pixel) => pixel === '#').length)
  }

  test.each(samples)('%s looks as it does in the prose', async (words) => {
    const html = figure(math(tex`\text{${words}}`), 200)
    await expectLikeProse(html, words)
    await expectLikeProse(typeset(html), words)
    await expectLikeProse(typeset(html, {backend: 'mathjax4'}), words)
  })

  test.each(['زمن قصير', 'время хода'])('%s in \\mathrm does too', async (words) => {
    await expectLikeProse(figure(math(tex`\mathrm{${words.replace(' ', '\\ ')}}`), 200), words)
  })

  test.each(samples)('%s takes just its width, also in a script and a fraction', (words) => {
    const widthOf = (content) => boxOf(svgOf(figure(content, 400), {boxes: true}), 'math').width
    const prose = widthOf(`<span data-name="math">${words}</span>`)
    expect(widthOf(math(tex`\text{${words}}`))).toBeCloseTo(prose, 0)
    // A script is 1/√2 as large. MathJax adds 0.05 em after one, and 0.44 em around a fraction.
    const script = prose * Math.SQRT1_2
    expect(widthOf(math(tex`\hspace{1em}{}^{\text{${words}}}`))).toBeCloseTo(script + 1.083 * EM, 0)
    expect(widthOf(math(tex`\frac{\text{${words}}}{1}`))).toBeCloseTo(script + 0.44 * EM, 0)
  })

  test('keep the macros of the plugin, also when they come from its disk cache', async () => {
    const cache = mkdtempSync(join(tmpdir(), 'lattice-words-'))
    const options = {cache, macros: {time: tex`\text{زمن}`}}
    const html = figure(math(tex`\time`), 200)
    try {
      await expectLikeProse(typeset(html, options), 'زمن')
      await expectLikeProse(typeset(html, options), 'زمن')
    } finally {
      rmSync(cache, {recursive: true})
    }
  })

  test('keep the prefix of an equation’s id', () => {
    const html = figure(tex`<p class="math-display">\text{время}\tag{1}\label{a}</p>`, 300)
    expect(toHtml(svgOf(typeset(html, {idPrefix: 'one-'})))).toContain('one-mjx-eqn')
  })
})
