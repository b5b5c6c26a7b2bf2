import type {Element, Properties} from 'hast'
import type {Nodes} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {
  type Options as DelimiterOptions,
  mathDelimiters,
  mathDelimitersFromMarkdown
} from 'remark-math-delimiters'
import {BOOLEAN, OBJECT} from '../../../../common/src/option-rules.js'
import type {MathSource, TypesetFormula} from '../base/types.js'
import {escapeXml, toXml} from '../hast/to-xml.js'
import {BareSvgMaker} from './bare-svg.js'
import {checkStandaloneOptions, type StandaloneOptions, typesetAll} from './typeset.js'

export interface ReplaceMathOptions extends StandaloneOptions {
  /** Which delimiters to read: the options of `remark-math-delimiters`. */
  delimiters?: DelimiterOptions | null | undefined
  /** Escape the text between the formulas, so that the result is safe as HTML. Default: `false`. */
  escape?: boolean | null | undefined
}

interface Span extends MathSource {
  start: number
  end: number
}

/** The string need not be Markdown, so of Markdown's syntax only code in backticks hides math. */
const ignoredConstructs = [
  'attention',
  'autolink',
  'blockQuote',
  'codeIndented',
  'definition',
  'headingAtx',
  'htmlFlow',
  'htmlText',
  'labelEnd',
  'labelStartImage',
  'labelStartLink',
  'list',
  'setextUnderline',
  'thematicBreak'
]

/** `text` with each formula replaced by an `<svg>` that follows the size and colour of its text. */
export function replaceMath(text: string, options: Readonly<ReplaceMathOptions> = {}): string {
  checkStandaloneOptions(options, {delimiters: OBJECT, escape: BOOLEAN})
  const spans = findSpans(text, options.delimiters)
  const sources = spans.map(({tex, display}) => ({tex, display}))
  const formulas = typesetAll(sources, options)
  const maker = new BareSvgMaker(options.svg)
  const prose = options.escape ? escapeXml : String

  let result = ''
  let position = 0
  for (const [order, span] of spans.entries()) {
    const {svg} = formulas[order] as TypesetFormula
    maker.make(svg, span)
    if (span.display) setOnOwnLine(svg)
    result += prose(text.slice(position, span.start)) + toXml(svg)
    position = span.end
  }
  return result + prose(text.slice(position))
}

function setOnOwnLine({properties}: Element): void {
  properties.style = 'display: block; margin: 1em auto; max-width: 100%; overflow: visible;'
}

function findSpans(text: string, delimiters: DelimiterOptions | null | undefined): Span[] {
  const tree = fromMarkdown(text, {
    extensions: [mathDelimiters(delimiters), {disable: {null: ignoredConstructs}}],
    mdastExtensions: [mathDelimitersFromMarkdown(delimiters)]
  })
  // The parser's offsets do not count a byte-order mark.
  return spansIn(tree, text.startsWith('\uFEFF') ? 1 : 0)
}

function spansIn(node: Nodes, shift: number): Span[] {
  if ('children' in node) return node.children.flatMap((child) => spansIn(child, shift))
  if (node.type !== 'math' && node.type !== 'inlineMath') return []
  const classes = (node.data as {hProperties?: Properties} | undefined)?.hProperties?.className
  const display =
    node.type === 'math' || (Array.isArray(classes) && classes.includes('math-display'))
  const start = (node.position?.start.offset ?? 0) + shift
  const end = (node.position?.end.offset ?? 0) + shift
  return [{tex: node.value, display, start, end}]
}
