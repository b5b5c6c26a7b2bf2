import {tokenTypes} from 'css-tree/dist/csstree.esm'
import {isAreaName, tokensOf} from './css-value.js'

/** The names of a grid's cells, row by row. `.` is a cell without a name. */
export type Areas = string[][]

/** Reads `a a / b c`, the same with commas, or CSS's own `'a a' 'b c'`. */
export function parseAreas(text: string): Areas | undefined {
  const rows = splitRows(text)?.map((row) => row.trim().split(/\s+/))
  const areas = rows?.map((row) => row.map((name) => (/^\.+$/.test(name) ? '.' : name)))
  const isValid = areas?.every(
    (row) =>
      row.length === areas[0]?.length && row.every((name) => name === '.' || isAreaName(name))
  )
  return areas && isValid && areRectangles(areas) ? areas : undefined
}

export function serializeAreas(areas: Areas): string {
  return areas.map((row) => `'${row.join(' ')}'`).join(' ')
}

function splitRows(text: string): string[] | undefined {
  if (!text.includes('"') && !text.includes("'")) return text.split(/[/,]/)
  const strings = tokensOf(text).filter(({type}) => type !== tokenTypes.WhiteSpace)
  const areClosed = strings.every(
    ({type, source}) => type === tokenTypes.String && source.at(-1) === source[0]
  )
  return areClosed ? strings.map(({source}) => source.slice(1, -1)) : undefined
}

/** An area is a rectangle if it has as many cells as its bounds hold. */
function areRectangles(areas: Areas): boolean {
  const bounds = new Map<
    string,
    {top: number; bottom: number; left: number; right: number; cells: number}
  >()
  areas.forEach((names, row) => {
    names.forEach((name, column) => {
      const area = bounds.get(name) ?? {
        top: row,
        bottom: row,
        left: column,
        right: column,
        cells: 0
      }
      area.bottom = row
      area.left = Math.min(area.left, column)
      area.right = Math.max(area.right, column)
      area.cells++
      if (name !== '.') bounds.set(name, area)
    })
  })
  return [...bounds.values()].every(
    ({top, bottom, left, right, cells}) => cells === (bottom - top + 1) * (right - left + 1)
  )
}
