import type {Root as HtmlRoot} from 'hast'
import type {Root as MarkdownRoot} from 'mdast'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkLatticeGrid from 'remark-lattice-grid'
import remarkMathDelimiters, {type Options as DelimiterOptions} from 'remark-math-delimiters'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type Processor, unified} from 'unified'
import {EXIT, visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {loadRehypeRaw} from '../on-demand.js'
import {markAlerts} from './alerts.js'
import {highlightCode} from './highlight.js'

export type ToHast = (tree: MarkdownRoot, file: VFile) => HtmlRoot

/**
 * Teaches a processor to parse our Markdown, and returns the step from its tree to hast.
 * The plugins are called in place, since `use` would queue them after the caller's later ones.
 */
export function attachMarkdown(processor: Processor, delimiters?: DelimiterOptions): ToHast {
  remarkParse.call(processor)
  remarkFrontmatter.call(processor)
  remarkGfm.call(processor)
  remarkMathDelimiters.call(processor, delimiters)
  const annotateGrids = remarkLatticeGrid.call(processor)
  const bridge = unified().use(remarkRehype, {allowDangerousHtml: true}).freeze()

  return (tree: MarkdownRoot, file: VFile): HtmlRoot => {
    annotateGrids(tree, file)
    const content = bridge.runSync(tree, file)
    markAlerts(content, String(file))
    // It builds the whole tree again, which most documents can do without.
    const whole = hasRawHtml(content) ? loadRehypeRaw().default()(content, file) : content
    highlightCode(whole)
    return whole
  }
}

function hasRawHtml(tree: HtmlRoot): boolean {
  let isFound = false
  visit(tree, 'raw', () => {
    isFound = true
    return EXIT
  })
  return isFound
}
