// https://drafts.csswg.org/css-images-4/#color-stop-fixup

import type {AbsoluteColor} from '../../style/model/color.js'
import type {ColorStop} from '../../style/model/image.js'
import {type LengthPercentage, resolveLength} from '../../style/model/length.js'
import type {PlacedStop} from './color-ramp.js'

/** Gives every stop its offset along a gradient line of the given length. */
export function placeStops(
  stops: readonly ColorStop[],
  length: number,
  currentColor: AbsoluteColor
): PlacedStop[] {
  let highest = Number.NEGATIVE_INFINITY
  const inOrder = (position: LengthPercentage | undefined): number | undefined => {
    if (position === undefined) return undefined
    highest = Math.max(highest, resolveLength(position, length))
    return highest
  }
  const defaultAt = (index: number): number | undefined => {
    if (index === 0) return 0
    return index === stops.length - 1 ? length : undefined
  }
  const given = stops.map(({hint, position}, index) => ({
    hint: inOrder(hint),
    offset: inOrder(position ?? defaultAt(index))
  }))
  const offsets = spreadEvenly(
    given.flatMap(({hint, offset}) => (hint === undefined ? [offset] : [hint, offset]))
  )

  let next = 0
  return stops.map(({color, hint}) => ({
    color: color === 'currentcolor' ? currentColor : color,
    hint: hint === undefined ? undefined : offsets[next++],
    offset: offsets[next++] ?? 0
  }))
}

/** Fills each run of missing offsets. The first and the last are never missing. */
function spreadEvenly(given: readonly (number | undefined)[]): number[] {
  const offsets: number[] = []
  for (const [index, offset] of given.entries()) {
    if (offset === undefined) continue
    const start = offsets.at(-1) ?? offset
    const steps = index - offsets.length + 1
    for (let step = 1; step < steps; step++) offsets.push(start + ((offset - start) * step) / steps)
    offsets.push(offset)
  }
  return offsets
}
