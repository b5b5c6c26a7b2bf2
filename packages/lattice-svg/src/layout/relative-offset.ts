// https://drafts.csswg.org/css-position-3/#relpos-insets
import type {Point, Side} from '../base/geometry.js'
import type {ComputedStyle} from '../style/computed-style.js'
import {type Flow, type Logical, OPPOSITE_SIDE} from './flow.js'

const NO_OFFSET: Point = {x: 0, y: 0}

/** How far `position: relative` moves a box whose containing block has this flow and size. */
export function relativeOffset(
  style: ComputedStyle,
  flow: Flow,
  containingBlock: Logical<number | undefined>
): Point {
  if (style.position !== 'relative') return NO_OFFSET
  const inline = shiftFrom(style, flow.inlineStart, containingBlock.inline)
  const block = shiftFrom(style, flow.blockStart, containingBlock.block)
  return flow.isHorizontal ? {x: inline, y: block} : {x: block, y: inline}
}

function shiftFrom(style: ComputedStyle, start: Side, basis: number | undefined): number {
  const forward =
    usedInset(style, start, basis) ?? -(usedInset(style, OPPOSITE_SIDE[start], basis) ?? 0)
  return start === 'left' || start === 'top' ? forward : -forward
}

/** An inset in pixels, or `undefined` where it is or behaves as `auto`. */
export function usedInset(
  style: ComputedStyle,
  side: Side,
  basis: number | undefined
): number | undefined {
  const inset = style[side]
  if (typeof inset === 'number') return inset
  return inset === 'auto' || basis === undefined ? undefined : inset.resolve(basis)
}
