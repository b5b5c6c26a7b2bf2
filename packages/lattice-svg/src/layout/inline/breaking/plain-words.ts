// The min-content size of the commonest paragraph, without trying a line for each word.
import {IDEOGRAPHIC_SPACE, SPACE} from '../../../text/unicode/characters.js'
import {collapsesSpaces, Opportunity, type Paragraph, wraps} from '../paragraph/items.js'
import {textSize} from './item-sizes.js'

/** `undefined` unless the paragraph is one run of text that wraps in the usual way. */
export function longestPlainWord({
  text,
  items,
  style,
  opportunities
}: Paragraph): number | undefined {
  const [item] = items
  if (items.length !== 1 || item?.kind !== 'text' || !item.shaped) return undefined
  const isPlain = wraps(item.style) && collapsesSpaces(item.style) && !opportunities.graphemes
  if (
    !isPlain ||
    style.textIndent !== 0 ||
    item.style.letterSpacing < 0 ||
    item.style.wordSpacing < 0
  )
    return undefined

  let longest = 0
  let start = 0
  for (let offset = 1; offset <= text.length; offset++) {
    if (text.charCodeAt(offset - 1) === IDEOGRAPHIC_SPACE) return undefined
    const opportunity = offset < text.length ? opportunities.inText[offset] : Opportunity.soft
    if (opportunity === Opportunity.none) continue
    const end = text.charCodeAt(offset - 1) === SPACE ? offset - 1 : offset
    if (opportunity !== Opportunity.soft || item.shaped.isInsideCluster(end)) return undefined
    longest = Math.max(longest, textSize(item.shaped.measure(start, end)))
    start = offset
  }
  return longest
}
