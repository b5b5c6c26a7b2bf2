import {readFileSync} from 'node:fs'
import latticeMarkdown from 'lattice-markdown'
import {toPdf} from 'lattice-svg'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {folderWith, readSvg} from './support.js'

const TWO_PAGES = '[one](#two)\n\n<p id="two" style="break-before: page">two</p>\n'

test('a PDF follows from the name of the output, and takes its paper from front matter', async () => {
  const folder = folderWith({'a.md': `---\npaper: letter\n---\n${TWO_PAGES}`})
  const {status, stdout} = await folder.runHere([
    'a.md',
    '-o',
    'b.pdf',
    '--orientation',
    'landscape'
  ])
  expect([status, stdout]).toEqual([0, 'Wrote b.pdf\n'])
  const pdf = readFileSync(folder.path('b.pdf'), 'latin1')
  expect(pdf.match(/^%PDF-1\.7|\/MediaBox \[0 0 792 612\]/g)).toHaveLength(3)
})

test('with a paper, an SVG becomes numbered files that link to each other', async () => {
  const folder = folderWith({'a b.md': TWO_PAGES})
  const {stdout} = await folder.runHere(['a b.md', '--paper', '400x600', '--page-numbers'])
  expect(stdout).toBe('Wrote a b-1.svg\nWrote a b-2.svg\n')
  expect(readSvg(folder.read('a b-2.svg'))).toMatchObject({width: 400, height: 600, text: 'two 2'})
  expect(folder.read('a b-1.svg')).toContain('href="a%20b-2.svg#two"')
})

test('no page overwrites an input, its image or the output of another', async () => {
  const image = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
  const paged = `---\nmargin: 1in\n---\n${TWO_PAGES}`
  const files = {
    'a.md': `${paged}\n![](a-2.svg)`,
    'a-2.svg': image,
    'b.md': paged,
    'b-1.md': 'other',
    'c.md': paged,
    'c-2.svg': 'text'
  }
  const folder = folderWith(files)
  const {status, stderr} = await folder.runHere(['a.md', 'b.md', 'b-1.md'])
  expect([status, stderr.match(/output-is-input/g).length]).toEqual([1, 2])
  expect((await folder.runHere(['c.md', '--css', 'c-2.svg'])).stderr).toContain(
    'Cannot write `c-2.svg`'
  )
  expect(folder.list()).toEqual([...Object.keys(files), 'b-1.svg'].sort())
  expect([folder.read('a-2.svg'), readSvg(folder.read('b-1.svg')).text]).toEqual([image, 'other'])
})

test('several pages cannot go to standard output', async () => {
  const {status, stdout, stderr} = await folderWith().runHere(['-', '--paper', 'a5'], TWO_PAGES)
  expect([status, stdout]).toEqual([1, ''])
  expect(stderr).toContain('Cannot write 2 pages to standard output')
})

test.each([
  ['--paper', 'A44'],
  ['--margin', '1em'],
  ['--orientation', 'up']
])('%s %s is a wrong call', async (flag, value) => {
  const {status, stderr} = await folderWith({'a.md': 'a'}).runHere(['a.md', flag, value])
  expect([status, stderr.includes(`${flag} must be`)]).toEqual([2, true])
})

test('the preset gives pages, and its options win over front matter', async () => {
  const processor = unified()
    .use(remarkParse)
    .use(latticeMarkdown, {pages: {orientation: 'portrait'}})
  const {result} = processor.processSync(
    `---\npaper: 600x400\norientation: landscape\n---\n${TWO_PAGES}`
  )
  expect(result.map(({properties}) => properties.viewBox)).toEqual(['0 0 400 600', '0 0 400 600'])
  expect(Buffer.from(await toPdf(result)).toString('latin1')).toContain('/Count 2')
})
