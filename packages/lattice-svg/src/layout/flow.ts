// Logical axes and their mapping to the page: https://drafts.csswg.org/css-writing-modes-4/#abstract-box
import type {Point, Rectangle, Side, Sides, Size} from '../base/geometry.js'
import type {Direction, WritingMode} from '../style/model/layout.js'

export type Axis = 'inline' | 'block'

/** A writing mode and a direction. Equal flows are the same object. */
export interface Flow {
  readonly writingMode: WritingMode
  readonly direction: Direction
  readonly isHorizontal: boolean
  readonly inlineStart: Side
  readonly inlineEnd: Side
  readonly blockStart: Side
  readonly blockEnd: Side
  /** In `vertical-lr` the over side of a line is its block-end side. */
  readonly hasFlippedLines: boolean
}

export interface Logical<Value = number> {
  readonly inline: Value
  readonly block: Value
}

export interface LogicalSides<Value = number> {
  readonly inlineStart: Value
  readonly inlineEnd: Value
  readonly blockStart: Value
  readonly blockEnd: Value
}

export const OPPOSITE_SIDE: Sides<Side> = {
  top: 'bottom',
  right: 'left',
  bottom: 'top',
  left: 'right'
}

function createFlows(
  writingMode: WritingMode,
  blockStart: Side,
  lineLeft: Side
): Record<Direction, Flow> {
  const create = (direction: Direction, inlineStart: Side): Flow => ({
    writingMode,
    direction,
    isHorizontal: writingMode === 'horizontal-tb',
    inlineStart,
    inlineEnd: OPPOSITE_SIDE[inlineStart],
    blockStart,
    blockEnd: OPPOSITE_SIDE[blockStart],
    hasFlippedLines: writingMode === 'vertical-lr'
  })
  return {ltr: create('ltr', lineLeft), rtl: create('rtl', OPPOSITE_SIDE[lineLeft])}
}

const FLOWS: Record<WritingMode, Record<Direction, Flow>> = {
  'horizontal-tb': createFlows('horizontal-tb', 'top', 'left'),
  'vertical-rl': createFlows('vertical-rl', 'right', 'top'),
  'vertical-lr': createFlows('vertical-lr', 'left', 'top'),
  'sideways-rl': createFlows('sideways-rl', 'right', 'top'),
  'sideways-lr': createFlows('sideways-lr', 'left', 'bottom')
}

export function flowOf(style: Pick<Flow, 'writingMode' | 'direction'>): Flow {
  return FLOWS[style.writingMode][style.direction]
}

export function crossAxis(axis: Axis): Axis {
  return axis === 'inline' ? 'block' : 'inline'
}

export function startSide(flow: Flow, axis: Axis): Side {
  return axis === 'inline' ? flow.inlineStart : flow.blockStart
}

export function endSide(flow: Flow, axis: Axis): Side {
  return axis === 'inline' ? flow.inlineEnd : flow.blockEnd
}

export function isParallel(first: Flow, second: Flow): boolean {
  return first.isHorizontal === second.isHorizontal
}

/** The axis of `to` that lies along `axis` of `from`. */
export function mapAxis(axis: Axis, from: Flow, to: Flow): Axis {
  return isParallel(from, to) ? axis : crossAxis(axis)
}

export function mapLogical<Value>(pair: Logical<Value>, from: Flow, to: Flow): Logical<Value> {
  return isParallel(from, to) ? pair : {inline: pair.block, block: pair.inline}
}

/** A pair from its value along `axis` and its value across it. */
export function alongAxis<Value>(axis: Axis, along: Value, across: Value): Logical<Value> {
  return axis === 'inline' ? {inline: along, block: across} : {inline: across, block: along}
}

export function inBothAxes<Value>(valueIn: (axis: Axis) => Value): Logical<Value> {
  return {inline: valueIn('inline'), block: valueIn('block')}
}

export function toLogicalSize(size: Size, flow: Flow): Logical {
  return alongAxis(flow.isHorizontal ? 'inline' : 'block', size.width, size.height)
}

export function toPhysicalSize(size: Logical, flow: Flow): Size {
  if (flow.isHorizontal) return {width: size.inline, height: size.block}
  return {width: size.block, height: size.inline}
}

export function toLogicalSides<Value>(sides: Sides<Value>, flow: Flow): LogicalSides<Value> {
  return {
    inlineStart: sides[flow.inlineStart],
    inlineEnd: sides[flow.inlineEnd],
    blockStart: sides[flow.blockStart],
    blockEnd: sides[flow.blockEnd]
  }
}

export function toPhysicalSides(sides: LogicalSides, flow: Flow): Sides {
  const physical = {top: 0, right: 0, bottom: 0, left: 0}
  physical[flow.inlineStart] = sides.inlineStart
  physical[flow.inlineEnd] = sides.inlineEnd
  physical[flow.blockStart] = sides.blockStart
  physical[flow.blockEnd] = sides.blockEnd
  return physical
}

/** The sum of both sides in an axis. */
export function sumSides(sides: Sides, flow: Flow, axis: Axis): number {
  return sides[startSide(flow, axis)] + sides[endSide(flow, axis)]
}

/** The top left corner of `inner`, which lies `offset` from the start corner of `outer`. */
export function toPhysicalOffset(offset: Logical, inner: Size, outer: Size, flow: Flow): Point {
  const {width: x, height: y} = toPhysicalSize(offset, flow)
  const startsRight = flow.inlineStart === 'right' || flow.blockStart === 'right'
  return {
    x: startsRight ? outer.width - inner.width - x : x,
    y: flow.inlineStart === 'bottom' ? outer.height - inner.height - y : y
  }
}

export function toPhysicalArea(offset: Logical, size: Logical, outer: Size, flow: Flow): Rectangle {
  const inner = toPhysicalSize(size, flow)
  const {x, y} = toPhysicalOffset(offset, inner, outer, flow)
  return {x, y, width: inner.width, height: inner.height}
}
