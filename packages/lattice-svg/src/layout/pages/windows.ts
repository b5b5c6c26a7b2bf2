// Chooses the stretch of the strip that each page shows. Columns side by side may have no height at
// which all can be cut. Then what lies across the cut goes to the next page, which starts that much
// earlier: windows may overlap, but each piece belongs to one.

import type {Report} from '../../base/problem.js'
import {TOLERANCE} from './break-rules.js'
import {BOND, type Piece, type Span, type Strip} from './pieces.js'

export interface Window extends Span {
  /** The room above it for a table's header. */
  readonly headroom: number
}

/** Pieces that share a page. */
interface Run extends Span {
  readonly headroom: number
  readonly pieces: readonly Piece[]
}

/** Shares of a page's height: the widest gap that counts as a margin, and the price of a straight cut. */
const WIDEST_MARGIN = 1 / 4
const MOST_WASTE = 1 / 4
const MOST_EMPTY_PAGES = 100

/** Also sets the page of each piece. */
export function chooseWindows(strip: Strip, pageHeight: number, report: Report): Window[] {
  const runs = toRuns(strip.pieces, BOND.row, pageHeight)
  const queue = new RunQueue(runs)
  const forced = strip.forcedBreaks.toSorted((first, second) => second - first)
  const windows: Window[] = []
  let top = 0
  let emptyPages = 0
  for (let first = queue.peek(); first; first = queue.peek()) {
    const fits = first.bottom - first.top + first.headroom <= pageHeight + TOLERANCE
    const headroom = fits ? first.headroom : 0
    const isNear = first.top - top <= WIDEST_MARGIN * pageHeight
    if (isNear && first.bottom > top + pageHeight - headroom + TOLERANCE) top = first.top
    const limit = top + pageHeight - headroom

    while ((forced.at(-1) ?? Number.POSITIVE_INFINITY) < leastCut(first, limit)) forced.pop()
    const isForced = (forced.at(-1) ?? Number.POSITIVE_INFINITY) <= limit + TOLERANCE
    const candidates = queue.takeAbove(limit)
    const cut = (isForced ? forced.pop() : undefined) ?? chooseCut(candidates, limit, pageHeight)
    const isShown = (run: Run): boolean =>
      (run === first && first.top <= top) || (run.top < cut && run.bottom <= cut + TOLERANCE)
    const shown = candidates.filter(isShown)
    for (const {pieces} of shown) for (const piece of pieces) piece.page = windows.length
    queue.putBack(candidates.filter((run) => !isShown(run)))
    windows.push({top, bottom: cut, headroom})

    emptyPages = shown.length > 0 ? 0 : emptyPages + 1
    const next = queue.peek()?.top ?? cut
    const isMargin = !isForced && next - cut <= WIDEST_MARGIN * pageHeight
    top = isMargin || emptyPages >= MOST_EMPTY_PAGES ? next : Math.min(next, cut)
    if (emptyPages === MOST_EMPTY_PAGES) {
      const reason = `Left out empty pages, past the limit of ${MOST_EMPTY_PAGES} in a row`
      report({ruleId: 'empty-pages', reason, place: undefined})
    }
  }
  return windows.length > 0 ? windows : [{top: 0, bottom: pageHeight, headroom: 0}]
}

/** A forced break counts only once the page has something on it. */
function leastCut(first: Run, limit: number): number {
  return Math.min(limit, Math.max(first.top + TOLERANCE, first.bottom - TOLERANCE))
}

function toRuns(pieces: readonly Piece[], leastBond: number, pageHeight: number): Run[] {
  const groups: Piece[][] = []
  for (const piece of pieces) {
    const group = piece.bond >= leastBond ? groups.at(-1) : undefined
    if (group) group.push(piece)
    else groups.push([piece])
  }
  return groups.flatMap((group) => {
    const top = group.reduce((least, piece) => Math.min(least, piece.top), Number.MAX_VALUE)
    const bottom = group.reduce((most, piece) => Math.max(most, piece.bottom), 0)
    const headroom = group[0]?.headroom ?? 0
    const fits = bottom - top + headroom <= pageHeight + TOLERANCE
    if (fits || group.length === 1) return {top, bottom, headroom, pieces: group}
    return toRuns(group, leastBond + 1, pageHeight)
  })
}

/** `runs` are those that start above the limit, from the top down. */
function chooseCut(runs: readonly Run[], limit: number, pageHeight: number): number {
  const crosses = (run: Run, cut: number): boolean =>
    run.top < cut - TOLERANCE && run.bottom > cut + TOLERANCE
  const ragged = runs.find((run) => run.bottom > limit + TOLERANCE)?.top ?? limit
  const straight = runs.reduceRight((cut, run) => (crosses(run, cut) ? run.top : cut), ragged)
  const [first] = runs
  const showsFirst = (cut: number): boolean =>
    first !== undefined && first.top < cut && first.bottom <= cut + TOLERANCE
  if (showsFirst(straight) && ragged - straight <= MOST_WASTE * pageHeight) return straight
  return showsFirst(ragged) ? ragged : limit
}

/** The runs that have no page yet, from the top down. */
class RunQueue {
  readonly #reversed: Run[]

  constructor(runs: readonly Run[]) {
    this.#reversed = runs.toSorted((first, second) => first.top - second.top).reverse()
  }

  peek(): Run | undefined {
    return this.#reversed.at(-1)
  }

  takeAbove(limit: number): Run[] {
    const index = this.#reversed.findLastIndex(({top}) => top >= limit)
    return this.#reversed.splice(index + 1).reverse()
  }

  putBack(runs: readonly Run[]): void {
    for (const run of runs.toReversed()) this.#reversed.push(run)
  }
}

/** The first and the last page that show some of a span, or that come nearest. */
export function pagesOf({top, bottom}: Span, windows: readonly Window[]): [number, number] {
  let first = 0
  for (let end = windows.length - 1; first < end; ) {
    const middle = (first + end) >> 1
    if ((windows[middle]?.bottom ?? 0) > top + TOLERANCE) end = middle
    else first = middle + 1
  }
  let last = first
  while ((windows[last + 1]?.top ?? Number.POSITIVE_INFINITY) < bottom - TOLERANCE) last++
  return [first, last]
}
