import {unified} from 'unified'
import {expect, test} from 'vitest'
import latticeMarkdown from '../src/index.js'
import {folderWith} from './support.js'

async function messagesFor(matter) {
  const {runHere} = folderWith({'a.md': `---\n${matter}\n---\n\nText.`})
  const {status, stderr} = await runHere(['a.md', '--quiet'])
  expect(status).toBe(0)
  return stderr
}

test.each([
  ['widht: 400', 'width'],
  ['widht: wide', 'width'],
  ['with: 400', 'width'],
  ['page-numbers: true', 'pageNumbers'],
  ['page_number: true', 'pageNumbers'],
  ['margins: 2cm', 'margin'],
  ['fonts: [a.ttf]', 'font'],
  ['Theme: dark', 'theme']
])('the front matter `%s` suggests `%s`', async (line, meant) => {
  const printed = await messagesFor(`tags: [a]\n${line}`)
  expect(printed).toMatch(new RegExp(`3:1 +warning .*did you mean \`${meant}\`\\?`))
  expect(printed).toContain('1 warning')
})

test('the front matter of other programs gets no message', async () => {
  const matter = `tags: [notes]\nlayout: post\nweight: 3\nnext: ./b\nlong: east\nfront: Question
page: 2\nrss: feed.xml\nmath: true\nfonts: {sans: Lato}\ntitle: A\ntile: b.png\nslug: a\nscope: x`
  expect(await messagesFor(matter)).toBe('')
})

test('a misspelt flag, config key or option suggests the right one', async () => {
  const {runHere} = folderWith({'a.md': 'a', 'c.yaml': 'out-dir: b'})
  const flag = await runHere(['a.md', '--widht', '400'])
  expect([flag.status, flag.stderr]).toEqual([2, expect.stringContaining('mean `--width`?')])
  expect((await runHere(['a.md', '-c', 'c.yaml'])).stderr).toContain('mean `outDir`?')
  expect(() => unified().use(latticeMarkdown, {widht: 400}).freeze()).toThrow('mean `width`?')
  expect((await runHere(['a.md', '--frobnicate'])).stderr).not.toContain('mean')
})
