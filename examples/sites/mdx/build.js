import {mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {evaluate} from '@mdx-js/mdx'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import rehypeLatticeGrid from 'rehype-lattice-grid'
import rehypeMathjaxSvg from 'rehype-mathjax-svg'
import remarkLatticeGrid from 'remark-lattice-grid'
import remarkMathDelimiters from 'remark-math-delimiters'

const file = {path: 'page.mdx', value: readFileSync('page.mdx', 'utf8')}
const {default: Page} = await evaluate(file, {
  ...runtime,
  remarkPlugins: [remarkMathDelimiters, [remarkLatticeGrid, {log: true}]],
  rehypePlugins: [
    [rehypeMathjaxSvg, {log: true}],
    [rehypeLatticeGrid, {log: true}]
  ]
})
const body = renderToStaticMarkup(createElement(Page))

mkdirSync('dist', {recursive: true})
writeFileSync(
  'dist/index.html',
  `<!doctype html>
<meta charset="utf-8">
<meta name="color-scheme" content="light dark">
<title>Flight</title>
${body}`
)
