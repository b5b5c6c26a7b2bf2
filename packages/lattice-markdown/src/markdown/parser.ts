import type {Limits} from 'lattice-svg/limits'
import type {Root} from 'mdast'
import {gfmToMarkdown} from 'mdast-util-gfm'
import remarkFrontmatter from 'remark-frontmatter'
import remarkLatticeGrid from 'remark-lattice-grid'
import remarkMathDelimiters, {type Options as DelimiterOptions} from 'remark-math-delimiters'
import remarkParse from 'remark-parse'
import type {Parser, Processor} from 'unified'
import type {VFile} from 'vfile'
import {checkMarkdown} from '../input/check-markdown.js'
import {toText} from '../input/text.js'
import {withinLimits} from '../messages.js'
import {gfmSyntax, gfmTree} from './syntax/gfm.js'

/**
 * Teaches a processor to parse our Markdown from text or bytes, and returns the step that annotates
 * its grids. The plugins are called in place, since `use` would queue them after the caller's later ones.
 */
export function attachParser(
  processor: Processor,
  limits: Limits,
  delimiters: DelimiterOptions | undefined
): (tree: Root, file: VFile) => undefined {
  remarkParse.call(processor)
  remarkFrontmatter.call(processor)
  const data = processor.data()
  data.micromarkExtensions?.push(...gfmSyntax(limits))
  data.fromMarkdownExtensions?.push(gfmTree(limits))
  const {toMarkdownExtensions} = data as {toMarkdownExtensions?: unknown[]}
  toMarkdownExtensions?.push(gfmToMarkdown())
  remarkMathDelimiters.call(processor, delimiters)
  // The guards count grids and cells together with the other containers.
  const annotateGrids = remarkLatticeGrid.call(processor, {maxDepth: Number.MAX_SAFE_INTEGER})

  const parse = processor.parser as Parser<Root>
  processor.parser = (_text: string, file: VFile): Root => {
    toText(file, limits)
    const text = String(file)
    return withinLimits(file, () => {
      checkMarkdown(text, limits)
      return parse(text, file)
    })
  }
  return annotateGrids
}
