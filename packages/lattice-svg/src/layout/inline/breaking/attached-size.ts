import {isBreakableSpace} from '../../../text/unicode/line-breaks.js'
import type {Item, Paragraph} from '../paragraph/items.js'
import {textSize, wholeItemSize} from './item-sizes.js'
import type {BreakingContext} from './line.js'

/**
 * The room for what must share a line with the item at `index`, before and after it: its punctuation,
 * and the edges of the boxes around it. Each side counts up to `most`.
 */
export function attachedSize(
  context: BreakingContext,
  index: number,
  most: number
): {start: number; end: number} {
  return {
    start: Math.min(most, sizeUpToOpportunity(context, index, -1)),
    end: Math.min(most, sizeUpToOpportunity(context, index, 1))
  }
}

function sizeUpToOpportunity(context: BreakingContext, from: number, step: 1 | -1): number {
  const {paragraph} = context
  let size = 0
  for (let index = from + step; ; index += step) {
    const item = paragraph.items[index]
    if (!item || paragraph.opportunities.beforeItem[step > 0 ? index : index + 1]) return size
    if (item.kind === 'text' && item.shaped) {
      const [start, end] = step > 0 ? firstWord(item, paragraph) : lastWord(item, paragraph)
      size += textSize(item.shaped.measure(start, end))
      if (end - start < item.end - item.start) return size
    } else if (item.end > item.start) return size
    else size += wholeItemSize(item, 0, context)
  }
}

function firstWord({start, end}: Item, {text, opportunities}: Paragraph): [number, number] {
  let offset = start
  while (offset < end && !isBreakableSpace(text.charCodeAt(offset))) {
    if (opportunities.inText[++offset]) break
  }
  return [start, offset]
}

function lastWord({start, end}: Item, {text, opportunities}: Paragraph): [number, number] {
  let offset = end
  while (offset > start && !isBreakableSpace(text.charCodeAt(offset - 1))) {
    if (opportunities.inText[--offset]) break
  }
  return [offset, end]
}
