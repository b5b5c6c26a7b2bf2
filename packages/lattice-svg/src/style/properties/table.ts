// https://drafts.csswg.org/css-tables-3/

import {converted, keywords, pairOf} from '../values/grammar.js'
import {NON_NEGATIVE_LENGTH} from '../values/numeric.js'
import {inherited, longhand} from './definition.js'

/** Chromium keeps whole pixels, and forgives an error of a hundredth. */
function snapSpacing(length: number): number {
  return Math.floor(length + 0.01)
}

const SPACING = converted(pairOf(NON_NEGATIVE_LENGTH), ([inline, block]) => ({
  inline: snapSpacing(inline),
  block: snapSpacing(block)
}))

export const TABLE_PROPERTIES = [
  longhand('table-layout', 'tableLayout', 'auto', keywords('auto', 'fixed')),
  inherited('border-collapse', 'borderCollapse', 'separate', keywords('separate', 'collapse')),
  inherited('border-spacing', 'borderSpacing', {inline: 0, block: 0}, SPACING),
  inherited('caption-side', 'captionSide', 'top', keywords('top', 'bottom')),
  inherited('empty-cells', 'emptyCells', 'show', keywords('show', 'hide'))
]
