// Sizes and places the rows and columns of a table.
import type {TableBox} from '../../boxes/box.js'
import type {Frame} from '../context.js'
import {usedBlockSize} from '../sizing/box-size.js'
import {startEdge} from '../sizing/edges.js'
import {preferredSize} from '../sizing/properties.js'
import {sumOf} from '../sizing/units.js'
import {isFixedLayout, measureColumns, spacingOf, totalSpacing} from './column-measures.js'
import {distributeAutomatic, distributeFixed, shareOut} from './column-widths.js'
import {
  blockSizeOf,
  fitSpanningCells,
  measureCell,
  type Row,
  rowsSize,
  sizeRow,
  stretchRows
} from './row-heights.js'
import {type Range, type Slots, slotsOf} from './slots.js'

/** Offsets are from the start corner of the table's border box, captions aside. */
export interface TableGrid {
  readonly frame: Frame<TableBox>
  readonly slots: Slots
  readonly rows: readonly Row[]
  readonly columnExtents: readonly Range[]
  readonly rowExtents: readonly Range[]
  readonly inlineSize: number
  readonly blockSize: number
  readonly intrinsicBlockSize: number
}

/** Where a range of rows or columns lies, with the spacing within it. */
export function extentOf(extents: readonly Range[], {start, end}: Range): Range {
  const from = extents[start]?.start ?? extents.at(-1)?.end ?? 0
  return {start: from, end: Math.max(from, extents[end - 1]?.end ?? from)}
}

/** Where the parent fixes the table's block size, `captionsSize` is subtracted from it. */
export function sizeTableGrid(
  frame: Frame<TableBox>,
  inlineSize: number,
  captionsSize: number
): TableGrid {
  const slots = slotsOf(frame.box, frame.context)
  const spacing = spacingOf(frame.style, 'block')
  const columnExtents = placeColumns(frame, inlineSize)
  const rows = slots.rows.map((row) => {
    const cells = row.cells.map((cell) => {
      const {start, end} = extentOf(columnExtents, cell.columns)
      return measureCell(frame, cell, end - start, inlineSize - frame.edges.inline)
    })
    return sizeRow(frame, row, cells)
  })
  fitSpanningCells(rows, spacing)
  for (const {box, start, end} of slots.rowGroups) {
    const specified = blockSizeOf(box.style, frame)
    if (typeof specified === 'number') stretchRows(rows.slice(start, end), specified, spacing)
  }
  const intrinsicBlockSize =
    frame.edges.block + rowsSize(rows, spacing) + (rows.length > 0 ? 2 * spacing : 0)

  const given =
    usedBlockSize(frame, inlineSize, intrinsicBlockSize) -
    (isSizedByParent(frame) ? captionsSize : 0)
  const blockSize = Math.max(intrinsicBlockSize, given)
  stretchGroups(slots, rows, blockSize - intrinsicBlockSize, spacing)
  const heights = rows.map(({size}) => size)
  const rowExtents = lineUp(heights, startEdge(frame, 'block'), () => spacing)
  return {frame, slots, rows, columnExtents, rowExtents, inlineSize, blockSize, intrinsicBlockSize}
}

function isSizedByParent(frame: Frame): boolean {
  const {fixed, auto, available} = frame.constraints
  const stretches =
    auto.block === 'stretch' &&
    available.block !== undefined &&
    preferredSize(frame, 'block') === 'auto'
  return stretches || fixed.block !== undefined
}

function placeColumns(frame: Frame<TableBox>, inlineSize: number): Range[] {
  const columns = measureColumns(frame)
  const inner = inlineSize - frame.edges.inline
  const assignable = Math.max(0, inner - totalSpacing(columns, frame.style))
  const widths = isFixedLayout(frame)
    ? distributeFixed(columns, assignable)
    : distributeAutomatic(columns, assignable, true)
  const spacing = spacingOf(frame.style, 'inline')
  return lineUp(widths, startEdge(frame, 'inline'), (index) =>
    columns[index]?.isMerged ? 0 : spacing
  )
}

function lineUp(
  sizes: readonly number[],
  from: number,
  spacingBefore: (index: number) => number
): Range[] {
  let end = from
  return sizes.map((size, index) => {
    const start = end + spacingBefore(index)
    end = start + size
    return {start, end}
  })
}

/** The bodies take a table's spare height, before its header and footer. */
function stretchGroups(
  {rowGroups}: Slots,
  rows: readonly Row[],
  extra: number,
  spacing: number
): void {
  if (extra <= 0) return
  const groups = rowGroups
    .filter(({start, end}) => end > start)
    .map(({box, start, end}) => ({
      isBody: box.style.display === 'table-row-group',
      rows: rows.slice(start, end)
    }))
  type Group = (typeof groups)[number]
  const sizeOf = (group: Group): number => sumOf(group.rows, ({size}) => size)
  const weightings = [
    (group: Group): number => (group.isBody ? sizeOf(group) : 0),
    ({isBody}: Group): number => Number(isBody),
    sizeOf,
    (): number => 1
  ]
  const before = groups.map((group) => rowsSize(group.rows, spacing))
  const sizes = shareOut(groups, before, extra, weightings)
  for (const [index, group] of groups.entries()) stretchRows(group.rows, sizes[index] ?? 0, spacing)
}
