// Cuts an inline formula at the places that its `data-pieces` lists. Shapes go to a piece by where
// they stand, so it does not matter how the drawing is grouped.

import type {Element} from 'hast'
import type {Matrix} from '../base/geometry.js'
import {IDENTITY, multiply} from '../base/matrix.js'
import {childElements} from '../markup/tree.js'
import type {Formula} from '../replaced/content.js'
import {parseTransform} from '../svg-import/read/transform.js'
import {parseViewBox} from '../svg-import/read/values.js'

/** A stretch of a formula within which no line ends. Sizes are in the units of its `viewBox`. */
interface Piece {
  readonly left: number
  readonly right: number
  readonly height: number
  readonly depth: number
  readonly endsInRelation: boolean
}

/** The pieces from `first` to `last`, both included. */
export interface PieceRange {
  readonly first: number
  readonly last: number
}

/** MathJax rounds places to a tenth of a unit, and those of pieces to a whole one. */
const ROUNDING = 2

const known = new WeakMap<Formula, FormulaPieces | undefined>()

/** Nothing for a formula that cannot be broken. */
export function piecesOf(formula: Formula): FormulaPieces | undefined {
  const {properties, data} = formula.svg
  const list = data && 'pieces' in data ? data.pieces : properties.dataPieces
  if (typeof list !== 'string' || formula.isDisplay) return undefined
  if (!known.has(formula)) {
    const width = parseViewBox(String(properties.viewBox))?.width
    const pieces = width ? parsePieces(list, width) : undefined
    known.set(formula, pieces && width ? new FormulaPieces(formula, pieces, width) : undefined)
  }
  return known.get(formula)
}

/** The attribute may come from anybody's HTML, so the pieces must be in order and within `width`. */
function parsePieces(value: string, width: number): Piece[] | undefined {
  const pieces: Piece[] = []
  for (const entry of value.split(',')) {
    const fields = entry.split(' ')
    const [left = 0, right = 0, height = 0, depth = 0] = fields.map(Number)
    const isInOrder = left >= (pieces.at(-1)?.right ?? 0) - ROUNDING && left < right
    if (!isInOrder || right > width + ROUNDING || !Number.isFinite(height + depth)) return undefined
    pieces.push({left, right, height, depth, endsInRelation: fields[4] === 'rel'})
  }
  return pieces
}

export class FormulaPieces {
  readonly count: number
  readonly #formula: Formula
  readonly #pieces: readonly Piece[]
  /** The pixels in one unit. */
  readonly #scale: number
  /** The piece whose line carries the TeX. The middle of a broken formula is on a long line. */
  readonly #middle: number
  #shapes: Map<number, Element[]> | undefined

  constructor(formula: Formula, pieces: readonly Piece[], width: number) {
    this.count = pieces.length
    this.#formula = formula
    this.#pieces = pieces
    this.#scale = formula.width / width
    this.#middle = this.#pieceAt(width / 2)
  }

  endsInRelation(index: number): boolean {
    return this.#at(index).endsInRelation
  }

  /** In pixels. */
  widthOf({first, last}: PieceRange): number {
    return (this.#at(last).right - this.#at(first).left) * this.#scale
  }

  /** The space between a piece and the one before it, in pixels. */
  gapBefore(index: number): number {
    return index === 0 ? 0 : (this.#at(index).left - this.#at(index - 1).right) * this.#scale
  }

  /** The formula that shows only these pieces. */
  part(range: PieceRange): Formula {
    const {first, last} = range
    const pieces = this.#pieces.slice(first, last + 1)
    const height = pieces.reduce((most, piece) => Math.max(most, piece.height), 1)
    const depth = pieces.reduce((most, piece) => Math.max(most, piece.depth), 0)
    const {left} = this.#at(first)
    const viewBox = [left, -height, this.#at(last).right - left, height + depth].join(' ')
    const {share: _share, svg, tex, ...rest} = this.#formula
    this.#shapes ??= this.#divide(svg, IDENTITY)
    const children = pieces.flatMap((_, index) => this.#shapes?.get(first + index) ?? [])
    return {
      ...rest,
      svg: {...svg, properties: {...svg.properties, viewBox}, children},
      tex: first <= this.#middle && this.#middle <= last ? tex : '',
      width: this.widthOf(range),
      height: (height + depth) * this.#scale,
      depth: depth * this.#scale
    }
  }

  #at(index: number): Piece {
    return this.#pieces[index] as Piece
  }

  /** Most of a gap counts to the piece after it, whose accents may reach into the gap. */
  #pieceAt(x: number): number {
    let [low, high] = [0, this.count - 1]
    while (low < high) {
      const middle = Math.ceil((low + high) / 2)
      const {left} = this.#at(middle)
      const start = left - 0.75 * (left - this.#at(middle - 1).right) - ROUNDING
      if (x >= start) low = middle
      else high = middle - 1
    }
    return low
  }

  /** The children of `parent` by piece. A group that spans several is copied for each. */
  #divide(parent: Element, outer: Matrix): Map<number, Element[]> {
    const byPiece = new Map<number, Element[]>()
    const add = (index: number, element: Element): void => {
      const elements = byPiece.get(index) ?? []
      elements.push(element)
      byPiece.set(index, elements)
    }
    for (const child of childElements(parent)) {
      const {tagName, properties} = child
      if (tagName === 'defs') continue
      const own = properties.transform ? parseTransform(String(properties.transform)) : undefined
      const matrix = own ? multiply(outer, own) : outer
      const inner = tagName === 'g' ? this.#divide(child, matrix) : undefined
      if (inner && inner.size > 1) {
        for (const [index, children] of inner) add(index, {...child, children})
      } else {
        const x = matrix[0] * (Number(properties.x ?? properties.x1) || 0) + matrix[4]
        add(inner?.keys().next().value ?? this.#pieceAt(x), child)
      }
    }
    return byPiece
  }
}
