import {codes} from 'micromark-util-symbol'
import type {Extension, ParseContext} from 'micromark-util-types'
import {type Options, resolveOptions, type Settings} from '../options.js'
import {mathBlock} from './block.js'
import {documentLookAhead} from './document-lines.js'
import {dollarFence} from './dollar-fence.js'
import {paragraphWatcher} from './paragraph.js'
import {mathSpan} from './span.js'
import {withMathInCells} from './table.js'

/** The micromark extension. */
export function mathDelimiters(options?: Options | null): Extension {
  const settings = resolveOptions(options)
  const block = mathBlock(settings)
  const span = mathSpan(settings)
  const dollarBlock = settings.compat ? dollarFence : block
  return {
    document: {null: documentLookAhead((parser) => adaptFlow(parser, settings))},
    flow: {[codes.dollarSign]: settings.doubleDollar ? dollarBlock : [], [codes.backslash]: block},
    text: {[codes.dollarSign]: span, [codes.backslash]: span}
  }
}

/** Done in the parse's own list of constructs, so that it holds wherever GFM stands in the order. */
function adaptFlow({constructs: {flow}}: ParseContext, settings: Settings): void {
  const others = [flow.null ?? []].flat()
  flow.null = [
    paragraphWatcher(settings),
    ...others.map((other) => (other.name === 'table' ? withMathInCells(other, settings) : other))
  ]
}
