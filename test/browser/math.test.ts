import axe from 'axe-core'
import type {Browser} from 'playwright-core'
import rehypeMathjax from 'rehype-mathjax'
import rehypeMathjaxSvg, {texToSvg} from 'rehype-mathjax-svg'
import rehypeStringify from 'rehype-stringify'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {afterAll, afterEach, beforeAll, describe, expect, test} from 'vitest'
import {launchChromium} from './chromium.js'

const tex = String.raw
const longSum = Array.from({length: 24}, (_, power) => `a_{${power}} x^{${power}}`).join(' + ')

const markdown = tex`
By $\eqref{last}$, the energy $E = mc^2$ grows.

$$
\begin{equation} e^{i\pi} + 1 = 0 \label{first} \end{equation}
$$

$$
\begin{array}{|c|c:c|} \hline a & b & c \\ \hline d & e & f \\ \hline \end{array}
$$

$$
${longSum}
$$

$$
\begin{equation} ${longSum} \label{last} \end{equation}
$$

Copy $a < \frac{1}{2}$, then $\text{漢字かな}$ too.

So ($${longSum}$), and **all of $${longSum}$**, too.

This $\frac{1$ is broken, and this has $\href{#top}{a\ link}$.
`

let browser: Browser
beforeAll(async () => {
  browser = await launchChromium()
})
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())))
afterAll(() => browser.close())

async function open({
  plugin = rehypeMathjaxSvg,
  options = {},
  width = 360,
  dark = true,
  source = markdown
} = {}) {
  const body = await unified()
    .use([remarkParse, remarkMath, remarkRehype])
    .use(plugin, {tex: {tags: 'ams'}, ...options})
    .use(rehypeStringify)
    .process(source)
  const colorScheme = dark ? 'dark' : 'light'
  const page = await browser.newPage({viewport: {width, height: 640}, colorScheme})
  await page.setContent(`<!doctype html><html lang="en"><meta charset="utf-8"><title>Math</title>
    <style>
      body {font: 18px/1.5 serif; color: #000; background: #fff}
      @media (prefers-color-scheme: dark) {body {color: #fff; background: #000}}
    </style>
    <main><h1>Math</h1>${body}</main></html>`)
  return page
}

/** The red, green and blue of each pixel that the browser paints in `clip`. */
async function pixels(page, clip) {
  const png = (await page.screenshot({clip, fullPage: true})).toString('base64')
  return page.evaluate(async (data) => {
    const image = Object.assign(new Image(), {src: `data:image/png;base64,${data}`})
    await image.decode()
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
    context.drawImage(image, 0, 0)
    const bytes = context.getImageData(0, 0, image.width, image.height).data
    return Array.from({length: bytes.length / 4}, (_, at) => [...bytes.slice(at * 4, at * 4 + 3)])
  }, png)
}

function share(colors, matches) {
  return colors.filter(matches).length / colors.length
}

function boxesOf(page, selector) {
  return page.$$eval(selector, (nodes) =>
    nodes.map((node) => node.getBoundingClientRect().toJSON())
  )
}

describe.each([
  {},
  {stylesheet: true},
  {accessibility: 'mathml'},
  {accessibility: 'speech'},
  {backend: 'mathjax4'}
])('on a dark 360 px page with %j', (options) => {
  test('axe finds no violation', async () => {
    const page = await open({options})
    await page.evaluate(axe.source)
    const {violations, passes} = await page.evaluate(() => window.axe.run())
    expect(violations.map(({id, nodes}) => [id, nodes[0].html.slice(0, 200)])).toEqual([])
    expect(passes.map(({id}) => id)).toContain('scrollable-region-focusable')
  })

  test('wide formulas scroll, from their very start, and the page does not', async () => {
    const page = await open({options})
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
    const blocks = await page.$$eval('mjx-container[display]', (nodes) =>
      nodes.map((node) => ({
        scrolls: node.scrollWidth > node.clientWidth,
        cutOff: node.firstChild.getBoundingClientRect().left < node.getBoundingClientRect().left
      }))
    )
    expect(blocks).toEqual([false, false, true, true].map((scrolls) => ({scrolls, cutOff: false})))
  })

  test('copying a sentence gives its TeX', async () => {
    const page = await open({options})
    await page.evaluate(() => {
      getSelection().selectAllChildren(document.querySelectorAll('p')[1])
      document.execCommand('copy')
      document.body.appendChild(document.createElement('textarea')).focus()
    })
    await page.keyboard.press('ControlOrMeta+V')
    const copied = (await page.inputValue('textarea')).trim()
    // Chromium starts a new line at MathML and at SVG text, even when it copies neither.
    expect(copied.replaceAll('\n', '')).toBe(
      tex`Copy $a < \frac{1}{2}$, then $\text{漢字かな}$ too.`
    )
    if (options.accessibility !== 'mathml') expect(copied).toMatch(/^Copy \$a.*, then /)
  })
})

test.each([true, false])(
  'with dark %s, glyphs and rules have the colour of the text',
  async (dark) => {
    const page = await open({dark})
    const isInk = (color) => color.every((channel) => (dark ? channel > 150 : channel < 105))
    // This formula defines none of its own `e`, and the page has no stylesheet for it.
    const [letter] = await boxesOf(page, '[data-mml-node=mtr] use[data-c="1D452"]')
    expect(share(await pixels(page, letter), isInk)).toBeGreaterThan(0.08)

    const [rule] = await boxesOf(page, 'line[data-line=h]')
    const across = {x: rule.x + 4, y: Math.round(rule.y) - 2, width: 1, height: 5}
    expect(share(await pixels(page, across), isInk)).toBeGreaterThanOrEqual(0.2)
    const [frame] = await boxesOf(page, 'rect[data-frame]')
    expect(share(await pixels(page, frame), isInk)).toBeLessThan(0.3)
  }
)

test('an error is red letters and no box', async () => {
  const page = await open({dark: false})
  const colors = await pixels(page, (await boxesOf(page, '[data-mml-node=merror]'))[0])
  expect(share(colors, ([red, green]) => red > 200 && green < 120)).toBeGreaterThan(0.05)
  expect(share(colors, ([red]) => red < 100)).toBe(0)
})

test('numbers stand at the right edge, and a reference leads to its equation', async () => {
  const page = await open()
  const [number] = await boxesOf(page, '[id="mjx-eqn:first"]')
  expect(number.right).toBeGreaterThan(345)
  expect(number.right).toBeLessThanOrEqual(352)
  await page.getByRole('link', {name: '(2)'}).click()
  expect(await page.evaluate(() => document.querySelector(':target')?.id)).toBe('mjx-eqn:last')
})

test('CJK characters do not overlap', async () => {
  const boxes = await boxesOf(await open(), 'text[data-variant]')
  expect(boxes).toHaveLength(4)
  for (const [index, box] of boxes.slice(1).entries()) {
    expect(box.left).toBeGreaterThanOrEqual(boxes[index].right)
  }
})

test('formulas stand where rehype-mathjax and its stylesheet put them', async () => {
  const measure = async (plugin) => {
    const page = await open({plugin, width: 1600})
    return boxesOf(page, 'mjx-container[display] > svg')
  }
  const [ours, theirs] = [await measure(rehypeMathjaxSvg), await measure(rehypeMathjax)]
  expect(ours).toHaveLength(4)
  for (const [index, box] of ours.entries()) {
    for (const side of ['x', 'y', 'width', 'height'])
      expect(box[side]).toBeCloseTo(theirs[index][side], 0)
  }
})

test('a standalone formula is an image of the size that it states', async () => {
  const {svg, width, height} = texToSvg(tex`a < b \tag{1}`, {display: true, fontSize: 40})
  const page = await browser.newPage()
  await page.setContent(`<img src="data:image/svg+xml,${encodeURIComponent(svg)}">`)
  const [box] = await boxesOf(page, 'img')
  expect([box.width, box.height]).toEqual([expect.closeTo(width, 0), expect.closeTo(height, 0)])
  const lastFifth = {...box, x: box.x + box.width * 0.8, width: box.width * 0.2}
  expect(share(await pixels(page, lastFifth), ([red]) => red < 100)).toBeGreaterThan(0.03)
})

/** The box of the first place where the page's own text has `wanted`. */
function boxOfText(page, wanted) {
  return page.evaluate((text) => {
    const walker = document.createTreeWalker(document.querySelector('p'), NodeFilter.SHOW_TEXT)
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const index = node.data.indexOf(text)
      if (index < 0 || node.parentElement.closest('mjx-container > span')) continue
      const range = new Range()
      range.setStart(node, index)
      range.setEnd(node, index + text.length)
      return range.getBoundingClientRect().toJSON()
    }
  }, wanted)
}

describe.each(['mathjax3', 'mathjax4'])('words in a formula of %s', (backend) => {
  test.each(['זמן קצר', 'زمن قصير'])(
    '%s runs from right to left, within its room',
    async (words) => {
      const page = await open({options: {backend}, source: `$\\text{${words}}x$`})
      const lefts = await page.$eval('text', (text) =>
        Array.from(text.textContent, (_, index) => text.getExtentOfChar(index).x)
      )
      expect(lefts).toHaveLength(words.length)
      expect(lefts).toEqual(lefts.toSorted((first, second) => second - first))
      const [[text], [next]] = [await boxesOf(page, 'text'), await boxesOf(page, 'use')]
      expect(Math.abs(next.left - text.right)).toBeLessThan(2)
    }
  )
})

test.each([
  ['one two $a+b$, three', ','],
  ['设设设设设设$a+b$，所以', '，'],
  ['one two ($a+b$ three', '('],
  ['one **two and $a+b$**. Three', '.'],
  ['one ([*$a+b$* and two](#top) three', '(']
])('at no width does %s wrap between the formula and %s', async (source, mark) => {
  const page = await open({source})
  const tops = new Set()
  for (let width = 70; width < 200; width += 4) {
    await page.$eval('p', (node, size) => Object.assign(node.style, {width: `${size}px`}), width)
    const [[formula], punctuation] = [await boxesOf(page, 'svg'), await boxOfText(page, mark)]
    expect(Math.abs(punctuation.top - formula.top)).toBeLessThan(10)
    expect(await page.$eval('p', (node) => node.scrollWidth)).toBe(width)
    tops.add(formula.top)
  }
  expect(tops.size).toBeGreaterThan(1)
})

describe('a long inline formula', () => {
  const source = `So ($s = ${longSum}$)，and more.`

  test('is not cut where it has smashed parts', async () => {
    const page = await open({
      source: String.raw`$${longSum} + \smash{\dfrac{\dfrac ab}{\dfrac cd}}$`
    })
    const overflows = await page.$$eval('p, p span', (nodes) =>
      nodes.map((node) => getComputedStyle(node).overflowY)
    )
    expect(new Set(overflows)).toEqual(new Set(['visible']))
  })

  test('scrolls at its full size, and the page does not', async () => {
    const page = await open({source})
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
    const [narrow] = await boxesOf(page, 'svg')
    const [wide] = await boxesOf(await open({source, width: 3000}), 'svg')
    expect(narrow.width).toBe(wide.width)
    expect(narrow.left).toBeGreaterThan(0)
  })

  test('is copied with its sentence', async () => {
    const page = await open({source})
    const copied = await page.evaluate(() => {
      getSelection().selectAllChildren(document.querySelector('p'))
      return getSelection().toString()
    })
    expect(copied.trim()).toBe(source)
  })

  test.each([
    [tex`\frac{y}{g_j} + ${longSum}`, 1],
    [tex`\frac{y}{g_j} + ${longSum}`, 1.5],
    ['a + '.repeat(12), 1]
  ])('stands where rehype-mathjax puts it if it fits: %s at scale %s', async (formula, scale) => {
    const measure = async (plugin) => {
      const options = {svg: {scale}}
      const page = await open({plugin, options, width: 4000, source: `So $${formula}a$, and.`})
      const [[paragraph, svg], word] = [await boxesOf(page, 'p, svg'), await boxOfText(page, 'and')]
      const boxes = [svg, await boxOfText(page, ','), word]
      // The line height of a scaled container does not count within the span that scrolls.
      return scale === 1 ? [paragraph, ...boxes] : boxes.map((box) => ({...box, y: box.y - word.y}))
    }
    const [ours, theirs] = [await measure(rehypeMathjaxSvg), await measure(rehypeMathjax)]
    for (const [index, box] of theirs.entries()) {
      for (const side of ['x', 'y', 'width', 'height'])
        expect(ours[index][side]).toBeCloseTo(box[side], 0)
    }
  })
})
