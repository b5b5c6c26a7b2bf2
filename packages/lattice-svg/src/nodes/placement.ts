import {checkOptionNames} from './options.js'
import type {Style} from './style.js'

/** Where a node stands in its parent's grid. What is left out is placed automatically. */
export interface Placement {
  /** The line at which it starts, counted from 1, or backwards from -1. */
  readonly row?: number | undefined
  readonly col?: number | undefined
  readonly rowSpan?: number | undefined
  readonly colSpan?: number | undefined
  /** A name in the parent's `grid-template-areas`. */
  readonly area?: string | undefined
}

export function checkPlacement(placement: Placement): void {
  checkOptionNames('A placement', placement, ['row', 'col', 'rowSpan', 'colSpan', 'area'])
  for (const name of ['row', 'col'] as const) {
    const line = placement[name]
    if (line === undefined || (Number.isInteger(line) && line !== 0)) continue
    throw new RangeError(`\`${name}\` must be a line, counted from 1, not \`${line}\``)
  }
  for (const name of ['rowSpan', 'colSpan'] as const) {
    const span = placement[name]
    if (span === undefined || (Number.isInteger(span) && span > 0)) continue
    throw new RangeError(`\`${name}\` must be a whole number above 0, not \`${span}\``)
  }
}

export function placementStyle({row, col, rowSpan, colSpan, area}: Placement): Style {
  return {
    gridArea: area,
    gridRowStart: row,
    gridColumnStart: col,
    gridRowEnd: rowSpan && `span ${rowSpan}`,
    gridColumnEnd: colSpan && `span ${colSpan}`
  }
}
