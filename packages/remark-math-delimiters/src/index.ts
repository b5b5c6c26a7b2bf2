import type {Processor} from 'unified'
import {mathDelimitersFromMarkdown} from './mdast/from-markdown.js'
import {mathDelimitersToMarkdown} from './mdast/to-markdown.js'
import type {Options} from './options.js'
import {mathDelimiters} from './syntax/extension.js'

export type {Notation} from './mdast/nodes.js'
export type {Options}
export {mathDelimiters, mathDelimitersFromMarkdown, mathDelimitersToMarkdown}

/** The lists that remark-parse and remark-stringify read from the processor. */
type ExtensionLists = Partial<
  Record<'micromarkExtensions' | 'fromMarkdownExtensions' | 'toMarkdownExtensions', unknown[]>
>

/** Finds math in every delimiter that people type, as remark-math's nodes. */
export default function remarkMathDelimiters(this: Processor, options?: Options | null): undefined {
  const data = this.data() as ExtensionLists
  data.micromarkExtensions ??= []
  data.fromMarkdownExtensions ??= []
  data.toMarkdownExtensions ??= []
  data.micromarkExtensions.push(mathDelimiters(options))
  data.fromMarkdownExtensions.push(mathDelimitersFromMarkdown(options))
  data.toMarkdownExtensions.push(mathDelimitersToMarkdown(options))
}
