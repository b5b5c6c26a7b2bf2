// The document as one tall strip of pieces that no break may cross, and how firmly each holds on to
// the one before it.

import type {Report} from '../../base/problem.js'
import type {BoxFragment, Placed} from '../fragment.js'
import {
  breakBetween,
  clipsContent,
  hasVisibleEdges,
  holdsArrows,
  isHeading,
  isInFlow,
  isUnbreakable,
  TOLERANCE,
  verticalTransform
} from './break-rules.js'
import {shrinkFactor} from './shrinker.js'

/** Where a run of pieces is taller than a page, its weakest bonds give way first. */
export const BOND = {forced: -1, none: 0, row: 1, inside: 2, lines: 3, between: 4, attached: 5}

export interface Span {
  readonly top: number
  readonly bottom: number
}

/** A line, a picture, or the top or bottom edge of a box. */
export interface Piece extends Span {
  /** The height of the table header that is repeated above it, should it start a page. */
  readonly headroom: number
  /** With the piece before it. */
  bond: number
  page: number
}

/** A fragment and its place on the strip. */
export interface Part extends Span {
  readonly placed: Placed
  /** The strip's units for each of the fragment's own. */
  readonly scale: number
  /** One piece if it is unbreakable. Otherwise, the pieces of its top and bottom edges. */
  readonly pieces: Piece[]
  /** Left out if it is not to be broken. */
  readonly children?: Part[]
  header?: {readonly part: Part; readonly height: number}
}

export interface Strip {
  readonly root: Part
  readonly pieces: readonly Piece[]
  readonly forcedBreaks: readonly number[]
}

interface Surroundings {
  readonly top: number
  readonly scale: number
  readonly visible: Span
  readonly headroom: number
}

/** Shares of a page's height. */
const TALLEST_KEPT_ITEM = 2 / 3
const TALLEST_HEADER = 1 / 4
const FARTHEST_EDGE = 1 / 4

export function collectPieces(root: Placed, pageHeight: number, report: Report): Strip {
  const collector = new Collector(pageHeight, report)
  const visible = {top: 0, bottom: Number.POSITIVE_INFINITY}
  const part = collector.collect(root, {top: 0, scale: 1, visible, headroom: 0})
  return {root: part, pieces: collector.pieces, forcedBreaks: collector.forcedBreaks}
}

class Collector {
  readonly pieces: Piece[] = []
  readonly forcedBreaks: number[] = []

  constructor(
    private readonly pageHeight: number,
    private readonly report: Report
  ) {}

  collect(placed: Placed, around: Surroundings): Part {
    const {fragment} = placed
    const {scale} = around
    const top = around.top + placed.y * scale
    const own = {placed, scale, top, bottom: top + fragment.height * scale}
    if (fragment.kind !== 'box' || isUnbreakable(fragment, this.pageHeight / scale)) {
      return {...own, pieces: [this.#add(this.#drawnSpan(own), around)]}
    }
    if (holdsArrows(fragment)) {
      const reason = 'This is too tall for one page, so an arrow that leaves its page is cut off'
      this.report({ruleId: 'cut-by-page', reason, place: fragment.box.element.position})
    }
    const part: Part = {...own, pieces: [], children: []}
    const first = this.pieces.length
    this.#collectBox(part, fragment, around)
    this.#bind(first + 1, this.pieces.length, this.#bondWithin(fragment, own.bottom - top))
    return part
  }

  /** A transform that makes a box taller than a page is left to overflow. */
  #drawnSpan({placed: {fragment}, scale, top, bottom}: Omit<Part, 'pieces'>): Span {
    const matrix = fragment.kind === 'box' ? verticalTransform(fragment) : undefined
    if (!matrix) return {top, bottom}
    const [, b, , d, , f] = matrix
    const [across, down] = [b * fragment.width, d * fragment.height]
    const start = top + scale * (f + Math.min(0, across) + Math.min(0, down))
    const height = scale * (Math.abs(across) + Math.abs(down))
    return height <= this.pageHeight ? {top: start, bottom: start + height} : {top, bottom}
  }

  #collectBox(part: Part, fragment: BoxFragment, around: Surroundings): void {
    const {top, bottom, scale} = part
    const {border, padding, height} = fragment
    const hasEdges = hasVisibleEdges(fragment)
    const thickness = (side: 'top' | 'bottom'): number =>
      scale * Math.min(height, Math.max(1, border[side] + padding[side]), this.pageHeight / 8)

    const first = this.pieces.length
    if (hasEdges) part.pieces.push(this.#add({top, bottom: top + thickness('top')}, around))
    this.#collectChildren(part, fragment, {
      top,
      scale: scale * shrinkFactor(fragment),
      visible: clipsContent(fragment, 'Y') ? within(part, around.visible) : around.visible,
      headroom: around.headroom
    })
    if (!hasEdges) return
    part.pieces.push(this.#add({top: bottom - thickness('bottom'), bottom}, around))
    this.#attachIfNear(first + 1)
    this.#attachIfNear(this.pieces.length - 1)
  }

  #collectChildren(part: Part, parent: BoxFragment, inner: Surroundings): void {
    const lines: number[] = []
    let around = inner
    let previous: Part | undefined
    let bond = BOND.none
    let waiting = this.pieces.length
    for (const placed of parent.children) {
      const {fragment} = placed
      if (previous && isInFlow(fragment) && this.#isHeader(previous, placed, around)) {
        part.header = {part: previous, height: (placed.y - previous.placed.y) * around.scale}
        around = {...around, headroom: part.header.height}
      }
      const index = this.pieces.length
      const child = this.collect(placed, around)
      part.children?.push(child)
      if (fragment.kind === 'line') lines.push(index)
      if (previous && isInFlow(fragment)) {
        const own = this.#bondBetween(previous, child)
        if (bond !== BOND.forced) bond = own === BOND.forced ? own : Math.max(bond, own)
      }
      if (isInFlow(fragment)) previous = child
      // A bond waits for the next piece in the flow, past empty boxes, floats and markers.
      if (isInFlow(fragment) && this.pieces.length > index) {
        this.#bind(bond === BOND.forced ? index : waiting, index + 1, bond)
        bond = BOND.none
        waiting = this.pieces.length
      } else if (fragment.kind === 'box' && fragment.box.role === 'marker') {
        bond = BOND.attached
        waiting = this.pieces.length
      }
    }
    this.#bindLines(lines, parent)
  }

  #isHeader({placed, top, bottom}: Part, next: Placed, {headroom}: Surroundings): boolean {
    const isShort = bottom - top <= TALLEST_HEADER * this.pageHeight
    return displayOf(placed) === 'table-header-group' && isRowGroup(next) && isShort && !headroom
  }

  #bondBetween(previous: Part, next: Part): number {
    const wanted = breakBetween(previous.placed.fragment, next.placed.fragment)
    if (wanted === 'page') {
      const isBeside = next.top <= previous.top + TOLERANCE
      this.forcedBreaks.push(isBeside ? next.top : Math.max(previous.bottom, next.top))
      return BOND.forced
    }
    if (next.top < previous.bottom - TOLERANCE) return BOND.none
    const displays = [displayOf(previous.placed), displayOf(next.placed)]
    const isKept = displays[0] === 'table-header-group' || displays.includes('table-caption')
    return wanted === 'avoid' || isKept ? BOND.between : BOND.none
  }

  #bondWithin(fragment: BoxFragment, height: number): number {
    const {breakInside, display} = fragment.box.style
    if (height > this.pageHeight + TOLERANCE) return BOND.none
    if (isHeading(fragment) || display === 'table-header-group') return BOND.between
    if (breakInside === 'avoid') return BOND.inside
    const isShortItem = fragment.isItem && height <= TALLEST_KEPT_ITEM * this.pageHeight
    return isShortItem || display === 'table-row' ? BOND.row : BOND.none
  }

  /** `lines` holds the index of each line's piece. */
  #bindLines(lines: readonly number[], {box: {style}}: BoxFragment): void {
    for (const [before, index] of lines.entries()) {
      const previous = lines[before - 1]
      const isKept = before < style.orphans || lines.length - before < style.widows
      if (previous !== undefined && isKept) this.#bind(previous + 1, index + 1, BOND.lines)
    }
  }

  #attachIfNear(index: number): void {
    const [previous, piece] = [this.pieces[index - 1], this.pieces[index]]
    if (!previous || !piece || piece.top - previous.bottom > FARTHEST_EDGE * this.pageHeight) return
    this.#bind(index, index + 1, BOND.attached)
  }

  #bind(start: number, end: number, bond: number): void {
    if (bond === BOND.none) return
    for (const piece of this.pieces.slice(start, end)) {
      if (piece.bond === BOND.forced) continue
      piece.bond = bond === BOND.forced ? bond : Math.max(piece.bond, bond)
    }
  }

  #add(span: Span, {visible, headroom}: Surroundings): Piece {
    const {top, bottom} = within(span, visible)
    const piece = {top, bottom, headroom, bond: BOND.none, page: 0}
    this.pieces.push(piece)
    return piece
  }
}

export function within({top, bottom}: Span, outer: Span): Span {
  const clamp = (offset: number): number => Math.min(Math.max(offset, outer.top), outer.bottom)
  return {top: clamp(top), bottom: clamp(bottom)}
}

function displayOf({fragment}: Placed): string | undefined {
  return fragment.kind === 'box' ? fragment.box.style.display : undefined
}

export function isRowGroup(placed: Placed): boolean {
  const display = displayOf(placed)
  return display === 'table-row-group' || display === 'table-footer-group'
}
