// Cuts, repeats and averages colour ramps.

import type {Rgba} from '../../style/model/paint.js'
import {type ColorRamp, distance, mix, type RampStop, TRANSPARENT} from './color-ramp.js'

export function startOf(ramp: ColorRamp): number {
  return ramp[0]?.offset ?? 0
}

export function lengthOf(ramp: ColorRamp): number {
  return (ramp.at(-1)?.offset ?? 0) - startOf(ramp)
}

export function lastColorOf(ramp: ColorRamp): Rgba {
  return ramp.at(-1)?.color ?? TRANSPARENT
}

export function isUniform(ramp: ColorRamp): boolean {
  return ramp.every(({color}) => distance(color, lastColorOf(ramp)) === 0)
}

/** The part between two offsets, with a stop at each. */
export function slice(ramp: ColorRamp, from: number, to: number): ColorRamp {
  const indexOf = (test: (stop: RampStop) => boolean): number => {
    const index = ramp.findIndex(test)
    return index < 0 ? ramp.length : index
  }
  const first = indexOf(({offset}) => offset > from)
  const end = indexOf(({offset}) => offset >= to)
  return [stopBefore(ramp, first, from), ...ramp.slice(first, end), stopBefore(ramp, end, to)]
}

/** A new stop between the one at `index` and the one before. */
function stopBefore(ramp: ColorRamp, index: number, offset: number): RampStop {
  const [before, after] = [ramp[index - 1], ramp[index]]
  if (!before || !after) return {offset, color: (before ?? after)?.color ?? TRANSPARENT}
  const share = (offset - before.offset) / (after.offset - before.offset)
  return {offset, color: mix(before.color, after.color, share)}
}

/** The part from 0 to `end` of a ramp that is repeated in both directions. */
export function repeatUpTo(ramp: ColorRamp, end: number): ColorRamp {
  const period = lengthOf(ramp)
  const first = Math.floor(-startOf(ramp) / period)
  const count = Math.max(1, Math.ceil((end - startOf(ramp)) / period) - first)
  const copies = Array.from({length: count}, (_, index) =>
    ramp.map(({offset, color}) => ({offset: offset + (first + index) * period, color}))
  )
  return slice(copies.flat(), 0, end)
}

/** https://drafts.csswg.org/css-images-3/#gradient-average-color */
export function averageColor(ramp: ColorRamp): Rgba {
  const sum = {red: 0, green: 0, blue: 0, alpha: 0}
  for (const [index, {offset, color}] of ramp.entries()) {
    const reach = (ramp[index + 1]?.offset ?? offset) - (ramp[index - 1]?.offset ?? offset)
    const weight = (color.alpha * reach) / 2 / lengthOf(ramp)
    sum.red += color.red * weight
    sum.green += color.green * weight
    sum.blue += color.blue * weight
    sum.alpha += weight
  }
  const {red, green, blue, alpha} = sum
  return alpha > 0
    ? {red: red / alpha, green: green / alpha, blue: blue / alpha, alpha}
    : TRANSPARENT
}
