import type {Settings} from '../options.js'
import {walkFormulas} from './formula.js'
import type {Passage} from './passage.js'

export interface RowPlace {
  columns: number
  isHead: boolean
}

/** The indices of the pipes in a table row that belong to formulas. */
export function pipesInMath(
  row: Passage,
  {columns, isHead}: RowPlace,
  settings: Settings
): number[] {
  // In a row that is complete as it stands, `| $5 | 6$ |` is two cells. A head with too few cells
  // would undo the table.
  const isComplete = countCells(row.text) === columns
  if (isComplete && isHead) return []
  const pipes: number[] = []
  for (const formula of walkFormulas(row, 0, settings)) {
    if (typeof formula === 'number') continue
    const source = row.text.slice(formula.start, formula.end)
    if (isComplete && /^\$\d|\s\|\s/.test(source)) continue
    for (const index of pipesOf(source)) pipes.push(formula.start + index)
  }
  return pipes
}

/** The number of columns that a line such as `| --- | :-: |` declares, if it is one. */
export function declaredColumns(line: string): number | undefined {
  const isDelimiterRow = /^[-:|\s]+$/.test(line) && line.includes('-') && /[|:]/.test(line)
  return isDelimiterRow ? countCells(line) : undefined
}

function countCells(line: string): number {
  const row = line.trim()
  return pipesOf(row).filter((index) => index > 0 && index < row.length - 1).length + 1
}

function pipesOf(text: string): number[] {
  const pipes: number[] = []
  for (let index = 0; index < text.length; index++) {
    if (text[index] === '|') pipes.push(index)
    else if (text[index] === '\\') index++
  }
  return pipes
}
