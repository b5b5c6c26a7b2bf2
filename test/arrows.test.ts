import {select} from 'hast-util-select'
import rehypeLatticeGrid from 'rehype-lattice-grid'
import rehypeMathjaxSvg from 'rehype-mathjax-svg'
import remarkLatticeGrid from 'remark-lattice-grid'
import remarkMathDelimiters from 'remark-math-delimiters'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'

const processor = unified()
  .use([remarkParse, remarkMathDelimiters, remarkLatticeGrid, remarkRehype, rehypeMathjaxSvg])
  .use(rehypeLatticeGrid)

function render(inside, after = '') {
  const cell = (id) => `:::cell{#${id}}\ntext\n:::`
  const grid = '::::grid{columns=2 gap=100 width=400 height=100}'
  const file = new VFile([grid, cell('a'), cell('b'), inside, '::::', after].join('\n'))
  const tree = processor.runSync(processor.parse(file), file)
  return {
    tree,
    messages: file.messages.map(({line, column, ruleId}) => `${line}:${column} ${ruleId}`)
  }
}

test('an arrow from Markdown spans the gap, in the colour of the page', () => {
  const {tree, messages} = render('::arrow[$x$]{from=a to=b head=none}')
  const group = select('g:has(> path[stroke=currentColor][fill=none])', tree)
  const numbers = (text) => text.match(/-?[\d.]+/g).map(Number)
  const origin = numbers(group.properties.transform)
  const ends = numbers(group.children[0].properties.d).map(
    (value, index) => value + origin[index % 2]
  )
  expect([ends, messages]).toEqual([[150, 50, 250, 50], []])
})

test('an unknown id and an arrow outside its grid are reported where they stand', () => {
  const {messages} = render('::arrow{from=a to=c}', '::arrow{from=a to=b}')
  expect(messages.toSorted()).toEqual(['10:1 arrow-outside-figure', '8:1 unknown-id'])
})
