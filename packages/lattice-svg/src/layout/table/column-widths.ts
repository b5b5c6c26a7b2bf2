// https://drafts.csswg.org/css-tables-3/#width-distribution-algorithm
import {snap, sumOf} from '../sizing/units.js'

export interface Column {
  min: number
  max: number
  percent: number | undefined
  /** In fixed layout, the padding and border that come on top of the percentage. */
  percentEdges: number
  /** Whether a length was specified as its width. */
  isConstrained: boolean
  /** A column in which no cell starts has neither width nor spacing. */
  isMerged: boolean
}

type Weight = (column: Column, index: number) => number

const isAutomatic = (column: Column): boolean =>
  !column.isMerged && !column.isConstrained && column.percent === undefined
const isLength = (column: Column): boolean => column.isConstrained && column.percent === undefined

function total(sizes: readonly number[]): number {
  return sumOf(sizes, (size) => size)
}

/** Adds `amount` to the sizes by the first weighting under which anything has weight. */
export function shareOut<Item>(
  items: readonly Item[],
  sizes: readonly number[],
  amount: number,
  weightings: readonly ((item: Item, index: number) => number)[]
): number[] {
  const weights = weightings.map((weight) => items.map(weight)).find((list) => total(list) > 0)
  if (!weights) return [...sizes]
  let rest = amount
  const totalWeight = total(weights)
  const last = weights.findLastIndex((weight) => weight > 0)
  return sizes.map((size, index) => {
    // The last one takes what rounding leaves.
    const share = index === last ? rest : snap((amount * (weights[index] ?? 0)) / totalWeight)
    rest -= share

    return size + share
  })
}

function percentWidth({min, percent = 0, percentEdges}: Column, target: number): number {
  return Math.max(min, snap((percent * target) / 100) + percentEdges)
}

/** Columns with a length stay at it past the max-content guess unless `growsLengths`. */
export function distributeAutomatic(
  columns: readonly Column[],
  target: number,
  growsLengths: boolean
): number[] {
  const guess = (takesMax: (column: Column) => boolean): number[] =>
    columns.map((column) => {
      if (column.percent !== undefined) return percentWidth(column, target)
      return takesMax(column) ? column.max : column.min
    })
  let lower = columns.map(({min}) => min)
  if (target <= total(lower)) return lower
  for (const upper of [guess(() => false), guess(isLength), guess(() => true)]) {
    const from = lower
    if (target === total(upper)) return upper
    if (target < total(upper))
      return shareOut(columns, from, target - total(from), [
        (_, index) => (upper[index] ?? 0) - (from[index] ?? 0)
      ])
    lower = upper
  }
  const weightings: Weight[] = [
    (column) => (isAutomatic(column) ? column.max : 0),
    (column) => Number(isAutomatic(column)),
    (column) => (growsLengths && isLength(column) ? column.max : 0),
    (column) => Number(growsLengths && isLength(column)),
    (column) => column.percent ?? 0
  ]
  return shareOut(columns, lower, target - total(lower), weightings)
}

/** https://drafts.csswg.org/css-tables-3/#distributing-width-to-columns, in fixed mode */
export function distributeFixed(columns: readonly Column[], target: number): number[] {
  const lengths = columns.map((column) => (isLength(column) ? column.max : 0))
  const wanted: Weight = (column) =>
    column.percent === undefined ? 0 : percentWidth(column, target)
  const forPercentages = Math.min(total(columns.map(wanted)), Math.max(0, target - total(lengths)))
  const sizes = shareOut(columns, lengths, forPercentages, [wanted])
  const weightings: Weight[] = [
    (column) => Number(isAutomatic(column)),
    (_, index) => lengths[index] ?? 0,
    wanted,
    () => 1
  ]
  return shareOut(columns, sizes, Math.max(0, target - total(sizes)), weightings)
}
