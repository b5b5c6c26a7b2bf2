// https://drafts.csswg.org/css-lists-3/#list-style-position-outside
import type {BlockContainer} from '../../boxes/box.js'
import {toLogicalSize} from '../flow.js'
import {childFrame, layoutFrame} from '../sizing/contribution.js'
import {startEdge} from '../sizing/edges.js'
import type {FlowCursor} from './cursor.js'
import {baselinesOf, type FlowBlock, toLineLeft} from './flow-tree.js'

/** Hangs a marker before its item's first line. `contentTop` is unknown while the item is empty. */
export function placeMarker(
  item: FlowBlock,
  marker: BlockContainer,
  cursor: FlowCursor,
  contentTop: number | undefined
): void {
  const {frame} = item
  const {fragment, baselines} = layoutFrame(childFrame(frame, marker, {available: item.space}))
  const size = toLogicalSize(fragment, frame.flow)
  const itemBaseline = baselinesOf(item, 0).first
  const top =
    itemBaseline === undefined
      ? (contentTop ?? cursor.endMargins())
      : itemBaseline - (baselines.first ?? 0)
  const room = cursor.floats.opportunityAt(top, size.block, item.range)
  const left = toLineLeft(room, -startEdge(frame, 'inline') - size.inline, size.inline, frame.flow)
  // An item without a line is as tall as its marker, and takes its baseline.
  const standsAlone = itemBaseline === undefined
  item.children.unshift({
    left,
    top,
    content: {...fragment, level: 'atomic'},
    baselines: standsAlone ? baselines : undefined
  })
  if (standsAlone && cursor.offset < top + size.block) cursor.moveTo(top + size.block)
}
