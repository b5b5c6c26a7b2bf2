// Cuts each box into one fragment for each page that it is on:
// https://drafts.csswg.org/css-break-3/#valdef-box-decoration-break-slice

import type {Side, Sides} from '../../base/geometry.js'
import type {BoxFragment, Fragment, Placed} from '../fragment.js'
import {isRowGroup, type Part, type Span, within} from './pieces.js'
import {shrinkFactor} from './shrinker.js'
import {TableSlicer} from './slice-table.js'
import {pagesOf, type Window} from './windows.js'

/** What a page shows of a part. */
export interface Slice {
  readonly page: number
  readonly x: number
  /** On the strip. */
  readonly top: number
  readonly fragment: Fragment
}

/** In the order of the pages. */
export function slicePart(part: Part, windows: readonly Window[], isBelowHeader = false): Slice[] {
  const {x, fragment} = part.placed
  if (!part.children || fragment.kind !== 'box') {
    return [{page: part.pieces[0]?.page ?? 0, x, top: part.top, fragment}]
  }
  const isBelow = isBelowHeader || part.header !== undefined
  const children = part.children.map((child) => slicePart(child, windows, isBelow))
  const [first, last] = pageRange(part, children, windows)
  const isWhole =
    first === last && children.every((own) => own.length === 1 && own[0]?.page === first)
  if (isWhole && (isAmong(part, windows[first]) || part.pieces.length > 0)) {
    return [{page: first, x, top: part.top, fragment}]
  }

  const byPage = windows.slice(first, last + 1).map((): Slice[] => [])
  for (const slice of children.flat()) byPage[slice.page - first]?.push(slice)
  const table = fragment.table && new TableSlicer(part, fragment.table, windows)
  return windows.slice(first, last + 1).map((window, index) => {
    const page = first + index
    const content = byPage[index] ?? []
    const header = page > first ? repeatedHeader(part, content, window, page) : undefined
    const hasHeadroom = part.header ? header !== undefined : !isBelowHeader
    const shown = {top: window.top - (hasHeadroom ? window.headroom : 0), bottom: window.bottom}
    const span = spanOn(part, shown, {isFirst: page === first, isLast: page === last})
    const cut = cutBox(part, fragment, span, header ? [header, ...content] : content)
    const sliced = table ? {...cut, table: table.slice(page, span, header)} : cut
    return {page, x, top: span.top, fragment: sliced}
  })
}

function isAmong(span: Span, window: Window | undefined): boolean {
  return window !== undefined && span.top >= window.top && span.bottom <= window.bottom
}

/** The pages of a box's edges and content. If it has neither, its place on the strip decides. */
function pageRange(
  part: Part,
  children: readonly (readonly Slice[])[],
  windows: readonly Window[]
): [number, number] {
  const pages = [...part.pieces, ...children.flat()].map(({page}) => page)
  if (pages.length === 0) return pagesOf(part, windows)
  return [
    pages.reduce((least, page) => Math.min(least, page)),
    pages.reduce((most, page) => Math.max(most, page))
  ]
}

function spanOn(part: Part, shown: Span, ends: {isFirst: boolean; isLast: boolean}): Span {
  const clamped = within(part, shown)
  const [topEdge, bottomEdge] = part.pieces
  const top = ends.isFirst && topEdge ? part.top : clamped.top
  const bottom = ends.isLast && bottomEdge ? part.bottom : clamped.bottom
  return {top, bottom: Math.max(top, bottom)}
}

function repeatedHeader(
  {header}: Part,
  content: readonly Slice[],
  window: Window,
  page: number
): Slice | undefined {
  if (!header || window.headroom < header.height) return undefined
  const {x, fragment} = header.part.placed
  const hasRows = content.some((slice) => isRowGroup({...slice, y: 0}))
  const isOwnPage = content.some((slice) => boxOf(slice.fragment) === boxOf(fragment))
  return hasRows && !isOwnPage ? {page, x, top: window.top - header.height, fragment} : undefined
}

function boxOf(fragment: Fragment): unknown {
  return fragment.kind === 'box' ? fragment.box : undefined
}

function cutBox(
  part: Part,
  whole: BoxFragment,
  span: Span,
  content: readonly Slice[]
): BoxFragment {
  const innerScale = part.scale * shrinkFactor(whole)
  const children = content.map(
    ({x, top, fragment}): Placed => ({x, y: (top - span.top) / innerScale, fragment})
  )
  const cutSides: Side[] = []
  if (span.top !== part.top) cutSides.push('top')
  if (span.bottom !== part.bottom) cutSides.push('bottom')
  const opened = (sides: Sides): Sides => ({
    ...sides,
    ...Object.fromEntries(cutSides.map((side) => [side, 0]))
  })
  return {
    ...whole,
    height: (span.bottom - span.top) / part.scale,
    border: opened(whole.border),
    padding: opened(whole.padding),
    holes: undefined,
    cutSides,
    uncut: {x: 0, y: (part.top - span.top) / part.scale, fragment: whole},
    children
  }
}
