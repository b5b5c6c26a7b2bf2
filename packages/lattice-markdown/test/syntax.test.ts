// The preset's own parts of the parser, against remark-gfm.
import fc from 'fast-check'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMathDelimiters from 'remark-math-delimiters'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import latticeMarkdown from '../src/index.js'

const stock = unified().use([remarkParse, remarkFrontmatter, remarkGfm, remarkMathDelimiters])
const preset = unified().use(latticeMarkdown)

const MARKS = [...'*_~[]a  .', '**', '***', '__', '~~', '](b)']
const OTHERS = [...'`$\\<>&!@-|()\t\n', '\n\n', '![', '[^a]', '[^a]: ', '[a]: b\n', '``', '<b>']
const ADDRESSES = ['www.a.b', 'http://a.b', 'a@b.c', 'mailto:', 'a&#64;b.c']

test.each([
  ['marks', MARKS],
  ['all that is inline', [...MARKS, ...OTHERS, ...ADDRESSES]]
])('%s give the same tree', (_name, pieces) => {
  const texts = fc.array(fc.constantFrom(...pieces), {minLength: 4, maxLength: 24, size: 'max'})
  const isSame = (parts) => {
    expect(preset.parse(parts.join(''))).toEqual(stock.parse(parts.join('')))
  }
  fc.assert(fc.property(texts, isSame), {seed: 8, numRuns: 150})
})

test.each(['![^a]', '![ ^a]', '![^a]]', '![[^a]]', '![^b] ![^a]', '![x ![^a]](b)', '![^a](b)'])(
  '%s is the same image or footnote',
  (text) => {
    const markdown = `${text}\n\n[^a]: b`
    expect(preset.parse(markdown)).toEqual(stock.parse(markdown))
  }
)

test.each([
  ['closing brackets after an image’s start', `![^${' a]'.repeat(10_000)}x`],
  ['a word of 200 kB', 'a'.repeat(200_000)],
  ['a word that is almost an address', `${'a.b-'.repeat(50_000)}@`],
  ['closing marks', 'a* b_ c~ d]'.repeat(300)]
])('%s stays text, within the limit on work', (_name, value) => {
  expect(preset.parse(value).children).toMatchObject([{children: [{type: 'text', value}]}])
})
