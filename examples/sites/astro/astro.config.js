import {defineConfig} from 'astro/config'
import rehypeLatticeGrid from 'rehype-lattice-grid'
import rehypeMathjaxSvg from 'rehype-mathjax-svg'
import remarkLatticeGrid from 'remark-lattice-grid'
import remarkMathDelimiters from 'remark-math-delimiters'

export default defineConfig({
  markdown: {
    remarkPlugins: [remarkMathDelimiters, [remarkLatticeGrid, {log: true}]],
    rehypePlugins: [
      [rehypeMathjaxSvg, {log: true}],
      [rehypeLatticeGrid, {log: true}]
    ]
  }
})
