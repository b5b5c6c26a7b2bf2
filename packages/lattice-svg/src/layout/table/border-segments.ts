// The rectangles that draw a table's collapsed borders.
import type {Size} from '../../base/geometry.js'
import {type Axis, alongAxis, type Flow, toPhysicalOffset, toPhysicalSize} from '../flow.js'
import type {CollapsedBorder} from '../fragment.js'
import type {BorderEdge, BorderGrid} from './collapsed-borders.js'

/** The offsets of the lines between rows and between columns, from the table's start corner. */
export interface GridLineOffsets {
  readonly rows: readonly number[]
  readonly columns: readonly number[]
}

interface Run {
  readonly edge: BorderEdge
  readonly start: number
  end: number
}

/** Narrow borders come first, so that wider ones cover them at the joints. */
export function borderSegments(
  grid: BorderGrid,
  offsets: GridLineOffsets,
  outer: Size,
  flow: Flow
): CollapsedBorder[] {
  const segmentsAlong = (axis: Axis): (CollapsedBorder & {thickness: number})[] => {
    const [lines, crossing] =
      axis === 'inline' ? [grid.rowLines, grid.columnLines] : [grid.columnLines, grid.rowLines]
    const [across, along] =
      axis === 'inline' ? [offsets.rows, offsets.columns] : [offsets.columns, offsets.rows]
    return lines.flatMap((line, index) =>
      runsOf(line).map(({edge: {width, lineStyle, color}, start, end}) => {
        const jointAt = (slot: number): number =>
          Math.max(crossing[slot]?.[index - 1]?.width ?? 0, crossing[slot]?.[index]?.width ?? 0) / 2
        const from = (along[start] ?? 0) - jointAt(start)
        const size = toPhysicalSize(
          alongAxis(axis, (along[end] ?? 0) + jointAt(end) - from, width),
          flow
        )
        const corner = toPhysicalOffset(
          alongAxis(axis, from, (across[index] ?? 0) - width / 2),
          size,
          outer,
          flow
        )
        return {
          ...corner,
          ...size,
          isHorizontal: flow.isHorizontal === (axis === 'inline'),
          lineStyle,
          color,
          thickness: width
        }
      })
    )
  }
  return [...segmentsAlong('block'), ...segmentsAlong('inline')].sort(
    (first, second) => first.thickness - second.thickness
  )
}

/** Joins neighbouring edges that look the same. */
function runsOf(line: readonly (BorderEdge | undefined)[]): Run[] {
  const runs: Run[] = []
  for (const [slot, edge] of line.entries()) {
    if (!edge || edge.width === 0) continue
    const last = runs.at(-1)
    const continues =
      last?.end === slot &&
      last.edge.width === edge.width &&
      last.edge.lineStyle === edge.lineStyle &&
      last.edge.color === edge.color
    if (continues) last.end++
    else runs.push({edge, start: slot, end: slot + 1})
  }
  return runs
}
