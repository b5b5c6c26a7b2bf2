// https://drafts.csswg.org/css-overflow-4/#ellipsing-details
import type {BlockContainer, TextRun} from '../../../boxes/box.js'
import {createShaper} from '../../../text/shaping/shaper.js'
import {shapeMark, textSize} from '../breaking/item-sizes.js'
import type {LineItem} from '../breaking/line.js'
import {createLeaf, type Leaf, type LineContext} from './line-tree.js'
import type {VisualLine} from './visual-order.js'

const ELLIPSIS = 0x2026

/** Hides as much of a line's end as an ellipsis needs. Boxes keep their sizes, as in Chromium. */
export function addEllipsis(
  line: VisualLine,
  baseLevel: number,
  lineSize: number,
  container: BlockContainer,
  context: LineContext
): void {
  const isRightToLeft = baseLevel % 2 === 1
  const ellipsis = createLeaf(
    createEllipsis(container, baseLevel, context),
    line.root.node,
    baseLevel
  )
  const fromEnd = (isRightToLeft ? line.leaves : line.leaves.toReversed()).filter(
    ({content}) => content && content.end > content.start && content.item.kind !== 'forced-break'
  )
  let end = isRightToLeft ? line.root.left + line.root.size : line.root.left
  for (const leaf of fromEnd) {
    const room = (isRightToLeft ? leaf.left + leaf.size : lineSize - leaf.left) - ellipsis.size
    // The line's first character or box stays, even if it does not fit.
    const mustStay = leaf === fromEnd.at(-1)
    if (leaf.size <= room || shorten(leaf, room, isRightToLeft, mustStay) || mustStay) {
      end = isRightToLeft ? leaf.left : leaf.left + leaf.size
      break
    }
    leaf.isElided = true
  }
  ellipsis.left = isRightToLeft ? end - ellipsis.size : end
  line.root.children.push(ellipsis)
}

function createEllipsis(container: BlockContainer, level: number, context: LineContext): LineItem {
  const {style, element} = container
  const shaped = shapeMark(ELLIPSIS, '...', createShaper(context.environment.fonts, style, 'ltr'))
  const run: TextRun = {kind: 'text', text: shaped.source.text, style, source: element}
  const {start, end} = shaped
  return {
    item: {kind: 'text', run, start, end, style, level, baseLevel: level, shaped},
    start,
    end,
    size: textSize(shaped.measure(start, end)),
    shaped,
    hangs: false
  }
}

/** Keeps the clusters of a text that fit at the line's start side. Returns whether any is left. */
function shorten(leaf: Leaf, room: number, isRightToLeft: boolean, mustStay: boolean): boolean {
  const {content} = leaf
  if (content?.item.kind !== 'text' || !content.shaped) return false
  const {shaped, start, end} = content
  const keepsStart = (leaf.level % 2 === 1) === isRightToLeft
  const cuts: number[] = []
  shaped.forEachCluster(start, end, (_, offset) => {
    if (offset > start) cuts.push(offset)
  })
  if (!keepsStart) cuts.reverse()
  const sizeTo = (cut: number): number =>
    textSize(keepsStart ? shaped.measure(start, cut) : shaped.measure(cut, end))
  const cut = cuts.findLast((offset) => sizeTo(offset) <= room) ?? (mustStay ? cuts[0] : undefined)
  if (cut === undefined) return false
  const size = sizeTo(cut)
  leaf.content = keepsStart ? {...content, end: cut, size} : {...content, start: cut, size}
  if (isRightToLeft) leaf.left += leaf.size - size
  leaf.size = size
  leaf.expansion = undefined
  return true
}
