// https://drafts.csswg.org/css-grid-2/#line-placement
// Lines count from the start of the explicit grid, so implicit lines before it are negative.
import type {ComputedStyle} from '../../style/computed-style.js'
import type {GridLine} from '../../style/model/grid.js'
import type {Axis} from '../flow.js'
import {clamp} from '../sizing/units.js'
import type {ExplicitAxis} from './explicit-grid.js'
import type {Span} from './tracks.js'

/** A definite span, or the number of tracks that auto-placement has to find room for. */
export type Placement = Span | number

type LineEdge = 'start' | 'end'

export function placementLines(style: ComputedStyle, axis: Axis): Record<LineEdge, GridLine> {
  if (axis === 'inline') return {start: style.gridColumnStart, end: style.gridColumnEnd}
  return {start: style.gridRowStart, end: style.gridRowEnd}
}

export function resolvePlacement(style: ComputedStyle, axis: Axis, grid: ExplicitAxis): Placement {
  const lines = placementLines(style, axis)
  const start = definiteLine(lines.start, 'start', grid)
  const end = definiteLine(lines.end, 'end', grid)
  if (start !== undefined && end !== undefined) {
    return limited(Math.min(start, end), start === end ? start + 1 : Math.max(start, end), grid)
  }
  if (start !== undefined) return limited(start, spannedLine(lines.end, start, 1, grid), grid)
  if (end !== undefined) return limited(spannedLine(lines.start, end, -1, grid), end, grid)
  const span = lines.start.type === 'span' ? lines.start : lines.end
  return span.type === 'span' && span.name === undefined ? Math.min(span.count, grid.maxTracks) : 1
}

function limited(start: number, end: number, {maxTracks}: ExplicitAxis): Span {
  return {
    start: clamp(start, {min: -maxTracks, max: maxTracks - 1}),
    end: clamp(end, {min: 1 - maxTracks, max: maxTracks})
  }
}

/** The lines of a name, with those that named areas imply. */
export function linesNamed(name: string, {names, areas}: ExplicitAxis): readonly number[] {
  const lines = names.get(name) ?? []
  const edge = (['start', 'end'] as const).find((suffix) => name.endsWith(`-${suffix}`))
  const implied = edge && areas.get(name.slice(0, -edge.length - 1))?.[edge]
  if (implied === undefined || lines.includes(implied)) return lines
  return [...lines, implied].sort((first, second) => first - second)
}

function definiteLine(line: GridLine, edge: LineEdge, grid: ExplicitAxis): number | undefined {
  if (line.type === 'name')
    return linesNamed(`${line.name}-${edge}`, grid)[0] ?? nthNamedLine(line.name, 1, grid)
  if (line.type !== 'line') return undefined
  if (line.name !== undefined) return nthNamedLine(line.name, line.index, grid)
  return line.index > 0 ? line.index - 1 : grid.trackCount + 1 + line.index
}

function nthNamedLine(name: string, index: number, grid: ExplicitAxis): number {
  return index > 0
    ? searchLines(name, index, -1, 1, grid)
    : searchLines(name, -index, grid.trackCount + 1, -1, grid)
}

function spannedLine(line: GridLine, from: number, step: 1 | -1, grid: ExplicitAxis): number {
  if (line.type !== 'span') return from + step
  return line.name === undefined
    ? from + step * line.count
    : searchLines(line.name, line.count, from, step, grid)
}

/** Where the explicit grid has too few lines of a name, every implicit line beyond it counts. */
function searchLines(
  name: string,
  count: number,
  from: number,
  step: 1 | -1,
  grid: ExplicitAxis
): number {
  const ahead = linesNamed(name, grid).filter((line) => (line - from) * step > 0)
  const found = step === 1 ? ahead[count - 1] : ahead.at(-count)
  const lastSearched = step === 1 ? Math.max(from, grid.trackCount) : Math.min(from, 0)
  return found ?? lastSearched + step * (count - ahead.length)
}
