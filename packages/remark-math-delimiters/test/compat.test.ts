import fc from 'fast-check'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {formulasOf, markdownSoup, processorWith} from './support.js'

describe.each([true, false])('singleDollarTextMath: %s', (singleDollarTextMath) => {
  const ours = processorWith({compat: true, singleDollarTextMath})
  const theirs = unified()
    .use([remarkParse, remarkGfm, remarkStringify])
    .use(remarkMath, {singleDollarTextMath})

  function expectSame(markdown) {
    const tree = theirs.parse(markdown)
    expect(ours.parse(markdown)).toEqual(tree)
    expect(ours.stringify(tree)).toBe(theirs.stringify(tree))
  }

  test.each([
    '$5 and $6',
    '+ $\n\t    $',
    '+ $ a\n\t$',
    'a $$b$$ and $$$ c$$d $$$',
    '$$$\na\n$$\n$$$$',
    '$$ some &amp; meta\na\n$$',
    '> $$\n> a\nb',
    '- $$\n  a\n\n- b',
    '$$\na\n\n# b',
    '$a\\$b$ \\$$c$',
    '1. a\n   $b$ c\n   $d$',
    '| $a|b$ |\n| - | - |',
    '\\(a\\) \\[b^2\\] $`c`$\n\n```math\nd\n```'
  ])('%j is read and written as by remark-math', expectSame)

  test('so is generated Markdown', () => {
    fc.assert(fc.property(markdownSoup, expectSame), {seed: 1, numRuns: 300})
  })
})

test('other delimiters can be added to it', () => {
  const tree = processorWith({compat: true, parentheses: true}).parse('$5 or $6 \\(a\\) \\[b^2\\]')
  expect(formulasOf(tree)).toEqual(['I 5 or', 'I a'])
})
