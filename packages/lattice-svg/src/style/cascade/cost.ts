// What an element's styles cost, in the units of the document's budget.

import type {StyleRecord} from '../style-record.js'
import {countValues} from '../syntax/component-values.js'
import type {CascadedValues} from './cascaded-values.js'
import type {Declaration} from './declaration.js'

const STEPS_PER_DECLARATION = 8

/** A value such as `2em` is read anew for each computed style, so its tokens count too. */
export function computationSteps({entries}: CascadedValues): number {
  let steps = 0
  for (const {item} of entries) steps += declarationSteps(item.declaration)
  return steps
}

function declarationSteps({assignments}: Declaration): number {
  let steps = STEPS_PER_DECLARATION
  for (const {value} of assignments)
    steps += value.type === 'dependent' ? STEPS_PER_DECLARATION * countValues(value.values) : 1
  return steps
}

/** An image is a box of its own, which costs about as much as this much text. */
const IMAGE_LENGTH = 20

/** At most so many characters come from a pseudo-element's style. `depth` bounds `counters()`. */
export function generatedLength(
  {content, quotes, listStyleType}: StyleRecord,
  depth: number
): number {
  if (typeof content === 'string')
    return typeof listStyleType === 'string' ? 0 : listStyleType.marker.length
  const quoteLength = quotes === 'auto' ? 1 : longest(quotes.flat())
  let length = 0
  for (const item of content) {
    if (item.type === 'string') length += Math.max(1, item.value.length)
    else if (item.type === 'image') length += IMAGE_LENGTH
    else if (item.type !== 'counter') length += quoteLength
    else length += item.separator === undefined ? 1 : depth * (item.separator.length + 1)
  }
  return length
}

function longest(texts: readonly string[]): number {
  return texts.reduce((most, {length}) => Math.max(most, length), 1)
}
