// Every file of fixtures/fonts, as Chromium draws its HTML and as it shows our SVG without the fonts.
import {readdirSync, readFileSync} from 'node:fs'
import {fromHtml} from 'hast-util-from-html'
import {toSvgString} from 'lattice-svg'
import type {Browser, Page} from 'playwright-core'
import rehypeLatticeGrid from 'rehype-lattice-grid'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {colorFonts} from '../support/built-fonts.js'
import {dataUrl, resolve, withFilesInlined} from '../support/web-fonts.js'
import {launchChromium} from './chromium.js'
import {difference, MAX_DIFFERENCE, photograph, photographSvg, SCALE} from './pixels.js'

const FIXTURES = new URL('../../fixtures/fonts/', import.meta.url)
const PACKAGES = [
  '@fontsource/lora',
  '@fontsource/lora/700.css',
  '@fontsource/lora/400-italic.css',
  '@fontsource-variable/roboto-flex/full.css',
  '@infolektuell/noto-color-emoji',
  'twemoji-colr-font/twemoji.css'
]

const source = (file) => `src: url(${dataUrl(readFileSync(resolve(file)))})`
const LORA = source('@fontsource/lora/files/lora-latin-400-normal.woff')
const FLEX = source(
  '@fontsource-variable/roboto-flex/files/roboto-flex-latin-standard-normal.woff2'
)
const SERIF = source('@expo-google-fonts/source-serif-4/400Regular/SourceSerif4_400Regular.ttf')
const BUILT = Object.entries(await colorFonts()).map(
  ([family, bytes]) => `@font-face {font-family: ${family}; src: url(${dataUrl(bytes)})}`
)
const RULES = `
  @font-face {font-family: Plain; ${LORA}}
  @font-face {font-family: Serif4; ${SERIF}}
  @font-face {font-family: Mixed; ${LORA}}
  @font-face {font-family: Mixed; ${FLEX}; unicode-range: U+3?}
  @font-face {font-family: Adjusted; ${SERIF}; size-adjust: 125%; ascent-override: 130%;
    descent-override: 10%; line-gap-override: 20%; font-feature-settings: "onum"}
  @font-face {font-family: Ranged; ${FLEX}; font-weight: 300 500}
  @font-face {font-family: Auto; ${FLEX}}
  ${BUILT.join('')}`

let browser: Browser
let withFonts: Page
let withoutFonts: Page

async function openPage(css: string) {
  const page = await browser.newPage({deviceScaleFactor: SCALE, offline: true})
  await page.setContent(
    `<!doctype html><html lang="en"><style>${css}</style><body style="margin:0">`
  )
  await page.evaluate(() =>
    Promise.all([...document.fonts].map((face) => face.load())).then(() => {})
  )
  return page
}

beforeAll(async () => {
  browser = await launchChromium()
  withFonts = await openPage([...PACKAGES.map(withFilesInlined), RULES].join('\n'))
  withoutFonts = await openPage('')
})

afterAll(() => browser?.close())

function draw(html: string, text: 'outline' | 'embed' | 'system') {
  const file = new VFile(html)
  const css = [...PACKAGES.map((path) => ({path})), RULES]
  const processor = unified().use(rehypeLatticeGrid, {css, text})
  const tree = processor.runSync(fromHtml(html, {fragment: true}), file)
  expect(file.messages.map(String)).toEqual([])
  return toSvgString(tree.children[0])
}

async function compare(name: string, html: string, svg: string) {
  return difference(name, await photograph(withFonts, html), await photographSvg(withoutFonts, svg))
}

describe.each(['outline', 'embed'] as const)('with text: %s', (text) => {
  test.each(readdirSync(FIXTURES))('%s looks as in Chromium', async (file) => {
    const html = readFileSync(new URL(file, FIXTURES), 'utf8')
    expect(await compare(`${file}-${text}`, html, draw(html, text))).toBeLessThan(MAX_DIFFERENCE)
  })
})

describe.each([
  ['TrueType', 'Serif4', 1],
  ['WOFF2', 'Lora', 3],
  ['variable', 'Roboto Flex Variable', 3]
])('a page of Latin text in a %s font', (kind, family, faces) => {
  const paragraph = `Sphinx of black quartz, judge my vow! “Officially”, the five boxing wizards
    jump quickly — in 1,234,567,890 ways (née café; 50% & more?). THE QUICK BROWN FOX JUMPS OVER THE
    LAZY DOG.`
  const html = `<div data-lattice style="width: 700px; padding: 8px; font: 16px/24px '${family}'">
    ${['span', 'b', 'i'].map((tag) => `<p><${tag}>${paragraph.repeat(4)}</${tag}></p>`).join('')}</div>`

  test('renders the same in a browser that lacks it, from subsets under 30 kB', async () => {
    const svg = draw(html, 'embed')
    const sizes = [...svg.matchAll(/base64,([^)]+)/g)].map(([, data]) => atob(data).length)

    expect(sizes).toHaveLength(faces)
    expect(Math.max(...sizes)).toBeLessThan(30_000)
    expect(svg).not.toContain('<path')
    expect(await compare(`page-${kind}`, html, svg)).toBeLessThan(MAX_DIFFERENCE)
  })

  test('does not without the subsets', async () => {
    const svg = draw(html, 'embed').replaceAll(/font-family="[^"]*"/g, 'font-family="monospace"')
    expect(await compare(`bare-${kind}`, html, svg)).toBeGreaterThan(MAX_DIFFERENCE)
  })
})
