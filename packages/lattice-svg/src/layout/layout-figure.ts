import type {Size} from '../base/geometry.js'
import type {Box} from '../boxes/box.js'
import {isInFlowBlock} from '../boxes/nodes.js'
import {connectArrows} from './arrows/connect-arrows.js'
import {constraintsFor} from './constraints.js'
import type {LayoutServices} from './context.js'
import {LayoutEngine} from './engine.js'
import {flowOf} from './flow.js'
import type {BoxFragment, Fragment} from './fragment.js'
import {positionOutOfFlow} from './positioning/position-out-of-flow.js'

/** Lays out a figure as the only child of a horizontal page as wide as the viewport, and of any height. */
export function layoutFigure(
  root: Box,
  services: LayoutServices,
  viewport: Size,
  height?: number
): BoxFragment {
  const engine = new LayoutEngine(services, viewport)
  const flow = flowOf(root.style)
  const page = flowOf({writingMode: 'horizontal-tb', direction: 'ltr'})
  const fillsLine = flow.isHorizontal && isInFlowBlock(root)
  const constraints = constraintsFor(flow, page, {
    available: {inline: viewport.width, block: height},
    auto: {inline: fillsLine ? 'normal' : 'fit-content', block: 'fit-content'}
  })
  const {fragment} = engine.layout(root, constraints)
  if (!hasPlaceholder(fragment)) return fragment
  return connectArrows(positionOutOfFlow(fragment, engine), engine)
}

/** Most figures have no out-of-flow box, and so no arrow either. */
function hasPlaceholder(fragment: Fragment): boolean {
  if (fragment.kind === 'text' || fragment.kind === 'placeholder') return fragment.kind !== 'text'
  return fragment.children.some((child) => hasPlaceholder(child.fragment))
}
