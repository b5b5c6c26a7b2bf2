// From logical offsets to the physical fragments that layout returns.
import type {Point, Size} from '../base/geometry.js'
import type {Box, BoxBase, ItemContainer} from '../boxes/box.js'
import type {Frame} from './context.js'
import {type Flow, type Logical, toPhysicalOffset, toPhysicalSize} from './flow.js'
import type {BoxFragment, Fragment, Placed, PlaceholderFragment, StaticEdge} from './fragment.js'

export interface LogicalChild {
  readonly fragment: Fragment
  /** From the start corner of the parent's border box. */
  readonly offset: Logical
  /** Its relative offset. */
  readonly shift?: Point
}

export function placeChildren(
  children: readonly LogicalChild[],
  outer: Size,
  flow: Flow
): Placed[] {
  return children.map(({fragment, offset, shift}) => {
    const {x, y} = toPhysicalOffset(offset, fragment, outer, flow)
    return {x: x + (shift?.x ?? 0), y: y + (shift?.y ?? 0), fragment}
  })
}

export function boxFragment(
  {
    box,
    flow,
    border,
    padding
  }: Pick<Frame, 'flow' | 'border' | 'padding'> & Pick<BoxFragment, 'box'>,
  size: Logical,
  children: readonly LogicalChild[]
): BoxFragment {
  const physical = toPhysicalSize(size, flow)
  const {width, height} = physical
  return {
    kind: 'box',
    box,
    level: 'block',
    width,
    height,
    border,
    padding,
    children: placeChildren(children, physical, flow),
    // Adding a field to a copy is slow, so those that are often set are there from the start.
    isItem: false,
    replaced: undefined,
    grid: undefined,
    table: undefined
  }
}

export function asItem(fragment: BoxFragment): BoxFragment {
  return {...fragment, level: 'atomic', isItem: true}
}

/** Merges a container's items and placeholders back into the order in which they paint. */
export function inDocumentOrder(
  {children}: ItemContainer,
  items: readonly LogicalChild[],
  placeholders: readonly LogicalChild[]
): LogicalChild[] {
  const byBox = new Map<BoxBase, LogicalChild>()
  for (const child of [...items, ...placeholders]) {
    if ('box' in child.fragment) byBox.set(child.fragment.box, child)
  }
  return children.map((box) => byBox.get(box)).filter((child) => child !== undefined)
}

const MIRRORED_EDGE = {start: 'end', center: 'center', end: 'start'} as const

export function placeholder(
  box: Box,
  size: Logical,
  edge: Logical<StaticEdge>,
  flow: Flow
): PlaceholderFragment {
  const [alongX, alongY] = flow.isHorizontal ? [edge.inline, edge.block] : [edge.block, edge.inline]
  const startsRight = flow.inlineStart === 'right' || flow.blockStart === 'right'
  return {
    kind: 'placeholder',
    box,
    ...toPhysicalSize(size, flow),
    alignX: startsRight ? MIRRORED_EDGE[alongX] : alongX,
    alignY: flow.inlineStart === 'bottom' ? MIRRORED_EDGE[alongY] : alongY
  }
}
