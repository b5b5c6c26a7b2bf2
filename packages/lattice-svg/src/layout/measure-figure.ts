import type {Size} from '../base/geometry.js'
import type {Box} from '../boxes/box.js'
import type {Measurement} from '../replaced/content.js'
import {constraintsFor, INDEFINITE} from './constraints.js'
import type {LayoutServices} from './context.js'
import {LayoutEngine} from './engine.js'
import {flowOf} from './flow.js'
import {clamp} from './sizing/units.js'

/** The sizes of a box's content, without its padding and border. */
export function measureFigure(
  root: Box,
  services: LayoutServices,
  viewport: Size,
  availableWidth = Number.POSITIVE_INFINITY
): Measurement {
  const engine = new LayoutEngine(services, viewport)
  const flow = flowOf(root.style)
  const constraints = constraintsFor(flow, flow, {available: INDEFINITE})
  const frame = engine.frame(root, constraints)
  const {edges} = frame
  const sizes = engine.intrinsicSizes(frame)

  const room = flow.isHorizontal ? availableWidth + edges.inline : viewport.height
  const inline = clamp(room, sizes)
  const {intrinsicBlockSize} = engine.layout(root, {
    ...constraints,
    available: {inline, block: undefined},
    fixed: {inline, block: undefined},
    blockSizing: 'content'
  })
  const block = intrinsicBlockSize - edges.block
  if (!flow.isHorizontal) {
    return {minContentWidth: block, maxContentWidth: block, height: inline - edges.inline}
  }
  return {
    minContentWidth: sizes.min - edges.inline,
    maxContentWidth: sizes.max - edges.inline,
    height: block
  }
}
