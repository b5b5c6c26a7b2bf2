// Puts the lines of an inline formatting context into the flow.
import type {Box, InlineNode} from '../../boxes/box.js'
import {collapsesAway, isInFlow} from '../../boxes/nodes.js'
import type {ComputedStyle} from '../../style/computed-style.js'
import type {Frame} from '../context.js'
import {toLogicalSides, toLogicalSize} from '../flow.js'
import type {AtomicInline, LineFloats, LineSpace} from '../inline/environment.js'
import {hasEdge} from '../inline/inline-edges.js'
import {layoutInline} from '../inline/layout-inline.js'
import {childFrame, layoutFrame} from '../sizing/contribution.js'
import {isScrollContainer} from '../sizing/properties.js'
import type {FlowCursor} from './cursor.js'
import {clearedSides} from './floats.js'
import {type FlowBlock, type FlowChild, type FormattingContext, toLineLeft} from './flow-tree.js'
import {placeFloat, sizeFloat} from './place-float.js'

export function placeLines(
  block: FlowBlock,
  {cursor, clamp}: FormattingContext,
  hasMore: boolean
): void {
  const {frame, space} = block
  const isPhantom = !frame.box.content.children.some(takesRoom)
  const top = isPhantom ? cursor.nextOffset : cursor.endMargins()
  const isClamped = clamp !== undefined && clamp.lines > 0
  const layout = layoutInline(frame.box, {
    fonts: frame.context.fonts,
    report: frame.context.report,
    budget: frame.context.budget,
    memo: frame.context.memo,
    inlineSize: space.inline,
    blockSize: space.block,
    floats: lineFloats(block, cursor, top, isPhantom),
    startsElement: block.startsElement,
    clamp: isClamped ? {lines: clamp.lines, hasMore} : undefined,
    layoutAtomic: (box) => layoutAtomic(block, box)
  })
  for (const [index, {fragment, offset}] of layout.lines.entries()) {
    const length = toLogicalSize(fragment, frame.flow).inline
    const left = toLineLeft(block.range, offset.inline, length, frame.flow)
    const [first, last] = [layout.firstBaseline, layout.lastBaseline].map((baseline) =>
      baseline === undefined ? undefined : baseline - offset.block
    )
    const baselines = index === 0 ? {first, last, inlineBlock: last} : undefined
    const line: FlowChild = {left, top: top + offset.block, content: fragment, baselines}
    block.children.push(line)
    if (isPhantom)
      cursor.whenSettled((settled) => {
        line.top = settled + offset.block
      })
  }
  if (isPhantom) return
  cursor.moveTo(top + layout.blockSize)
  if (!isClamped) return
  clamp.lines -= layout.lineCount
  if (clamp.lines <= 0) clamp.endOffset = cursor.offset
}

/** https://drafts.csswg.org/css-inline-3/#invisible-line-boxes */
function takesRoom(node: InlineNode): boolean {
  if (node.kind === 'text') return !collapsesAway(node)
  if (node.kind === 'break') return true
  if (node.kind !== 'inline') return isInFlow(node)
  return hasEdge(node, 'start') || hasEdge(node, 'end') || node.children.some(takesRoom)
}

function lineFloats(
  block: FlowBlock,
  cursor: FlowCursor,
  top: number,
  isPhantom: boolean
): LineFloats {
  const {range} = block
  const {direction} = block.frame.flow
  return {
    spaceAt(blockOffset: number, blockSize: number): LineSpace {
      const lineTop = top + blockOffset
      const {left, right, nextBlockOffset} = cursor.floats.opportunityAt(lineTop, blockSize, range)
      return {
        inlineStart: direction === 'ltr' ? left - range.left : range.right - right,
        inlineEnd: direction === 'ltr' ? right - range.left : range.right - left,
        nextBlockOffset: nextBlockOffset === undefined ? undefined : nextBlockOffset - top
      }
    },
    measure: (box: Box): number => sizeFloat(block, box).marginSize.inline,
    place: (box: Box, blockOffset: number): void =>
      placeFloat(block, box, cursor, isPhantom ? undefined : top + blockOffset),
    clearedOffset: (style: ComputedStyle): number =>
      cursor.floats.clearedOffset(clearedSides(style, direction)) - top
  }
}

function layoutAtomic({frame: parent, space}: FlowBlock, box: Box): AtomicInline {
  const frame = childFrame(parent, box, {available: space})
  const {fragment, baselines} = layoutFrame(frame)
  return {
    fragment: {...fragment, level: 'atomic'},
    margin: toLogicalSides(frame.margin, parent.flow),
    baseline: hasUsableBaseline(frame, parent) ? baselines.inlineBlock : undefined
  }
}

function hasUsableBaseline({box, style}: Frame, parent: Frame): boolean {
  if (style.writingMode !== parent.style.writingMode) return false
  return !(box.kind === 'block' && isScrollContainer(style))
}
