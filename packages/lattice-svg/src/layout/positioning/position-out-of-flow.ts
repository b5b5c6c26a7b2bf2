// Out-of-flow boxes change nothing else, so they are laid out last, in one walk from the root.
import {inset, type Point, type Rectangle, union} from '../../base/geometry.js'
import type {BoxBase} from '../../boxes/box.js'
import {containsAbsolute, containsFixed} from '../../style/effects.js'
import type {LayoutContext} from '../context.js'
import {flowOf} from '../flow.js'
import type {BoxFragment, Fragment, LineFragment, Placed, PlaceholderFragment} from '../fragment.js'
import {layoutAbsolute} from './absolute.js'

/** A box that contains out-of-flow descendants, in the root's coordinates. */
interface Container {
  readonly fragment: BoxFragment
  readonly origin: Point
  paddingBox(): Rectangle
}

interface Walk {
  readonly context: LayoutContext
  readonly absolute: Container
  readonly fixed: Container
  /** The nearest box that is not inline, whose lines hold the parts of an inline container. */
  readonly block: Placed<BoxFragment>
}

/** Replaces every placeholder by its box's fragment. The root stands in for the viewport. */
export function positionOutOfFlow(root: BoxFragment, context: LayoutContext): BoxFragment {
  const block = {x: 0, y: 0, fragment: root}
  const container = containerOf(block, block)
  return resolveWithin(block, {context, absolute: container, fixed: container, block})
}

/** `parent` is placed in the root's coordinates. Fragments without a placeholder are shared. */
function resolveWithin<Kind extends BoxFragment | LineFragment>(
  parent: Placed<Kind>,
  outer: Walk
): Kind {
  const {fragment} = parent
  const walk =
    fragment.kind === 'box' ? enterBox({x: parent.x, y: parent.y, fragment}, outer) : outer
  let children: Placed[] | undefined
  for (const [index, child] of fragment.children.entries()) {
    const resolved = resolveChild(child, parent, walk)
    if (resolved === child) continue
    children ??= [...fragment.children]
    children[index] = resolved
  }
  return children ? {...fragment, children} : fragment
}

function enterBox(box: Placed<BoxFragment>, walk: Walk): Walk {
  const {style} = box.fragment.box
  const isInline = box.fragment.level === 'inline'
  const block = isInline ? walk.block : box
  if (!containsAbsolute(style, isInline)) return {...walk, block}
  const absolute = containerOf(box, block)
  return {...walk, block, absolute, fixed: containsFixed(style, isInline) ? absolute : walk.fixed}
}

function resolveChild(child: Placed, parent: Placed, walk: Walk): Placed {
  const {fragment} = child
  if (fragment.kind === 'text') return child
  const x = parent.x + child.x
  const y = parent.y + child.y
  if (fragment.kind !== 'placeholder') {
    const resolved = resolveWithin({x, y, fragment}, walk)
    return resolved === fragment ? child : {...child, fragment: resolved}
  }
  const placed = layoutPlaceholder({x, y, fragment}, parent.fragment, walk)
  return {x: placed.x - parent.x, y: placed.y - parent.y, fragment: resolveWithin(placed, walk)}
}

function layoutPlaceholder(
  {x, y, fragment}: Placed<PlaceholderFragment>,
  parent: Fragment,
  walk: Walk
): Placed<BoxFragment> {
  const container = fragment.box.style.position === 'fixed' ? walk.fixed : walk.absolute
  const {grid, box} = container.fragment
  const gridArea =
    grid && containsAbsolute(box.style, false)
      ? moveBy(grid.areaOf(fragment.box), container.origin)
      : undefined
  const staticArea =
    gridArea && parent === container.fragment
      ? gridArea
      : {x, y, width: fragment.width, height: fragment.height}
  const area = gridArea ?? container.paddingBox()
  return layoutAbsolute(fragment, {area, flow: flowOf(box.style), staticArea}, walk.context)
}

function moveBy(rectangle: Rectangle, {x, y}: Point): Rectangle {
  return {...rectangle, x: rectangle.x + x, y: rectangle.y + y}
}

function paddingBoxOf({x, y, fragment}: Placed<BoxFragment>): Rectangle {
  return inset({x, y, width: fragment.width, height: fragment.height}, fragment.border)
}

function containerOf(box: Placed<BoxFragment>, block: Placed<BoxFragment>): Container {
  const {fragment} = box
  const paddingBox = (): Rectangle =>
    fragment.level === 'inline' ? inlinePaddingBox(box, block) : paddingBoxOf(box)
  return {fragment, origin: box, paddingBox}
}

/** From the start of an inline box's first fragment to the end of its last. */
function inlinePaddingBox(inline: Placed<BoxFragment>, block: Placed<BoxFragment>): Rectangle {
  const parts = [...partsOf(inline.fragment.box, block)].map(paddingBoxOf)
  const first = parts[0] ?? paddingBoxOf(inline)
  const last = parts.at(-1) ?? first
  const bounds = union(first, last)
  const {isHorizontal, inlineStart} = flowOf(inline.fragment.box.style)
  const [position, size] = isHorizontal ? (['x', 'width'] as const) : (['y', 'height'] as const)
  const runsForward = inlineStart === 'left' || inlineStart === 'top'
  const [low, high] = runsForward ? [first, last] : [last, first]
  const length = Math.max(0, high[position] + high[size] - low[position])
  return {
    ...bounds,
    [position]: runsForward ? low[position] : high[position] + high[size] - length,
    [size]: length
  }
}

function* partsOf(
  box: BoxBase,
  parent: Placed<BoxFragment | LineFragment>
): Generator<Placed<BoxFragment>> {
  for (const {x, y, fragment} of parent.fragment.children) {
    const origin = {x: parent.x + x, y: parent.y + y}
    if (fragment.kind === 'box' && fragment.box === box) yield {...origin, fragment}
    else if (fragment.kind === 'line' || (fragment.kind === 'box' && fragment.level === 'inline'))
      yield* partsOf(box, {...origin, fragment})
  }
}
