import {inset, type Rectangle, type Side, type Size} from '../../base/geometry.js'
import type {PageOptions} from '../../base/page-options.js'
import {DEFAULT_MARGIN, oriented, PAPER_SIZES, parseMargin, parsePaper} from '../../base/paper.js'
import type {Report} from '../../base/problem.js'
import {resolveLength} from '../../style/model/length.js'
import type {PageStyle} from '../../style/sheets/page-rule.js'

export interface PageBox {
  readonly paper: Size
  /** What the margins leave. */
  readonly area: Rectangle
}

/** Shares of a side of the paper. */
const LEAST_AREA = 0.1
const FALLBACK_MARGIN = 0.1

export function resolvePageBox(options: PageOptions, style: PageStyle, report: Report): PageBox {
  const given = parsePaper(options.paper)
  const orientation = options.orientation ?? (given ? undefined : style.size?.orientation)
  const paper = oriented(given ?? style.size?.paper ?? PAPER_SIZES.a4, orientation)
  const fallback = Math.min(DEFAULT_MARGIN, FALLBACK_MARGIN * Math.min(paper.width, paper.height))
  const declared = (side: Side, basis: number): number => {
    const margin = style[side] ?? 'auto'
    return margin === 'auto' ? fallback : resolveLength(margin, basis)
  }
  const margin = parseMargin(options.margin) ?? {
    top: declared('top', paper.height),
    right: declared('right', paper.width),
    bottom: declared('bottom', paper.height),
    left: declared('left', paper.width)
  }

  const sheet = {x: 0, y: 0, ...paper}
  const area = inset(sheet, margin)
  if (area.width >= LEAST_AREA * paper.width && area.height >= LEAST_AREA * paper.height) {
    return {paper, area}
  }
  const reason = 'Skipped the margins of the page, as they leave too little of the paper'
  report({ruleId: 'invalid-page', reason, place: undefined})
  const sides = {top: fallback, right: fallback, bottom: fallback, left: fallback}
  return {paper, area: inset(sheet, sides)}
}
