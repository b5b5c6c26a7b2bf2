import {toHtml} from 'hast-util-to-html'
import {linearGradient, rect, svg} from 'lattice-svg/shapes'
import type {Browser, Page} from 'playwright-core'
import sharp from 'sharp'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {launchChromium} from './chromium.js'

let browser: Browser
let page: Page

beforeAll(async () => {
  browser = await launchChromium()
  page = await browser.newPage({viewport: {width: 300, height: 20}, offline: true})
})

afterAll(() => browser?.close())

const COLORS = ['#d33', 'rgb(40 90 220 / 0.6)', 'oklch(0.8 0.12 120)']

test.each([
  ['srgb', {}],
  ['oklab', {}],
  ['oklch', {}],
  ['oklch', {hue: 'longer'}],
  ['display-p3', {}]
])('a gradient in %s %o has the colours of CSS’s', async (space, options) => {
  const method = options.hue ? `${space} ${options.hue} hue` : space
  const fill = linearGradient(COLORS, {space, ...options})
  await page.setContent(`<body style="margin:0;display:grid">
    <div style="height:10px;background:linear-gradient(to right in ${method}, ${COLORS})"></div>
    ${toHtml(svg([rect({width: 300, height: 10, fill})], {width: 300, height: 10}))}`)
  const pixels = await sharp(await page.screenshot())
    .removeAlpha()
    .raw()
    .toBuffer()
  const row = (y) => [...pixels.subarray(900 * y, 900 * (y + 1))]
  const ours = row(15)
  expect(Math.max(...row(5).map((value, index) => Math.abs(value - ours[index])))).toBeLessThan(6)
})
