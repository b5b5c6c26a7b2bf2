import {precise} from '../markup/elements.js'

export type Coordinates = readonly [x: number, y: number]

/** A number as it is written. A viewer would drop the whole shape for one that is not finite. */
export function finite(value: number, name = 'A coordinate'): number {
  if (Number.isFinite(value)) return precise(value)
  throw new RangeError(`${name} must be a finite number, not \`${value}\``)
}

export function nonNegative(value: number, name: string): number {
  if (value < 0) throw new RangeError(`${name} must not be negative, but is \`${value}\``)
  return finite(value, name)
}

export function numberList(values: readonly number[]): string {
  return values.map((value) => finite(value)).join(' ')
}
