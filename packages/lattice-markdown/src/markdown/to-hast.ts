import type {Root as HtmlRoot, Nodes} from 'hast'
import {checkTree, type Limits} from 'lattice-svg/limits'
import type {Root as MarkdownRoot} from 'mdast'
import rehypeRaw from 'rehype-raw'
import type {Options as DelimiterOptions} from 'remark-math-delimiters'
import remarkRehype from 'remark-rehype'
import {type Processor, unified} from 'unified'
import type {VFile} from 'vfile'
import {checkRawHtml} from '../input/check-html.js'
import {withinLimits} from '../messages.js'
import {markAlerts} from './alerts.js'
import {identifyHeadings} from './heading-ids.js'
import {highlightCode} from './highlight.js'
import {attachParser} from './parser.js'

export type ToHast = (tree: MarkdownRoot, file: VFile) => HtmlRoot

/** Teaches a processor to parse our Markdown, and returns the step from its tree to hast. */
export function attachMarkdown(
  processor: Processor,
  limits: Limits,
  delimiters?: DelimiterOptions
): ToHast {
  const annotateGrids = attachParser(processor, limits, delimiters)
  const bridge = unified().use(remarkRehype, {allowDangerousHtml: true}).freeze()

  function toHast(tree: MarkdownRoot, file: VFile): HtmlRoot {
    annotateGrids(tree, file)
    let content = bridge.runSync(tree, file)
    markAlerts(content, String(file))
    // It builds the whole tree again, which most documents can do without.
    if (hasRawHtml(content)) {
      checkRawHtml(content, limits)
      content = rehypeRaw()(content, file)
    }
    checkTree(content, limits)
    identifyHeadings(content)
    highlightCode(content, limits)
    return content
  }
  return (tree: MarkdownRoot, file: VFile): HtmlRoot => withinLimits(file, () => toHast(tree, file))
}

function hasRawHtml(node: Nodes): boolean {
  return node.type === 'raw' || ('children' in node && node.children.some(hasRawHtml))
}
