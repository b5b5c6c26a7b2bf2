// https://drafts.csswg.org/css-align-3/

import type {Alignment, AlignmentKeyword} from '../model/layout.js'
import type {ItemsAlignment} from '../style-record.js'
import {parseComponentValues} from '../syntax/component-values.js'
import {anyOrder, converted, grammar, keywords, NORMAL, named, oneOf} from '../values/grammar.js'
import {INTEGER, NON_NEGATIVE_LENGTH_PERCENTAGE} from '../values/numeric.js'
import type {Grammar} from '../values/stream.js'
import {alias, longhand, pairShorthand, type Shorthand, shorthand} from './definition.js'

const CONTENT_POSITIONS = ['center', 'start', 'end', 'flex-start', 'flex-end'] as const
const SELF_POSITIONS = [...CONTENT_POSITIONS, 'self-start', 'self-end'] as const
const OVERFLOW_POSITION = keywords('safe', 'unsafe')
const BASELINE_PREFERENCE = keywords('first', 'last')
const START = parseComponentValues('start')

function plain(keyword: AlignmentKeyword): Alignment {
  return {keyword, overflow: 'default'}
}

function simple(...names: readonly AlignmentKeyword[]): Grammar<Alignment> {
  return converted(keywords(...names), plain)
}

function positional(...names: readonly AlignmentKeyword[]): Grammar<Alignment> {
  const position = keywords(...names)
  return grammar(`[safe | unsafe]? [${position.syntax}]`, (input) => {
    const overflow = input.read(OVERFLOW_POSITION) ?? 'default'
    const keyword = input.read(position)
    return keyword && {keyword, overflow}
  })
}

/** `justify-items: legacy`, which takes over a parent's legacy value. It is known by identity. */
export const LEGACY_ALONE: ItemsAlignment = plain('normal')

const LEGACY = named(
  'legacy [left | right | center]?',
  converted(
    anyOrder({legacy: keywords('legacy'), keyword: keywords('left', 'right', 'center')}),
    ({legacy, keyword}): ItemsAlignment | undefined => {
      if (!legacy) return undefined
      return keyword ? {...plain(keyword), isLegacy: true} : LEGACY_ALONE
    }
  )
)

const BASELINE = grammar('[first | last]? baseline', (input) => {
  const isLast = input.read(BASELINE_PREFERENCE) === 'last'
  return input.acceptKeyword('baseline') ? plain(isLast ? 'last-baseline' : 'baseline') : undefined
})

const FIRST_BASELINE = named(
  'first? baseline',
  converted(BASELINE, (alignment) => (alignment.keyword === 'baseline' ? alignment : undefined))
)

const DISTRIBUTION = simple('normal', 'stretch', 'space-between', 'space-around', 'space-evenly')
const ALIGN_CONTENT = oneOf(DISTRIBUTION, FIRST_BASELINE, positional(...CONTENT_POSITIONS))
const JUSTIFY_CONTENT = oneOf(DISTRIBUTION, positional(...CONTENT_POSITIONS, 'left', 'right'))
const ALIGN_ITEMS = oneOf(simple('normal', 'stretch'), BASELINE, positional(...SELF_POSITIONS))
const JUSTIFY = oneOf(
  simple('normal', 'stretch'),
  BASELINE,
  positional(...SELF_POSITIONS, 'left', 'right')
)
const JUSTIFY_ITEMS = oneOf(LEGACY, JUSTIFY)
const ALIGN_SELF = oneOf(simple('auto'), ALIGN_ITEMS)
const JUSTIFY_SELF = oneOf(simple('auto'), JUSTIFY)
const GAP = oneOf(NORMAL, NON_NEGATIVE_LENGTH_PERCENTAGE)

function placeShorthand(
  subject: string,
  align: Grammar<unknown>,
  justify: Grammar<unknown>
): Shorthand {
  const alignName = `align-${subject}`
  const justifyName = `justify-${subject}`
  const values = grammar(`<'${alignName}'> <'${justifyName}'>?`, (input) => {
    const first = input.capture(align)
    if (!first) return undefined
    // `justify-content` has no baseline value to copy.
    const copy = input.over(first).capture(justify) ?? START
    return {[alignName]: first, [justifyName]: input.capture(justify) ?? copy}
  })
  return shorthand(`place-${subject}`, [alignName, justifyName], values)
}

export const ALIGNMENT_PROPERTIES = [
  longhand('align-content', 'alignContent', plain('normal'), ALIGN_CONTENT),
  longhand('justify-content', 'justifyContent', plain('normal'), JUSTIFY_CONTENT),
  placeShorthand('content', ALIGN_CONTENT, JUSTIFY_CONTENT),
  longhand('align-items', 'alignItems', plain('normal'), ALIGN_ITEMS),
  longhand('justify-items', 'justifyItems', LEGACY_ALONE, JUSTIFY_ITEMS),
  placeShorthand('items', ALIGN_ITEMS, JUSTIFY_ITEMS),
  longhand('align-self', 'alignSelf', plain('auto'), ALIGN_SELF),
  longhand('justify-self', 'justifySelf', plain('auto'), JUSTIFY_SELF),
  placeShorthand('self', ALIGN_SELF, JUSTIFY_SELF),
  longhand('row-gap', 'rowGap', 'normal', GAP),
  longhand('column-gap', 'columnGap', 'normal', GAP),
  pairShorthand('gap', 'row-gap', 'column-gap', GAP),
  longhand('order', 'order', 0, INTEGER),
  ...['row-gap', 'column-gap', 'gap'].map((name) => alias(`grid-${name}`, name)),
  ...['align-content', 'justify-content', 'align-items', 'align-self', 'order'].map((name) =>
    alias(`-webkit-${name}`, name)
  )
]
