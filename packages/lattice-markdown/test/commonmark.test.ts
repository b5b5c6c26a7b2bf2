// The examples of the CommonMark specification, against remark-gfm.
import {tests} from 'commonmark-spec'
import {toHtml} from 'hast-util-to-html'
import rehypeRaw from 'rehype-raw'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {read} from './reading.js'

/** By the example's number. */
const DIFFERENT = {
  12: 'Among the escaped punctuation, a backslash stands between the delimiters of display math',
  96: 'It starts with front matter',
  98: 'It is empty front matter'
}

const stock = unified().use([remarkParse, remarkGfm]).use(remarkRehype, {allowDangerousHtml: true})

function stockHtml(markdown: string) {
  const tree = stock.runSync(stock.parse(markdown))
  let hasRaw = false
  visit(tree, 'raw', () => {
    hasRaw = true
  })
  return toHtml(hasRaw ? rehypeRaw()(tree, new VFile(markdown)) : tree)
}

test('all but a listed few give the same HTML, apart from heading ids and colours', () => {
  const different = tests.filter((example) => {
    const markdown = example.markdown.replaceAll('→', '\t')
    const {tree} = read(markdown, {syntax: {headingIds: false, highlighting: false}})
    return toHtml(tree) !== stockHtml(markdown)
  })
  expect(tests).toHaveLength(652)
  expect(different.map(({number}) => String(number))).toEqual(Object.keys(DIFFERENT))
})
