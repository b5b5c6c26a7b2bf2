// https://svgwg.org/svg2-draft/painting.html#StrokeProperties, without percentages and paint servers.

import {COLOR} from '../values/color/color.js'
import {commaList, converted, keywordValues, NONE, oneOf, oneOrMore} from '../values/grammar.js'
import {NON_NEGATIVE_LENGTH, NON_NEGATIVE_NUMBER} from '../values/numeric.js'
import {inherited} from './definition.js'

export const STROKE_WIDTH = oneOf(NON_NEGATIVE_LENGTH, NON_NEGATIVE_NUMBER)

export const DASH_ARRAY = oneOf(
  keywordValues({none: []}),
  converted(commaList(oneOrMore(STROKE_WIDTH)), (lists) => lists.flat())
)

export const STROKE_PROPERTIES = [
  inherited('stroke', 'stroke', 'none', oneOf(NONE, COLOR)),
  inherited('stroke-width', 'strokeWidth', 1, STROKE_WIDTH),
  inherited('stroke-dasharray', 'strokeDasharray', [], DASH_ARRAY)
]
