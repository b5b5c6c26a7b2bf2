import rehypeLatticeGrid from 'rehype-lattice-grid'
import rehypeMathjaxSvg from 'rehype-mathjax-svg'
import rehypeRaw from 'rehype-raw'
import rehypeStringify from 'rehype-stringify'
import remarkLatticeGrid from 'remark-lattice-grid'
import remarkMathDelimiters from 'remark-math-delimiters'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

const processor = unified()
  .use(remarkParse)
  .use(remarkMathDelimiters)
  .use(remarkLatticeGrid, {log: true})
  .use(remarkRehype, {allowDangerousHtml: true})
  .use(rehypeRaw)
  .use(rehypeMathjaxSvg, {log: true})
  .use(rehypeLatticeGrid, {log: true})
  .use(rehypeStringify)

export default function configure(eleventy) {
  eleventy.addGlobalData('layout', 'page.liquid')
  // In place of markdown-it, which runs no unified plugins.
  eleventy.addExtension('md', {
    compile: (value, path) => async () => String(await processor.process({value, path}))
  })
}

// Liquid would read TeX's `{{` as its own.
export const config = {dir: {output: 'dist'}, markdownTemplateEngine: false}
