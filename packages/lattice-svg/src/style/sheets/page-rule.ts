// https://drafts.csswg.org/css-page-3/#at-page-rule

import {SIDES, type Side, type Size} from '../../base/geometry.js'
import {isPaperSide, type Orientation, PAPER_SIZES} from '../../base/paper.js'
import {readDetached} from '../cascade/probe.js'
import {type Fault, quote, syntaxError} from '../messages/fault.js'
import type {LengthPercentage} from '../model/length.js'
import type {Span} from '../syntax/component-values.js'
import {type AtRule, parseBlockContents} from '../syntax/rules.js'
import {
  AUTO,
  anyOrder,
  converted,
  fourOf,
  grammar,
  keywords,
  keywordValues,
  oneOf,
  pairOf
} from '../values/grammar.js'
import {NON_NEGATIVE_LENGTH, NON_NEGATIVE_LENGTH_PERCENTAGE} from '../values/numeric.js'
import type {Grammar} from '../values/stream.js'

export interface PageStyle extends Partial<Record<Side, LengthPercentage | 'auto'>> {
  readonly size?: {
    readonly paper?: Size | undefined
    readonly orientation?: Orientation | undefined
  }
}

export interface PageRule {
  readonly type: 'page'
  /** Its sides are the margins. */
  readonly style: PageStyle
  /** They matter only where there are pages. */
  readonly faults: readonly {readonly fault: Fault; readonly span: Span}[]
}

const MARGIN = oneOf(NON_NEGATIVE_LENGTH_PERCENTAGE, AUTO)

const MARGINS = converted(
  fourOf(MARGIN),
  ([top, right, bottom, left]): PageStyle => ({top, right, bottom, left})
)

const MEASURED_PAPER = grammar('<length>{1,2}', (input) => {
  const [width = 0, height = 0] = input.read(pairOf(NON_NEGATIVE_LENGTH)) ?? []
  return isPaperSide(width) && isPaperSide(height) ? {paper: {width, height}} : undefined
})

const SIZE = oneOf(
  MEASURED_PAPER,
  converted(AUTO, () => ({})),
  anyOrder({paper: keywordValues(PAPER_SIZES), orientation: keywords('portrait', 'landscape')})
)

const DESCRIPTORS: ReadonlyMap<string, Grammar<PageStyle>> = new Map([
  ['size', converted(SIZE, (size): PageStyle => ({size}))],
  ['margin', MARGINS],
  ...SIDES.map(
    (side) =>
      [`margin-${side}`, converted(MARGIN, (value): PageStyle => ({[side]: value}))] as const
  )
])

export function parsePageRule(rule: AtRule, css: string): PageRule[] | undefined {
  if (!rule.block) return undefined
  const style: PageStyle = {}
  const faults: {fault: Fault; span: Span}[] = []
  const skip = (span: Span, cause: string): void => {
    const reason = `Skipped ${quote(css.slice(span.start, span.end))}, as ${cause}`
    faults.push({fault: {ruleId: 'unsupported-rule', reason}, span})
  }

  if (rule.prelude.length > 0) skip(rule, 'all pages are alike')
  for (const construct of rule.prelude.length > 0 ? [] : parseBlockContents(rule.block)) {
    const values = construct.type === 'declaration' && DESCRIPTORS.get(construct.name)
    if (!values) {
      skip(construct, '`@page` takes only a size and margins')
      continue
    }
    const parsed = readDetached(construct.value, values)
    const source = css.slice(construct.start, construct.end)
    if (parsed) Object.assign(style, parsed)
    else faults.push({fault: syntaxError(source, `\`${values.syntax}\``), span: construct})
  }
  return [{type: 'page', style, faults}]
}
