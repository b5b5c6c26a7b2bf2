// https://drafts.csswg.org/css-flexbox-1/#main-sizing
import {clamp, snap, sumOf} from '../sizing/units.js'
import type {FlexContainer} from './container.js'
import type {FlexItem} from './items.js'

export function collectLines(
  {isMultiLine, mainGap}: FlexContainer,
  items: readonly FlexItem[],
  limit: number
): (readonly FlexItem[])[] {
  if (!isMultiLine) return items.length > 0 ? [items] : []
  const lines: FlexItem[][] = []
  let used = 0
  for (const item of items) {
    const outer = item.hypotheticalSize + item.mainMargins
    const line = lines.at(-1)
    if (line && used + mainGap + outer <= limit) {
      line.push(item)
      used += mainGap + outer
    } else {
      lines.push([item])
      used = outer
    }
  }
  return lines
}

export function hypotheticalLineSize(items: readonly FlexItem[], gap: number): number {
  return sumOf(items, (item) => item.hypotheticalSize + item.mainMargins) + gap * (items.length - 1)
}

export interface FlexedItem {
  readonly item: FlexItem
  mainSize: number
}

/** https://drafts.csswg.org/css-flexbox-1/#resolve-flexible-lengths */
export function resolveFlexibleLengths(
  items: readonly FlexItem[],
  mainSize: number,
  gap: number
): FlexedItem[] {
  const grows = hypotheticalLineSize(items, gap) < mainSize
  const factorOf = ({item: {frame}}: FlexedItem): number =>
    grows ? frame.style.flexGrow : frame.style.flexShrink
  const weightOf = (flexed: FlexedItem): number => {
    const {baseSize, frame, ownMain} = flexed.item
    return factorOf(flexed) * (grows ? 1 : baseSize - frame.edges[ownMain])
  }
  const all = items.map((item) => ({item, mainSize: item.hypotheticalSize}))
  let unfrozen = all.filter((flexed) => {
    const {baseSize, hypotheticalSize} = flexed.item
    return (
      factorOf(flexed) > 0 && (grows ? baseSize <= hypotheticalSize : baseSize >= hypotheticalSize)
    )
  })
  let initialFreeSpace: number | undefined
  while (unfrozen.length > 0) {
    for (const flexed of unfrozen) flexed.mainSize = flexed.item.baseSize
    const remaining =
      mainSize -
      gap * (all.length - 1) -
      sumOf(all, (flexed) => flexed.mainSize + flexed.item.mainMargins)
    initialFreeSpace ??= remaining
    const factors = sumOf(unfrozen, factorOf)
    const partial = initialFreeSpace * factors
    const freeSpace = factors < 1 && Math.abs(partial) < Math.abs(remaining) ? partial : remaining
    unfrozen = flexOnce(unfrozen, grows ? Math.max(0, freeSpace) : Math.min(0, freeSpace), weightOf)
  }
  return all
}

/** Shares the free space, fixes violations of the limits, and returns the items that stay unfrozen. */
function flexOnce(
  unfrozen: readonly FlexedItem[],
  freeSpace: number,
  weightOf: (flexed: FlexedItem) => number
): FlexedItem[] {
  let rest = freeSpace
  let weights = sumOf(unfrozen, weightOf)
  const violations = unfrozen.map((flexed) => {
    const weight = weightOf(flexed)
    const share = weight > 0 ? snap((rest * weight) / weights) : 0
    rest -= share
    weights -= weight
    flexed.mainSize = clamp(flexed.item.baseSize + share, flexed.item.range)
    return flexed.mainSize - flexed.item.baseSize - share
  })
  const total = Math.sign(sumOf(violations, (violation) => violation))
  return total === 0
    ? []
    : unfrozen.filter((_, index) => Math.sign(violations[index] ?? 0) !== total)
}
