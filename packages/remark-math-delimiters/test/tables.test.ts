import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import remarkMathDelimiters from '../src/index.js'
import {nodesOf, processor} from './support.js'

/** Each row's cells, with formulas in angle brackets. */
function rowsOf(tree) {
  const textOf = (node) =>
    node.type === 'inlineMath'
      ? `‹${node.value}›`
      : (node.value ?? node.children.map(textOf).join(''))
  return nodesOf(tree, 'tableRow').map((row) => row.children.map(textOf))
}

const mathFirst = unified().use([remarkParse, remarkMathDelimiters, remarkGfm])

describe.each([
  ['GFM first', processor],
  ['math first', mathFirst]
])('%s', (_, parser) => {
  test.each([
    ['| $|x|$ | b |', '‹|x|›', 'b'],
    ['|$|x|$|$|y|$|', '‹|x|›', '‹|y|›'],
    ['$P(A|B)$ | b', '‹P(A|B)›', 'b'],
    ['| $P(A | B)$ | $ |x| $ |', '‹P(A | B)›', '‹|x|›'],
    ['| $$|x|$$ | \\[ |y|^2 \\] |', '‹|x|›', '‹|y|^2›'],
    ['| $`a|b`$ | \\(\\{x | x > 0\\}\\) |', '‹a|b›', '‹\\{x | x > 0\\}›'],
    ['| $\\|x\\|$ | $||y||$ |', '‹\\|x\\|›', '‹||y||›'],
    ['| $5 | $|x|$ |', '$5', '‹|x|›'],
    ['| $5 | 6$ |', '$5', '6$'],
    ['|$5|$6|', '$5', '$6'],
    ['|5$|6$|', '5$', '6$'],
    ['|$5|6$|', '$5', '6$'],
    ['|$5|$x$|', '$5', '‹x›'],
    ['|$A|$B|', '$A', '$B'],
    ['| $ | $ |', '$', '$'],
    ['| $ 5 | $ 6 |', '$ 5', '$ 6'],
    ['| $$ | $$ |', '$$', '$$'],
    ['|$$|$$$|', '$$', '$$$'],
    ['| \\(a | b\\) |', '(a', 'b)'],
    ['| `$a` | `b$` |', '$a', 'b$']
  ])('%s', (row, ...cells) => {
    const table = `${row}\n| - | - |\n${row}`
    expect(rowsOf(parser.parse(table))).toEqual([cells, cells])
    expect(rowsOf(parser.parse(`Text\n${table}`))).toEqual([cells, cells])
    expect(rowsOf(parser.parse(table.replace(/^/gm, '> ')))).toEqual([cells, cells])
    expect(rowsOf(parser.parse(processor.stringify(parser.parse(table))))).toEqual([cells, cells])
  })

  test('a short row keeps its formula whole', () => {
    expect(rowsOf(parser.parse('|a|b|\n|-|-|\n| $P(A|B)$ |'))[1]).toEqual(['‹P(A|B)›'])
  })

  test('display math does not run from row to row', () => {
    expect(rowsOf(parser.parse('| $$a |\n| - |\n| b$$ |\n| $$c |\n| d$$ |'))).toHaveLength(4)
  })
})
