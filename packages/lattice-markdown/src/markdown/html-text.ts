// Markdown leaves a block of raw HTML unread. This finds the formulas in its text.
import type {ElementContent, Nodes, Root, Text} from 'hast'
import type {Html, Parents} from 'mdast'
import type {Options as DelimiterOptions} from 'remark-math-delimiters'
import {formulasIn} from '../../../../common/src/text-formulas.js'
import type {Source} from './positions.js'
import {rewriteProse} from './prose.js'
import type {Reading} from './reading-settings.js'
import {splitAtMath} from './text-math.js'

/** HTML in any other parent is a single tag amid Markdown, which has been read already. */
const BLOCK_PARENTS = new Set<string | undefined>([
  'blockquote',
  'footnoteDefinition',
  'latticeCell',
  'latticeGrid',
  'listItem',
  'root'
])

/** Stands for a formula's `<` while the HTML is parsed. Unicode keeps it for such private use. */
const LESS_THAN = '\ufdd0'

/** Before a `<` that is a tag even between dollars, unlike that of `$a<b$` or `$0<x \le 1$`. */
const BEFORE_TAG = /(?=<(?:[/!]|[a-z][\w-]*(?:\s*\/?>|(?:\s+[\w-]+){1,9}(?:=["'\w]|\s*>))))/i

const MAY_HOLD_MATH = /[$\\]/

export class HtmlText {
  readonly #source: Source
  readonly #delimiters: DelimiterOptions | undefined
  readonly #readsMath: boolean
  /** The lines of the blocks that have something to read. */
  readonly #lines = new Set<number>()
  #hasStandIns = false

  constructor(source: Source, reading: Reading, delimiters: DelimiterOptions | undefined) {
    this.#source = source
    this.#delimiters = delimiters
    this.#readsMath = reading.math && reading.mathInHtml
  }

  /** Takes note of a block before its HTML is parsed. */
  note(node: Html, parent: Parents | undefined): void {
    if (!BLOCK_PARENTS.has(parent?.type) || !node.position) return
    if (!this.#readsMath || !MAY_HOLD_MATH.test(node.value)) return
    const {start, end} = node.position
    for (let line = start.line; line <= end.line; line++) this.#lines.add(line)
    const stretches = node.value.split(BEFORE_TAG)
    node.value = stretches.map((stretch) => this.#shieldFormulas(stretch)).join('')
  }

  /** Reads the text of the noted blocks, and tells whether there were any. */
  read(tree: Root): boolean {
    if (this.#lines.size === 0) return false
    if (this.#hasStandIns) restoreLessThan(tree)
    rewriteProse(tree, (text) => this.#readText(text))
    return true
  }

  #shieldFormulas(stretch: string): string {
    if (!stretch.includes('<', 1)) return stretch
    let shielded = ''
    for (const {start, end} of formulasIn(stretch, this.#delimiters)) {
      shielded += stretch.slice(shielded.length, start)
      shielded += stretch.slice(start, end).replaceAll('<', LESS_THAN)
      this.#hasStandIns = true
    }
    return shielded + stretch.slice(shielded.length)
  }

  #readText({value, position}: Text): ElementContent[] | undefined {
    if (!MAY_HOLD_MATH.test(value)) return undefined
    // Text that rehype-raw joined to a line break between two blocks has no start there, or no end.
    const start = position?.start
    const line = (start ?? position?.end)?.line
    if (line !== undefined && !this.#lines.has(line)) return undefined
    return splitAtMath(value, this.#delimiters, start && this.#source.locator(value, start))
  }
}

function restoreLessThan(node: Nodes): void {
  if ('value' in node) node.value = node.value.replaceAll(LESS_THAN, '<')
  if ('children' in node) node.children.forEach(restoreLessThan)
  if (node.type !== 'element') return
  if (node.content) restoreLessThan(node.content)
  for (const [name, value] of Object.entries(node.properties)) {
    if (typeof value === 'string') node.properties[name] = value.replaceAll(LESS_THAN, '<')
  }
}
