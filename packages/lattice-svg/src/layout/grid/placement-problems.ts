import {describeLimit} from '../../base/limits.js'
import type {Box} from '../../boxes/box.js'
import type {GridLine} from '../../style/model/grid.js'
import type {LayoutServices} from '../context.js'
import type {Axis} from '../flow.js'
import type {ExplicitAxis} from './explicit-grid.js'
import {linesNamed, placementLines} from './line-resolution.js'

/** Placements that CSS accepts but that an author hardly meant. */
export function reportPlacementProblems(
  {style, element}: Box,
  axis: Axis,
  grid: ExplicitAxis,
  {report, limits}: LayoutServices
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
    if (reach(line) > grid.maxTracks) {
      const reason = `The item’s place is over ${describeLimit('gridLines', limits)}, so it is moved within them`
      report({ruleId: 'grid-too-large', reason, place: element.position})
    }
  }
}

function reach(line: GridLine): number {
  if (line.type === 'span') return line.count
  return line.type === 'line' ? Math.abs(line.index) - 1 : 0
}
