// A formula that is too long for a line of its own is broken at its operators. While a line's end
// is sought, each stretch of the formula is an item. Those that share a line then become one box.

import type {Box, ReplacedBox} from '../../../boxes/box.js'
import {type FormulaPieces, type PieceRange, piecesOf} from '../../../math/pieces.js'
import type {ComputedStyle} from '../../../style/computed-style.js'
import {borderOf, marginOf, paddingOf} from '../../sizing/edges.js'
import {formulaOf, type Item, Opportunity, type Paragraph, wraps} from '../paragraph/items.js'
import {attachedSize} from './attached-size.js'
import {type BreakingContext, FIT_TOLERANCE, type Line, type LineItem} from './line.js'

/** The sides at which a formula starts and ends. It runs from left to right in any paragraph. */
const SIDES = {
  horizontal: ['left', 'right'],
  downwards: ['top', 'bottom'],
  upwards: ['bottom', 'top']
} as const

const WITHOUT_EDGE = {
  left: {marginLeft: 0, borderLeftWidth: 0, paddingLeft: 0},
  right: {marginRight: 0, borderRightWidth: 0, paddingRight: 0},
  top: {marginTop: 0, borderTopWidth: 0, paddingTop: 0},
  bottom: {marginBottom: 0, borderBottomWidth: 0, paddingBottom: 0}
}

/** The room that the things at the two ends of a formula take. */
interface Ends {
  readonly start: number
  readonly end: number
}

interface LongFormula {
  readonly box: ReplacedBox
  readonly pieces: FormulaPieces
  /** Its own margins, borders and padding. */
  readonly edges: Ends
  /** What cannot be parted from it, such as punctuation. */
  readonly attached: Ends
}

interface Stretch extends PieceRange {
  readonly formula: LongFormula
}

export class LongFormulas {
  /** What to break lines with: its paragraph has the stretches in place of the long formulas. */
  readonly context: BreakingContext
  readonly #whole: BreakingContext
  readonly #lineSize: number
  readonly #stretches = new Map<Box, Stretch>()

  constructor(whole: BreakingContext, lineSize: number) {
    this.#whole = whole
    this.#lineSize = lineSize
    const paragraph = this.#divideParagraph()
    const atomicSize = (box: Box): number => this.#sizeOf(box)
    this.context = paragraph === whole.paragraph ? whole : {...whole, paragraph, atomicSize}
  }

  /** The line with one box for all that it holds of each long formula. */
  join(line: Line): Line {
    if (this.#stretches.size === 0) return line
    const items: LineItem[] = []
    let {size} = line
    let first: number | undefined
    for (const [index, part] of line.items.entries()) {
      const stretch = this.#stretchOf(part)
      if (!stretch) {
        items.push(part)
        continue
      }
      size -= part.size
      first ??= stretch.first
      if (this.#stretchOf(line.items[index + 1])?.formula === stretch.formula) continue
      const box = this.#partBox({...stretch, first})
      const joined = {...part, item: withBox(part.item, box), size: this.#whole.atomicSize(box)}
      items.push(joined)
      size += joined.size
      first = undefined
    }
    return {...line, items, size}
  }

  #stretchOf(part: LineItem | undefined): Stretch | undefined {
    return part?.item.kind === 'atomic' ? this.#stretches.get(part.item.box) : undefined
  }

  #divideParagraph(): Paragraph {
    const {paragraph} = this.#whole
    const replacements = new Map<Item, Box[]>()
    for (const [index, item] of paragraph.items.entries()) {
      const boxes = item.kind === 'atomic' ? this.#replacementsOf(item, index) : undefined
      if (boxes) replacements.set(item, boxes)
    }
    if (replacements.size === 0) return paragraph
    const items: Item[] = []
    const beforeItem: number[] = []
    for (const [index, item] of paragraph.items.entries()) {
      const own = paragraph.opportunities.beforeItem[index] ?? Opportunity.none
      const parts = replacements.get(item)?.map((box) => withBox(item, box)) ?? [item]
      for (const [order, part] of parts.entries()) {
        items.push(part)
        beforeItem.push(order === 0 ? own : Opportunity.soft)
      }
    }
    const opportunities = {...paragraph.opportunities, beforeItem: Uint8Array.from(beforeItem)}
    return {...paragraph, items, opportunities}
  }

  /** Nothing for an item that stays as it is. */
  #replacementsOf(item: Item, index: number): Box[] | undefined {
    const content = formulaOf(item)
    if (!content || item.kind !== 'atomic' || item.box.kind !== 'replaced') return undefined
    const {box} = item
    // What is attached may take half of a line, so a formula shorter than that fits.
    if (!wraps(item.style) || content.width < this.#lineSize / 2 || !isSizedByContent(box.style)) {
      return undefined
    }
    const edges = edgesOf(box.style, this.#whole.percentBasis)
    const attached = attachedSize(this.#whole, index, this.#lineSize / 4)
    const room = this.#lineSize - sum(edges) - sum(attached)
    if (content.width <= room + FIT_TOLERANCE) return undefined
    const pieces = box.style.display === 'inline' ? piecesOf(content) : undefined
    if (!pieces) return sum(attached) > 0 ? [shrunkTo(box, room)] : undefined
    return this.#stretchesOf({box, pieces, edges, attached}).map((stretch) => {
      const standIn = {...box}
      this.#stretches.set(standIn, stretch)
      return standIn
    })
  }

  /** A line ends after a binary operator only where the stretch between two relations is too long. */
  #stretchesOf(formula: LongFormula): Stretch[] {
    const {pieces} = formula
    const stretches: Stretch[] = []
    let first = 0
    for (let last = 0; last < pieces.count; last++) {
      if (last < pieces.count - 1 && !pieces.endsInRelation(last)) continue
      const whole = {formula, first, last}
      if (pieces.widthOf(whole) <= this.#roomFor(whole)) stretches.push(whole)
      else for (let at = first; at <= last; at++) stretches.push({formula, first: at, last: at})
      first = last + 1
    }
    return stretches
  }

  #roomFor(stretch: Stretch): number {
    const {edges, attached} = stretch.formula
    return this.#lineSize - within(stretch, edges) - within(stretch, attached)
  }

  /** A stretch counts with the gap before it, which `join` drops at the start of a line. */
  #sizeOf(box: Box): number {
    const stretch = this.#stretches.get(box)
    if (!stretch) return this.#whole.atomicSize(box)
    const {pieces, edges} = stretch.formula
    const width = Math.min(pieces.widthOf(stretch), Math.max(0, this.#roomFor(stretch)))
    return pieces.gapBefore(stretch.first) + width + within(stretch, edges)
  }

  #partBox(stretch: Stretch): ReplacedBox {
    const {box, pieces} = stretch.formula
    const [start, end] = sidesOf(box.style)
    const style = {
      ...box.style,
      ...(stretch.first > 0 && WITHOUT_EDGE[start]),
      ...(stretch.last < pieces.count - 1 && WITHOUT_EDGE[end])
    }
    const content = pieces.part(stretch)
    const part = {...box, style, content}
    const room = this.#roomFor(stretch)
    return content.width > room + FIT_TOLERANCE ? shrunkTo(part, room) : part
  }
}

function withBox(item: Item, box: Box): Item {
  return {...item, kind: 'atomic', box}
}

function sum({start, end}: Ends): number {
  return start + end
}

/** How much of what is at a formula's ends belongs to one stretch of it. */
function within({formula, first, last}: Stretch, {start, end}: Ends): number {
  return (first === 0 ? start : 0) + (last === formula.pieces.count - 1 ? end : 0)
}

function isHorizontal({writingMode}: ComputedStyle): boolean {
  return writingMode === 'horizontal-tb'
}

function sidesOf(style: ComputedStyle): (typeof SIDES)[keyof typeof SIDES] {
  if (isHorizontal(style)) return SIDES.horizontal
  return style.writingMode === 'sideways-lr' ? SIDES.upwards : SIDES.downwards
}

function edgesOf(style: ComputedStyle, basis: number): Ends {
  const [margin, border, padding] = [
    marginOf(style, basis),
    borderOf(style),
    paddingOf(style, basis)
  ]
  const [start = 0, end = 0] = sidesOf(style).map(
    (side) => margin[side] + border[side] + padding[side]
  )
  return {start, end}
}

function isSizedByContent(style: ComputedStyle): boolean {
  return (isHorizontal(style) ? style.width : style.height) === 'auto'
}

/** A formula shrinks to fit its box. */
function shrunkTo(box: ReplacedBox, size: number): ReplacedBox {
  const limit = {[isHorizontal(box.style) ? 'maxWidth' : 'maxHeight']: Math.max(0, size)}
  return {...box, style: {...box.style, boxSizing: 'content-box', ...limit}}
}
