import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {annotate} from './annotate/annotate.js'
import {gridFromMarkdown} from './mdast/from-markdown.js'
import {gridToMarkdown} from './mdast/to-markdown.js'
import {type Options, resolveOptions} from './options.js'
import {arrowSyntax} from './syntax/arrow.js'
import {gridSyntax} from './syntax/directive.js'
import {localEdits} from './syntax/local-edits.js'

export type {LatticeArrow, LatticeCell, LatticeGrid} from './mdast/nodes.js'
export type {Options}

/** The lists that remark-parse and remark-stringify read from the processor. */
type ExtensionLists = Partial<
  Record<'micromarkExtensions' | 'fromMarkdownExtensions' | 'toMarkdownExtensions', unknown[]>
>

/** Reads `:::grid`, `:::cell` and `::arrow`, and annotates them for rehype-lattice-grid. */
export default function remarkLatticeGrid(
  this: Processor,
  options?: Options | null
): (tree: Root, file: VFile) => undefined {
  const data = this.data() as ExtensionLists
  data.micromarkExtensions ??= []
  data.fromMarkdownExtensions ??= []
  data.toMarkdownExtensions ??= []
  data.micromarkExtensions.push(gridSyntax(resolveOptions(options)), arrowSyntax(), localEdits())
  data.fromMarkdownExtensions.push(gridFromMarkdown())
  data.toMarkdownExtensions.push(gridToMarkdown())

  return (tree, file) => {
    const known = file.messages.length
    annotate(tree, file)
    if (!options?.log) return
    for (const message of file.messages.slice(known)) console.warn(`${message} (${message.source})`)
  }
}
