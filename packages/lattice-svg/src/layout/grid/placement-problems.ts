import type {Report} from '../../base/problem.js'
import type {Box} from '../../boxes/box.js'
import type {GridLine} from '../../style/model/grid.js'
import type {Axis} from '../flow.js'
import {type ExplicitAxis, MAX_TRACKS} from './explicit-grid.js'
import {linesNamed, placementLines} from './line-resolution.js'

/** Placements that CSS accepts but that an author hardly meant. */
export function reportPlacementProblems(
  {style, element}: Box,
  axis: Axis,
  grid: ExplicitAxis,
  report: Report
): void {
  const lines = placementLines(style, axis)
  for (const edge of ['start', 'end'] as const) {
    const line = lines[edge]
    if (
      line.type === 'name' &&
      linesNamed(`${line.name}-${edge}`, grid).length + linesNamed(line.name, grid).length === 0
    ) {
      const reason = `The grid has no area or line named \`${line.name}\`, so this item goes after its last track`
      report({ruleId: 'unknown-grid-area', reason, place: element.position})
    }
    if (reach(line) > MAX_TRACKS) {
      const reason = `A grid has at most ${MAX_TRACKS} tracks in each direction, so this item is moved within them`
      report({ruleId: 'grid-too-large', reason, place: element.position})
    }
  }
}

function reach(line: GridLine): number {
  if (line.type === 'span') return line.count
  return line.type === 'line' ? Math.abs(line.index) - 1 : 0
}
