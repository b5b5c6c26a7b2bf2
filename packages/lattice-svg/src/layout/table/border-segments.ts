// The rectangles that draw a table's collapsed borders. Where borders meet, the strongest fills the
// joint and the others stop at it, as in Chromium.
import type {Size} from '../../base/geometry.js'
import {isSameColor} from '../../style/model/paint.js'
import {type Axis, alongAxis, type Flow, toPhysicalArea} from '../flow.js'
import type {CollapsedBorder} from '../fragment.js'
import {type BorderEdge, type BorderGrid, compareStrength} from './collapsed-borders.js'

/** The offsets of the lines between rows and between columns, from the table's start corner. */
export interface GridLineOffsets {
  readonly rows: readonly number[]
  readonly columns: readonly number[]
}

/** A stretch of a grid line, by offsets along it. */
interface Run {
  readonly edge: BorderEdge
  readonly axis: Axis
  /** The joint that it starts from. */
  readonly row: number
  readonly column: number
  readonly from: number
  to: number
}

export function borderSegments(
  grid: BorderGrid,
  offsets: GridLineOffsets,
  outer: Size,
  flow: Flow
): CollapsedBorder[] {
  const runsAlong = (axis: Axis): Run[] =>
    (axis === 'inline' ? offsets.rows : offsets.columns).flatMap((_, line) =>
      runsOf(grid, axis, line, axis === 'inline' ? offsets.columns : offsets.rows)
    )
  const runs = [...runsAlong('block'), ...runsAlong('inline')]
  runs.sort((first, second) => first.row - second.row || first.column - second.column)

  return runs.map(({axis, row, column, edge: {width, lineStyle, color}, from, to}) => {
    const middle = (axis === 'inline' ? offsets.rows[row] : offsets.columns[column]) ?? 0
    const offset = alongAxis(axis, from, middle - width / 2)
    const area = toPhysicalArea(offset, alongAxis(axis, to - from, width), outer, flow)
    const isHorizontal = flow.isHorizontal === (axis === 'inline')
    return Object.assign(area, {isHorizontal, lineStyle, color})
  })
}

/** Plain edges that touch and look the same are joined. Dashes start afresh in each cell. */
function runsOf(grid: BorderGrid, axis: Axis, line: number, offsets: readonly number[]): Run[] {
  const edges = (axis === 'inline' ? grid.rowLines : grid.columnLines)[line] ?? []
  const runs: Run[] = []
  for (const [slot, edge] of edges.entries()) {
    if (!edge || edge.width === 0) continue
    const from = (offsets[slot] ?? 0) - overhang(edge, grid, axis, line, slot)
    const to = (offsets[slot + 1] ?? 0) + overhang(edge, grid, axis, line, slot + 1)
    const [row, column] = axis === 'inline' ? [line, slot] : [slot, line]
    const last = runs.at(-1)
    if (last && last.to >= from && isPlain(edge) && looksAlike(last.edge, edge)) last.to = to
    else if (to > from) runs.push({edge, axis, row, column, from, to})
  }
  return runs
}

/** How far an edge runs past the middle of a joint on its line; negative if it stops short. */
function overhang(
  edge: BorderEdge,
  {rowLines, columnLines}: BorderGrid,
  axis: Axis,
  line: number,
  joint: number
): number {
  const [row, column] = axis === 'inline' ? [line, joint] : [joint, line]
  const [before, after] = [rowLines[row]?.[column - 1], rowLines[row]?.[column]]
  const [over, under] = [columnLines[column]?.[row - 1], columnLines[column]?.[row]]
  const crossing = axis === 'inline' ? [over, under] : [before, after]
  const half = Math.max(crossing[0]?.width ?? 0, crossing[1]?.width ?? 0) / 2

  // Among equals, the first of these lies on top.
  let winner: BorderEdge | undefined
  for (const rival of [after, under, before, over]) {
    if (rival && rival.width > 0 && (!winner || compareAtJoint(rival, winner) > 0)) winner = rival
  }
  return !winner || sharesJoint(edge, winner) ? half : -half
}

function compareAtJoint(first: BorderEdge, second: BorderEdge): number {
  return compareStrength(first, second) || second.order - first.order
}

/** Plain lines that look alike may overlap, which lets both run on unbroken. */
function sharesJoint(edge: BorderEdge, winner: BorderEdge): boolean {
  return isPlain(edge) ? looksAlike(edge, winner) : compareAtJoint(edge, winner) === 0
}

function isPlain({lineStyle, color}: BorderEdge): boolean {
  return lineStyle === 'solid' && (color === 'page' || color.alpha === 1)
}

function looksAlike(first: BorderEdge, second: BorderEdge): boolean {
  return compareStrength(first, second) === 0 && isSameColor(first.color, second.color)
}
