// https://drafts.csswg.org/css-backgrounds-3/#box-shadow and
// https://drafts.csswg.org/css-text-decor-3/#text-shadow-property

import type {BoxShadow, Shadow} from '../model/shadow.js'
import {COLOR} from '../values/color/color.js'
import {OFFSET_AND_BLUR} from '../values/filter.js'
import {
  anyOrder,
  commaList,
  converted,
  grammar,
  keywords,
  keywordValues,
  named,
  oneOf
} from '../values/grammar.js'
import {LENGTH} from '../values/numeric.js'
import {alias, inherited, longhand} from './definition.js'

const WITH_SPREAD = grammar('<length>{2,4}', (input) => {
  const lengths = input.read(OFFSET_AND_BLUR)
  if (!lengths) return undefined
  const spread = lengths.blur === undefined ? undefined : input.read(LENGTH)
  return {...lengths, blur: lengths.blur ?? 0, spread: spread ?? 0}
})

const BOX_SHADOW = named(
  '<color>? && <length>{2,4} && inset?',
  converted(
    anyOrder({lengths: WITH_SPREAD, inset: keywords('inset'), color: COLOR}),
    ({lengths, inset, color = 'currentcolor'}): BoxShadow | undefined =>
      lengths && {...lengths, color, isInset: inset !== undefined}
  )
)

const TEXT_SHADOW = named(
  '<color>? && <length>{2,3}',
  converted(
    anyOrder({lengths: OFFSET_AND_BLUR, color: COLOR}),
    ({lengths, color = 'currentcolor'}): Shadow | undefined =>
      lengths && {...lengths, blur: lengths.blur ?? 0, color}
  )
)

const NO_SHADOW = keywordValues({none: []})

export const SHADOW_PROPERTIES = [
  longhand('box-shadow', 'boxShadow', [], oneOf(NO_SHADOW, commaList(BOX_SHADOW))),
  alias('-webkit-box-shadow', 'box-shadow'),
  inherited('text-shadow', 'textShadow', [], oneOf(NO_SHADOW, commaList(TEXT_SHADOW)))
]
