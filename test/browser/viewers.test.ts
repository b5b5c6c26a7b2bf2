// The same SVG in Chromium through `<img>`, in librsvg and in resvg.
import {readdirSync, readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {renderAsync} from '@resvg/resvg-js'
import {fromHtml} from 'hast-util-from-html'
import latticeMarkdown from 'lattice-markdown'
import {toSvgString} from 'lattice-svg'
import type {Browser, Page} from 'playwright-core'
import rehypeLatticeGrid from 'rehype-lattice-grid'
import remarkParse from 'remark-parse'
import sharp from 'sharp'
import {unified} from 'unified'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {testFonts} from '../support/fonts.js'
import {launchChromium} from './chromium.js'
import {
  decodePicture,
  difference,
  MAX_DIFFERENCE,
  paintFixtures,
  photographSvg,
  SCALE
} from './pixels.js'

const EXAMPLES = new URL('../../examples/', import.meta.url)

const fromMarkdown = unified().use(remarkParse).use(latticeMarkdown, {document: true})
const fromPage = unified().use(rehypeLatticeGrid, {document: true})
const fromFigure = unified().use(rehypeLatticeGrid, {fonts: testFonts})

let browser: Browser
let page: Page

beforeAll(async () => {
  browser = await launchChromium()
  page = await browser.newPage({deviceScaleFactor: SCALE, offline: true})
  await page.setContent('<!doctype html><body style="margin:0">')
})

afterAll(() => browser?.close())

function svgIn(tree) {
  return toSvgString(tree.children.find(({tagName}) => tagName === 'svg'))
}

async function drawExample(name) {
  const path = fileURLToPath(new URL(name, EXAMPLES))
  const file = {path, value: readFileSync(path, 'utf8')}
  if (name.endsWith('.md')) return String(await fromMarkdown.process(file))
  return svgIn(await fromPage.run(fromHtml(file.value), file))
}

async function expectSameEverywhere(name, svg) {
  const [chromium, librsvg, resvg] = await Promise.all([
    photographSvg(page, svg),
    sharp(Buffer.from(svg), {density: 72 * SCALE})
      .png({compressionLevel: 0})
      .toBuffer(),
    renderAsync(svg, {fitTo: {mode: 'zoom', value: SCALE}, font: {loadSystemFonts: false}})
  ])
  for (const [viewer, png] of Object.entries({librsvg, resvg: resvg.asPng()})) {
    const share = await difference(`${name}-${viewer}`, chromium, await decodePicture(png))
    expect.soft(share, viewer).toBeLessThan(MAX_DIFFERENCE)
  }
}

const examples = readdirSync(EXAMPLES).filter((name) => /\.(md|html)$/.test(name))

test.each(examples)('the example %s looks the same in every viewer', async (name) => {
  await expectSameEverywhere(name, await drawExample(name))
})

test.each(paintFixtures())('the fixture %s looks the same in every viewer', async (name, html) => {
  await expectSameEverywhere(name, svgIn(await fromFigure.run(fromHtml(html, {fragment: true}))))
})
