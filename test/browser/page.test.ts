// Figures as parts of a live page.
import {execFileSync} from 'node:child_process'
import {join} from 'node:path'
import {fromHtml} from 'hast-util-from-html'
import {toHtml} from 'hast-util-to-html'
import type {Browser, Page} from 'playwright-core'
import rehypeLatticeGrid from 'rehype-lattice-grid'
import {unified} from 'unified'
import {afterAll, beforeAll, beforeEach, expect, test} from 'vitest'
import {ROOT} from '../../scripts/bundle/workspaces.js'
import {launchChromium} from './chromium.js'
import {decodePicture} from './pixels.js'

const FIRST = `<div data-lattice id="lift" style="width: 150px; font: 20px sans-serif">
  <p id="law" style="margin: 0; overflow: hidden">Lift grows with the square of speed</p>
  <a href="#law">back</a> <span class="math-inline">v^2</span>
</div>`

const SECOND = `<div data-lattice style="width: 300px; height: 120px; font: 20px sans-serif">
  <div id="footer" style="color: #ff0000; filter: blur(0.1px)">Drag opposes motion</div>
  <a href="#footer-of-page" style="display: block; width: 80px; height: 30px; translate: 200px 30px; rotate: 90deg">turned</a>
</div>`

const PAGE = `<!doctype html>
<style>@media (prefers-color-scheme: dark) { body { background: #000; color: #0f0 } }</style>
${FIRST}${SECOND}${FIRST}<p id="footer">End</p><p id="footer-of-page">Very end</p>`

let browser: Browser
let page: Page

beforeAll(async () => {
  const tree = await unified().use(rehypeLatticeGrid).run(fromHtml(PAGE))
  browser = await launchChromium()
  page = await browser.newPage({offline: true})
  await page.setContent(toHtml(tree))
})

beforeEach(() => page.evaluate(() => getSelection().removeAllRanges()))

afterAll(() => browser?.close())

const figure = (index) => page.locator('svg').nth(index)

test('no id stands twice, and every reference stays within its figure', async () => {
  const ids = await page.$$eval('[id]', (elements) => elements.map(({id}) => id))
  expect(ids).toEqual([...new Set(ids)])
  expect(ids).toEqual(expect.arrayContaining(['lift', 'law', 'lift-2', 'law-2', 'footer-2']))
  expect(await page.locator('#footer').textContent()).toBe('End')

  const staysWithin = await page.$$eval('use', (uses) =>
    uses.map((use) => use.closest('svg').contains(document.querySelector(use.href.baseVal)))
  )
  expect(new Set(staysWithin)).toEqual(new Set([true]))
})

test('text can be selected with the mouse', async () => {
  const {x, y, width} = await figure(1).boundingBox()
  await page.mouse.move(x + 1, y + 12)
  await page.mouse.down()
  await page.mouse.move(x + width - 20, y + 12, {steps: 4})
  await page.mouse.up()
  expect(await page.evaluate(() => String(getSelection()).trim())).toBe('Drag opposes motion')
})

test('a search finds words across the end of a line, in the figure and in its repeat', async () => {
  const found = await page.evaluate(() => {
    const figures = []
    while (window.find('grows with the square')) {
      figures.push(getSelection().anchorNode.parentElement.closest('svg').id)
    }
    return figures
  })
  expect(found).toEqual(['lift', 'lift-2'])
})

test('a link of the repeat leads to its own anchor', async () => {
  await figure(2).locator('a').click()
  expect(await page.evaluate(() => location.hash)).toBe('#law-2')
})

test('a link is clicked where its transform has put it', async () => {
  const {x, y} = await figure(1).boundingBox()
  // Its middle is at (40, 40) before the transform, which stands it on end around (240, 70).
  await page.mouse.click(x + 40, y + 40)
  expect(await page.evaluate(() => location.hash)).not.toBe('#footer-of-page')
  await page.mouse.click(x + 240, y + 100)
  expect(await page.evaluate(() => location.hash)).toBe('#footer-of-page')
})

async function colorsOf(locator) {
  const {data} = await decodePicture(await locator.screenshot())
  const colors = new Set()
  for (let offset = 0; offset < data.length; offset += 3)
    colors.add(data.toString('hex', offset, offset + 3))
  return colors
}

test('text without a colour of its own follows the page’s theme', async () => {
  expect(await colorsOf(figure(0))).toContain('000000')
  expect(await colorsOf(figure(0))).not.toContain('00ff00')
  await page.emulateMedia({colorScheme: 'dark'})
  expect(await colorsOf(figure(0))).toContain('00ff00')
  expect(await colorsOf(figure(1))).toContain('ff0000')
  expect(await colorsOf(figure(1))).not.toContain('00ff00')
})

test('a table with a long formula does not widen the command’s page on a phone', async () => {
  const sum = Array.from({length: 9}, (_, power) => `a_${power} x^${power}`).join(' + ')
  const input = `| Name | Sum |\n| - | - |\n| Series | $${sum}$ |`
  const command = join(ROOT, 'packages/lattice-markdown/bin/lattice.js')
  const html = execFileSync(process.execPath, [command, '-', '-f', 'html', '--strict'], {input})
  const phone = await browser.newPage({viewport: {width: 360, height: 600}, offline: true})
  await phone.setContent(String(html))
  expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  expect(await phone.$eval('table', (table) => table.scrollWidth)).toBeGreaterThan(360)
})
