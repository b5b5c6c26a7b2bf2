// Pages of our PDF as poppler draws and reads them, against our PNG of the same pages.
import {execFileSync} from 'node:child_process'
import {readdirSync, readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {fromHtml} from 'hast-util-from-html'
import latticeMarkdown from 'lattice-markdown'
import {toPdf, toPng} from 'lattice-svg'
import rehypeLatticeGrid from 'rehype-lattice-grid'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {testFonts} from '../support/fonts.js'
import {decodePicture, difference, MAX_DIFFERENCE, paintFixtures, SCALE} from './pixels.js'

const EXAMPLES = new URL('../../examples/', import.meta.url)

const markdown = unified()
  .use(remarkParse)
  .use(latticeMarkdown, {pages: {pageNumbers: true}})
const html = unified().use(rehypeLatticeGrid, {
  fonts: testFonts,
  pages: {paper: '840x840', margin: 8}
})

const pagesOf = (source) => html.runSync(fromHtml(source, {fragment: true})).children

async function expectAlike(name, pages) {
  // Poppler stretches each image to whole pixels, and this case is nothing but small images.
  const limit = name === 'background-images' ? 3 * MAX_DIFFERENCE : MAX_DIFFERENCE
  const input = await toPdf(pages)
  for (const [index, page] of pages.entries()) {
    const call = ['-png', '-singlefile', '-r', `${96 * SCALE}`, '-f', `${index + 1}`, '-']
    const theirs = await decodePicture(execFileSync('pdftoppm', call, {input, maxBuffer: 2 ** 28}))
    const ours = await decodePicture(await toPng(page, {scale: SCALE}))
    expect(await difference(`pdf-${name}-${index + 1}`, ours, theirs)).toBeLessThan(limit)
  }
}

test.each(readdirSync(EXAMPLES).filter((name) => name.endsWith('.md')))(
  '%s looks as its PNG',
  (name) => {
    const path = fileURLToPath(new URL(name, EXAMPLES))
    return expectAlike(name, markdown.processSync({path, value: readFileSync(path)}).result)
  }
)

test.each(paintFixtures())('%s looks as its PNG', (name, source) =>
  expectAlike(name, pagesOf(source))
)

const SCRIPTS = [
  ['Source Serif 4', 'AVATAR office fluffy Việt'],
  ['Noto Naskh Arabic', 'السَّلام عليكم لا'],
  ['Inter', 'שלום עולם'],
  ['Noto Sans Devanagari', 'हिन्दी किताब क्षत्रिय'],
  ['Noto Sans JP', '日本語の「文章」です。']
]

test('text of several scripts is drawn as shaped and read as typed', async () => {
  const paragraphs = SCRIPTS.map(
    ([family, text]) => `<p dir=auto style="font:40px '${family}'">${text}`
  )
  const pages = pagesOf(paragraphs.join(''))
  await expectAlike('scripts', pages)
  const read = execFileSync('pdftotext', ['-', '-'], {input: await toPdf(pages), encoding: 'utf8'})
  const lines = read
    .replace(/\p{Bidi_Control}/gu, '')
    .trim()
    .split(/\n+/)
  expect(lines).toEqual(SCRIPTS.map(([, text]) => text))
})
