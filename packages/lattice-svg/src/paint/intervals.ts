export interface Interval {
  readonly from: number
  readonly to: number
}

/** What is left of an interval without the gaps, each widened by `margin` at both ends. */
export function subtract(whole: Interval, gaps: readonly Interval[], margin = 0): Interval[] {
  const pieces: Interval[] = []
  let from = whole.from
  for (const gap of gaps.toSorted((first, second) => first.from - second.from)) {
    const to = Math.min(gap.from - margin, whole.to)
    if (to > from) pieces.push({from, to})
    from = Math.max(from, gap.to + margin)
  }
  if (whole.to > from) pieces.push({from, to: whole.to})
  return pieces
}
