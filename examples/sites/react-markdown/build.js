import {mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import Markdown from 'react-markdown'
import rehypeLatticeGrid from 'rehype-lattice-grid'
import rehypeMathjaxSvg from 'rehype-mathjax-svg'
import remarkLatticeGrid from 'remark-lattice-grid'
import remarkMathDelimiters from 'remark-math-delimiters'

const plugins = {
  remarkPlugins: [remarkMathDelimiters, [remarkLatticeGrid, {log: true}]],
  rehypePlugins: [
    [rehypeMathjaxSvg, {log: true}],
    [rehypeLatticeGrid, {log: true}]
  ]
}
const body = renderToStaticMarkup(createElement(Markdown, plugins, readFileSync('page.md', 'utf8')))

mkdirSync('dist', {recursive: true})
writeFileSync(
  'dist/index.html',
  `<!doctype html>
<meta charset="utf-8">
<meta name="color-scheme" content="light dark">
<title>Flight</title>
${body}`
)
