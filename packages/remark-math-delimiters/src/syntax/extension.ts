import {codes} from 'micromark-util-symbol'
import type {Construct, Extension, ParseContext} from 'micromark-util-types'
import {type Options, resolveOptions, type Settings} from '../options.js'
import {mathBlock} from './block.js'
import {dollarFence} from './compat/dollar-fence.js'
import {dollarSpan} from './compat/dollar-span.js'
import {documentLookAhead} from './document-lines.js'
import {joinAtLineEnd} from './join-data.js'
import {paragraphWatcher} from './paragraph.js'
import {mathSpan} from './span.js'
import {withMathInCells} from './table.js'

/** The micromark extension. */
export function mathDelimiters(options?: Options | null): Extension {
  const settings = resolveOptions(options)
  const {compat, doubleDollar, singleDollarTextMath} = settings
  const isUsed = !compat || hasFurtherDelimiters(settings)
  const lookAhead = documentLookAhead((parser) => adaptFlow(parser, settings))
  const blocks: Construct[] = isUsed ? [mathBlock(settings)] : []
  const spans: Construct[] = isUsed ? [mathSpan(settings)] : []
  const compatBlocks = compat && doubleDollar ? [dollarFence] : []
  const acceptsRun = (size: number): boolean => (size === 1 ? singleDollarTextMath : doubleDollar)
  const compatSpans = compat ? [dollarSpan(acceptsRun)] : []
  return {
    document: {null: isUsed ? [lookAhead] : []},
    flow: {[codes.dollarSign]: [...blocks, ...compatBlocks], [codes.backslash]: blocks},
    text: {
      [codes.dollarSign]: [...spans, ...compatSpans],
      [codes.backslash]: spans,
      [codes.carriageReturn]: joinAtLineEnd,
      [codes.lineFeed]: joinAtLineEnd,
      [codes.carriageReturnLineFeed]: joinAtLineEnd
    }
  }
}

function hasFurtherDelimiters(settings: Settings): boolean {
  const {dollarBacktick, parentheses, brackets, environments} = settings
  return dollarBacktick || parentheses || brackets || environments.size > 0
}

/** Done in the parse's own list of constructs, so that it holds wherever GFM stands in the order. */
function adaptFlow({constructs: {flow}}: ParseContext, settings: Settings): void {
  const others = [flow.null ?? []].flat()
  flow.null = [
    paragraphWatcher(settings),
    ...others.map((other) => (other.name === 'table' ? withMathInCells(other, settings) : other))
  ]
}
