import fc from 'fast-check'
import {expect, test} from 'vitest'
import {walkFormulas} from '../src/find/formula.js'
import {Passage} from '../src/find/passage.js'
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
