// https://drafts.csswg.org/css-flexbox-1/#intrinsic-sizes
import {type ItemContainer, isOutOfFlow} from '../../boxes/box.js'
import type {Frame} from '../context.js'
import type {IntrinsicSizes} from '../intrinsic-sizes.js'
import {definiteContentBlockSize} from '../sizing/box-size.js'
import {contribution, outerContribution} from '../sizing/contribution.js'
import {sizeRange} from '../sizing/properties.js'
import {maxOf, sumOf} from '../sizing/units.js'
import {type FlexContainer, flexContainer} from './container.js'
import {type FlexItem, flexItems, itemOffer} from './items.js'
import {flexLines, linesCrossSize} from './layout-flex.js'

export function measureFlex(frame: Frame<ItemContainer>): IntrinsicSizes {
  const container = flexContainer(frame, {
    inline: undefined,
    block: definiteContentBlockSize(frame, undefined)
  })
  return container.main === 'inline' ? measureRow(container) : measureColumn(container)
}

function measureRow(container: FlexContainer): IntrinsicSizes {
  const items = flexItems(container).map((item) => ({
    item,
    sizes: contribution(item.frame, container.frame.flow)
  }))
  const gaps = container.mainGap * Math.max(0, items.length - 1)
  const total = (key: keyof IntrinsicSizes): number =>
    gaps + sumOf(items, ({item, sizes}) => reachableSize(item, sizes[key]) + item.mainMargins)
  const min = container.isMultiLine
    ? maxOf(items, ({item, sizes}) => sizes.min + item.mainMargins)
    : Math.max(0, total('min'))
  return {min, max: Math.max(min, total('max'))}
}

/** An item that cannot flex from its basis towards its contribution stays where it is. */
function reachableSize(
  {frame: {style}, baseSize, hasDefiniteBasis, hypotheticalSize}: FlexItem,
  size: number
): number {
  const isStuck =
    (style.flexShrink === 0 && baseSize > size) || (style.flexGrow === 0 && baseSize < size)
  return isStuck && hasDefiniteBasis ? hypotheticalSize : size
}

function measureColumn(container: FlexContainer): IntrinsicSizes {
  const {frame, space} = container
  const sizes = frame.box.children
    .filter((box) => !isOutOfFlow(box.style))
    .map((box) => outerContribution(frame, box, itemOffer(container, box)))
  const min = maxOf(sizes, (item) => item.min)
  const max = maxOf(sizes, (item) => item.max)
  if (!container.isMultiLine) return {min, max}
  const limit = sizeRange(frame, 'block').max - frame.edges.block
  const {lines} = flexLines(
    {...container, space: {...space, inline: max}},
    (content) => space.block ?? Math.min(content, limit)
  )
  if (lines.length <= 1) return {min, max}
  return {min, max: Math.max(max, linesCrossSize(lines, container.crossGap))}
}
