// https://drafts.csswg.org/css-flexbox-1/

import {parseComponentValues} from '../syntax/component-values.js'
import {
  anyOrder,
  captured,
  converted,
  grammar,
  keywords,
  keywordValues,
  named,
  oneOf
} from '../values/grammar.js'
import {NON_NEGATIVE_NUMBER} from '../values/numeric.js'
import {PREFERRED_SIZE} from './box.js'
import {alias, anyOrderShorthand, longhand, shorthand, zip} from './definition.js'

const DIRECTION = keywords('row', 'row-reverse', 'column', 'column-reverse')
const WRAP = keywords('nowrap', 'wrap', 'wrap-reverse')
const BASIS = oneOf(keywords('content'), PREFERRED_SIZE)
const FLEX_LONGHANDS = ['flex-grow', 'flex-shrink', 'flex-basis']

const ZERO = parseComponentValues('0')
const ONE = parseComponentValues('1')
const ZERO_PERCENT = parseComponentValues('0%')

const FACTORS = grammar('<grow> <shrink>?', (input) => {
  const grow = input.capture(NON_NEGATIVE_NUMBER)
  return grow && [grow, input.capture(NON_NEGATIVE_NUMBER) ?? ONE]
})

const FLEX = oneOf(
  keywordValues({none: zip(FLEX_LONGHANDS, [ZERO, ZERO])}),
  named(
    "[<'flex-grow'> <'flex-shrink'>?] || <'flex-basis'>",
    converted(
      anyOrder({factors: FACTORS, basis: captured(BASIS)}),
      ({factors = [ONE, ONE], basis = ZERO_PERCENT}) => zip(FLEX_LONGHANDS, [...factors, basis])
    )
  )
)

const BOX_ORIENT = keywordValues({
  horizontal: 'horizontal',
  vertical: 'vertical',
  'inline-axis': 'horizontal',
  'block-axis': 'vertical'
})

export const FLEX_PROPERTIES = [
  longhand('flex-direction', 'flexDirection', 'row', DIRECTION),
  longhand('flex-wrap', 'flexWrap', 'nowrap', WRAP),
  anyOrderShorthand('flex-flow', {'flex-direction': DIRECTION, 'flex-wrap': WRAP}),
  longhand('flex-grow', 'flexGrow', 0, NON_NEGATIVE_NUMBER),
  longhand('flex-shrink', 'flexShrink', 1, NON_NEGATIVE_NUMBER),
  longhand('flex-basis', 'flexBasis', 'auto', BASIS),
  shorthand('flex', FLEX_LONGHANDS, FLEX),
  longhand('-webkit-box-orient', 'boxOrient', 'horizontal', BOX_ORIENT),
  ...['flex', 'flex-direction', 'flex-wrap', 'flex-flow', ...FLEX_LONGHANDS].map((name) =>
    alias(`-webkit-${name}`, name)
  )
]
