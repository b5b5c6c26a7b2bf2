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

This $\frac{1$ is broken, and this has $\href{#top}{a\ link}$.
`

let browser: Browser
beforeAll(async () => {
  browser = await launchChromium()
})
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())))
afterAll(() => browser.close())

async function open({plugin = rehypeMathjaxSvg, options = {}, width = 360, dark = true} = {}) {
  const body = await unified()
    .use([remarkParse, remarkMath, remarkRehype])
    .use(plugin, {tex: {tags: 'ams'}, ...options})
    .use(rehypeStringify)
    .process(markdown)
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
