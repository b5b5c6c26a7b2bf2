import fc from 'fast-check'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {gfm} from 'micromark-extension-gfm'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {expect, test, vi} from 'vitest'
import {CloserSearch} from '../src/find/closer-search.js'
import {walkFormulas} from '../src/find/formula.js'
import {Passage} from '../src/find/passage.js'
import {mathDelimiters} from '../src/index.js'
import {resolveOptions} from '../src/options.js'
import {formulasOf, markdownSoup, nodesOf, processor} from './support.js'

test('every formula spans its delimiters and holds the source between them', () => {
  const squeeze = (text) => text.replace(/[\s>]/g, '')
  const property = fc.property(markdownSoup, (markdown) => {
    for (const {position, value} of nodesOf(processor.parse(markdown), 'math', 'inlineMath')) {
      const source = markdown.slice(position.start.offset, position.end.offset)
      expect(source).toMatch(/^(?:\$.*\$|\\\(.*\\\)|\\\[.*\\\]|\\begin.*\})$/s)
      expect(squeeze(source)).toContain(squeeze(value))
    }
  })
  fc.assert(property, {seed: 1, numRuns: 500})
})

test.each(['$a ', '$$ and then ', '\\(a ', '\\[a ', '{$}', '${ '])(
  'unclosed %j is read a bounded number of times',
  (unit) => {
    const count = 5000
    let groupsSeen = 0
    class CountingPassage extends Passage {
      partnerBrace(index) {
        groupsSeen++
        return super.partnerBrace(index)
      }
    }
    // A search that ran to the end would pass every later group.
    const passage = new CountingPassage(`${unit}{} `.repeat(count))
    const found = [...walkFormulas(passage, 0, resolveOptions({}))]
    expect(found.filter((item) => typeof item !== 'number')).toEqual([])
    expect(groupsSeen).toBeLessThanOrEqual(2 * count)
  }
)

test.each(['$', '$1 ', '\\(', '\\['])('50,000 unclosed %j stay text', (unit) => {
  const tree = processor.parse(`${unit.repeat(50_000)}\n\n$a$`)
  expect(formulasOf(tree)).toEqual(['I a'])
  expect(tree.children[0].children).toMatchObject([
    {value: unit.replace('\\', '').repeat(50_000).trim()}
  ])
})

test.each([
  ['lines', '', (unit) => `${unit}\n`],
  ['paragraphs', '', (unit) => `${unit}\n\n`],
  ['list items', '', (unit) => `- ${unit}\n`],
  ['a quote', '', (unit) => `> ${unit}\r\n`],
  ['table rows', '|h|\n|-|\n', (unit) => `|${unit}|\n`]
])('unclosed delimiters in %s stay text, and no search passes the next', (_name, head, wrap) => {
  const count = 200
  const read = vi.spyOn(CloserSearch.prototype, 'read')
  for (const unit of ['$a', '\\(a', '\\[a']) {
    read.mockClear()
    const tree = processor.parse(head + wrap(unit).repeat(count))
    const text = nodesOf(tree, 'text').map(({value}) => value)
    expect(text.join('').replace(/[h\s]/g, '')).toBe(unit.replace('\\', '').repeat(count))
    expect(read.mock.calls.length).toBeLessThan(20 * count)
  }
  read.mockRestore()
})

test.each(['$a\n', '$a b\r\n', '\\(a b '])(
  'the pieces that GFM cuts %j into are joined at once, not by a splice each at the end',
  (unit) => {
    const [alone, together] = [[gfm()], [gfm(), mathDelimiters()]].map((extensions) => {
      const splice = vi.spyOn(Array.prototype, 'splice')
      fromMarkdown(`a ${unit.repeat(100)}`, {extensions})
      const {calls, contexts} = splice.mock
      splice.mockRestore()
      return calls.filter(
        (call, index) =>
          call.length === 2 && call[1] > 0 && contexts[index][0]?.[1]?.type === 'data'
      ).length
    })
    expect([alone >= 100, together < 5]).toEqual([true, true])
  }
)

test('no word is lost, and text without math is read as if the plugin were absent', () => {
  const plain = unified().use(remarkParse).use(remarkGfm)
  const property = fc.property(markdownSoup, (soup) => {
    let count = 0
    const markdown = soup.replaceAll('the word', () => `w${count++}w`)
    const [ours, theirs] = [processor, plain].map((each) => JSON.stringify(each.parse(markdown)))
    for (const word of theirs.match(/w\d+w/g) ?? []) expect(ours).toContain(word)
    const withoutMath = markdown.replace(/[$\\]/g, '')
    expect(processor.parse(withoutMath)).toEqual(plain.parse(withoutMath))
  })
  fc.assert(property, {seed: 2, numRuns: 200})
})

test('unclosed environments of many names do not each search past the others', () => {
  const names = 'align gather array cases matrix split equation multline'.split(' ')
  const lines = Array.from({length: 400}, (_, index) => `\\begin{${names[index % names.length]}}`)
  const read = vi.spyOn(CloserSearch.prototype, 'read')
  expect(formulasOf(processor.parse(lines.join('\n')))).toEqual([])
  // A line is searched from at most four times, and a search passes at most 17 openers.
  expect(read.mock.calls.length).toBeLessThan(4 * 18 * lines.length)
  read.mockRestore()
})
