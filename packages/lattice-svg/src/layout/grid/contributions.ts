// What an item asks of its tracks: https://drafts.csswg.org/css-grid-2/#algo-single-span-items
import type {Frame, LayoutResult} from '../context.js'
import {type Axis, mapAxis, sumSides, toLogicalSize} from '../flow.js'
import type {IntrinsicSizes} from '../intrinsic-sizes.js'
import {resolveInlineSize} from '../sizing/box-size.js'
import {contribution, layoutFrame} from '../sizing/contribution.js'
import {
  isContentKeyword,
  isPercentage,
  isScrollContainer,
  minimumSize,
  preferredSize,
  sizeRange
} from '../sizing/properties.js'
import {sumOf} from '../sizing/units.js'
import type {ItemContributor} from './contributors.js'
import type {SizingItem} from './intrinsic-tracks.js'
import {itemBaselineContext, itemFrame} from './item-frame.js'
import {isFlexible, type Track} from './track-functions.js'

/** Lays out an item while an axis is sized. With no limit to its lines, it does not wrap. */
export function measuringLayout(frame: Frame): LayoutResult {
  const {box, constraints, context} = frame
  if (constraints.available.inline !== undefined || box.kind === 'replaced')
    return layoutFrame(frame)
  const fixed = {...constraints.fixed, inline: contribution(frame, frame.flow).max}
  return context.layout(box, {...constraints, fixed})
}

export function sizingItem(
  {source, extraMargin}: ItemContributor,
  tracks: readonly Track[],
  gap: number,
  baselineShim: number
): SizingItem {
  const extra = extraMargin.start + extraMargin.end + baselineShim

  const frame = itemFrame(source.grid, source.item, source.axis)
  const axis = mapAxis(source.axis, source.grid.frame.flow, frame.flow)
  const outside = extra + sumSides(frame.margin, frame.flow, axis)
  let known: IntrinsicSizes | undefined
  const sizes = (): IntrinsicSizes => {
    known ??= contentContributions(frame, axis)
    return known
  }
  // Chromium measures the lines of an item that aligns a baseline along them at their shortest.
  const longest = itemBaselineContext(source.grid, source.item, source.axis) ? 'min' : 'max'
  return {
    tracks,
    minimum: (): number =>
      outside +
      minimumContribution(frame, axis, sizes, {tracks, limit: fixedLimit(tracks, gap) - outside}),
    minContent: (): number => outside + sizes().min,
    maxContent: (): number => outside + sizes()[longest]
  }
}

/** `axis` is the item's own. */
function contentContributions(frame: Frame, axis: Axis): IntrinsicSizes {
  if (axis === 'inline') return contribution(frame, frame.flow)
  const size = toLogicalSize(measuringLayout(frame).fragment, frame.flow).block
  return {min: size, max: size}
}

/** The most that the tracks can come to, if they all have a fixed maximum. */
function fixedLimit(tracks: readonly Track[], gap: number): number {
  const breadthOf = ({max}: Track): number =>
    typeof max === 'number' ? max : Number.POSITIVE_INFINITY
  return sumOf(tracks, breadthOf) + gap * (tracks.length - 1)
}

/** https://drafts.csswg.org/css-grid-2/#min-size-auto */
function minimumContribution(
  frame: Frame,
  axis: Axis,
  sizes: () => IntrinsicSizes,
  {tracks, limit}: {tracks: readonly Track[]; limit: number}
): number {
  const preferred = preferredSize(frame, axis)
  const behavesAsAuto =
    preferred === 'auto' ||
    preferred === 'stretch' ||
    preferred === 'fit-content' ||
    isPercentage(preferred)
  if (!behavesAsAuto) return sizes().min

  const minimum = minimumSize(frame, axis)
  if (isContentKeyword(minimum)) {
    return axis === 'inline'
      ? (resolveInlineSize(frame, minimum === 'fit-content' ? 'min-content' : minimum) ?? 0)
      : sizes().min
  }
  const isContentBased =
    minimum === 'auto' &&
    !isScrollContainer(frame.style) &&
    tracks.some(({min}) => min === 'auto') &&
    (tracks.length === 1 || !tracks.some(isFlexible))
  if (!isContentBased) return sizeRange(frame, axis).min
  return Math.max(frame.edges[axis], Math.min(sizes().min, limit))
}
