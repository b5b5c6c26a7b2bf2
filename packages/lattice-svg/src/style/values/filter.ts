// https://drafts.fxtf.org/filter-effects/#filter-functions

import type {ColorFilterName, FilterFunction} from '../model/effects.js'
import {COLOR} from './color/color.js'
import {ANGLE_OR_ZERO, functionOf} from './functions.js'
import {anyOrder, converted, grammar, oneOf} from './grammar.js'
import {
  LENGTH,
  NON_NEGATIVE_LENGTH,
  NON_NEGATIVE_NUMBER,
  NON_NEGATIVE_PERCENTAGE
} from './numeric.js'
import type {ValueStream} from './stream.js'

type Reader = (input: ValueStream) => FilterFunction

const AMOUNT = oneOf(
  NON_NEGATIVE_NUMBER,
  converted(NON_NEGATIVE_PERCENTAGE, (percent) => percent / 100)
)

const SHADOW = anyOrder({
  color: COLOR,
  lengths: grammar('<length>{2,3}', (input) => {
    const x = input.read(LENGTH)
    const y = input.read(LENGTH)
    if (x === undefined || y === undefined) return undefined
    return {x, y, deviation: input.read(NON_NEGATIVE_LENGTH) ?? 0}
  })
})

function byAmount(type: ColorFilterName, most = Number.POSITIVE_INFINITY): Reader {
  return (input) => ({type, amount: Math.min(input.read(AMOUNT) ?? 1, most)})
}

function readDropShadow(input: ValueStream): FilterFunction | undefined {
  const {lengths, color} = input.read(SHADOW) ?? {}
  return lengths && {type: 'drop-shadow', ...lengths, color: color ?? 'currentcolor'}
}

export const FILTER_FUNCTION = functionOf<FilterFunction>('<filter-function>', {
  blur: (input) => ({type: 'blur', deviation: input.read(NON_NEGATIVE_LENGTH) ?? 0}),
  brightness: byAmount('brightness'),
  contrast: byAmount('contrast'),
  'drop-shadow': readDropShadow,
  grayscale: byAmount('grayscale', 1),
  'hue-rotate': (input) => ({type: 'hue-rotate', amount: input.read(ANGLE_OR_ZERO) ?? 0}),
  invert: byAmount('invert', 1),
  opacity: byAmount('opacity', 1),
  saturate: byAmount('saturate'),
  sepia: byAmount('sepia', 1)
})
