// https://drafts.csswg.org/css-tables-3/#layout
import type {Size} from '../../base/geometry.js'
import type {BlockContainer, TableBox} from '../../boxes/box.js'
import {boxFragment, type LogicalChild} from '../assemble.js'
import {blockLevelOffset} from '../block/block-level.js'
import {toLineLeft} from '../block/flow-tree.js'
import {INDEFINITE} from '../constraints.js'
import type {Frame, LayoutResult} from '../context.js'
import {toLogicalSize, toPhysicalArea} from '../flow.js'
import type {TablePaint} from '../fragment.js'
import type {IntrinsicSizes} from '../intrinsic-sizes.js'
import {relativeOffset} from '../relative-offset.js'
import {usedInlineSize} from '../sizing/box-size.js'
import {childFrame, layoutFrame, outerContribution} from '../sizing/contribution.js'
import {maxOf} from '../sizing/units.js'
import {borderSegments} from './border-segments.js'
import {borderGridOf} from './collapsed-borders.js'
import {columnsWidth, measureColumns, totalSpacing} from './column-measures.js'
import type {Range} from './slots.js'
import {partFragments} from './table-fragments.js'
import {sizeTableGrid, type TableGrid} from './table-grid.js'

interface CaptionStack {
  readonly children: readonly LogicalChild[]
  readonly blockSize: number
}

export function measureTable(frame: Frame<TableBox>): IntrinsicSizes {
  const columns = measureColumns(frame)
  const {min, max} = columnsWidth(frame, columns)
  const spacing = totalSpacing(columns, frame.style)
  const offer = {available: INDEFINITE}
  const widest = maxOf(frame.box.captions, (box) => outerContribution(frame, box, offer).min)
  const forCaptions = widest - frame.edges.inline
  return {min: Math.max(min + spacing, forCaptions), max: Math.max(max + spacing, forCaptions)}
}

export function layoutTable(frame: Frame<TableBox>): LayoutResult {
  const inlineSize = usedInlineSize(frame)
  const captionsAt = (side: string): BlockContainer[] =>
    frame.box.captions.filter(({style}) => style.captionSide === side)
  const above = stackCaptions(frame, captionsAt('top'), inlineSize)
  const below = stackCaptions(frame, captionsAt('bottom'), inlineSize)
  const captionsSize = above.blockSize + below.blockSize
  const grid = sizeTableGrid(frame, inlineSize, captionsSize)
  const children = [
    ...above.children,
    ...moveDown(partFragments(grid), above.blockSize),
    ...moveDown(below.children, above.blockSize + grid.blockSize)
  ]
  const size = {inline: inlineSize, block: grid.blockSize + captionsSize}
  const fragment = boxFragment(frame, size, children)
  const first = rowBaseline(grid, 0, above.blockSize)
  const last = rowBaseline(grid, grid.rows.length - 1, above.blockSize)
  return {
    fragment: {...fragment, table: tablePaint(grid, fragment, above.blockSize)},
    baselines: {first, last, inlineBlock: first},
    intrinsicBlockSize: grid.intrinsicBlockSize + captionsSize
  }
}

function moveDown(children: readonly LogicalChild[], distance: number): LogicalChild[] {
  return children.map((child) => ({
    ...child,
    offset: {...child.offset, block: child.offset.block + distance}
  }))
}

function stackCaptions(
  table: Frame,
  captions: readonly BlockContainer[],
  inlineSize: number
): CaptionStack {
  const {flow} = table
  const available = {inline: inlineSize, block: undefined}
  const range = {left: 0, right: inlineSize}
  let blockSize = 0
  const children = captions.map((caption) => {
    const frame = childFrame(table, caption, {
      available,
      auto: {inline: 'normal', block: 'fit-content'}
    })
    const {fragment} = layoutFrame(frame)
    const size = toLogicalSize(fragment, flow)
    const left = blockLevelOffset(table, frame, size.inline, range)
    // Mirroring is its own inverse, so this also turns a line-left offset into an inline-start one.
    const inline = toLineLeft(range, left, size.inline, flow)
    const block = blockSize + frame.margin[flow.blockStart]
    blockSize = block + size.block + frame.margin[flow.blockEnd]
    const shift = relativeOffset(caption.style, flow, available)
    return {fragment, offset: {inline, block}, shift}
  })
  return {children, blockSize}
}

/** A row without a baseline-aligned cell takes the bottom content edge of its cells. */
function rowBaseline(
  {rows, rowExtents}: TableGrid,
  index: number,
  top: number
): number | undefined {
  const row = rows[index]
  const extent = rowExtents[index]
  if (!row || !extent) return undefined
  return top + extent.start + (row.baseline ?? maxOf(row.cells, ({endEdge}) => row.size - endEdge))
}

function tablePaint(grid: TableGrid, outer: Size, top: number): TablePaint {
  const {box, style, flow} = grid.frame
  const size = {inline: grid.inlineSize, block: grid.blockSize}
  const decoratedArea = toPhysicalArea({inline: 0, block: top}, size, outer, flow)
  if (style.borderCollapse !== 'collapse' || grid.slots.cells.length === 0) return {decoratedArea}
  const linesOf = (extents: readonly Range[], from: number): number[] =>
    [extents[0]?.start ?? 0, ...extents.map(({end}) => end)].map((offset) => from + offset)
  const offsets = {rows: linesOf(grid.rowExtents, top), columns: linesOf(grid.columnExtents, 0)}
  return {
    decoratedArea,
    hidesBorder: true,
    collapsedBorders: borderSegments(borderGridOf(box, grid.frame.context), offsets, outer, flow)
  }
}
