// Text is shaped in pieces, mostly words, so that a cache can serve them. The glyphs and advances
// equal those of shaping all of it at once.

import {getOrCreate} from '../../base/collections.js'
import {SPACE} from '../unicode/characters.js'
import {CONTEXT_LENGTH, type ShapingRange} from './clusters.js'
import {shapeClusters} from './fallback.js'
import {createPiece, type Piece, Shelf} from './piece-cache.js'
import type {Shaper} from './shaper.js'

export interface PlacedPiece {
  readonly piece: Piece
  readonly start: number
  readonly end: number
  /** What turns the offset of one of its clusters into an offset in the whole text. */
  readonly origin: number
  readonly script: string | undefined
}

/** Their letters never join, and no font's rules reach from one of their words into the next. */
const WORD_BY_WORD_SCRIPTS = new Set<string | undefined>(['Latn', 'Grek', 'Cyrl'])

export function shapePieces(range: ShapingRange, shaper: Shaper): PlacedPiece[] {
  if (!WORD_BY_WORD_SCRIPTS.has(range.script)) return [shapeInContext(range, shaper)]
  const words = shaper.direction === 'ltr' ? shapeWords(range, shaper) : undefined
  return words ?? [shapeInContext(range, shaper)]
}

function shapeInContext({text, start, end, script}: ShapingRange, shaper: Shaper): PlacedPiece {
  const origin = Math.max(0, start - CONTEXT_LENGTH)
  const context = text.slice(origin, end + CONTEXT_LENGTH)
  const range = {text: context, start: start - origin, end: end - origin, script}
  const shelf = new Shelf(
    shaper.fonts,
    `${shaper.key} ${script} ${range.start} ${context.length - range.end}`
  )
  const piece =
    shelf.get(context) ?? shelf.set(context, createPiece(shapeClusters(range, shaper), 0))
  return {piece, start, end, origin, script}
}

/** Gives nothing if the font makes one glyph of a space and its neighbour. */
function shapeWords(range: ShapingRange, shaper: Shaper): PlacedPiece[] | undefined {
  const {text, script} = range
  const firstWords = new Shelf(shaper.fonts, `${shaper.key} ${script} first`)
  const laterWords = new Shelf(shaper.fonts, `${shaper.key} ${script} later`)
  const pieces: PlacedPiece[] = []
  for (let start = range.start; start < range.end; ) {
    const end = findWordEnd(text, start, range.end)
    const followsWord = start > range.start
    const origin = followsWord ? start - 1 : start
    const word = text.slice(origin, end)
    const shelf = followsWord ? laterWords : firstWords
    const piece = shelf.get(word) ?? shelf.set(word, shapeWord(word, followsWord, script, shaper))
    const keepsItsStart = piece.firstOffset === start - origin
    const keepsItsSpace = end === range.end || piece.lastOffset === word.length - 1
    if (!keepsItsStart || !keepsItsSpace) return undefined
    pieces.push({piece, start, end, origin, script})
    start = end
  }
  return pieces
}

/** A word ends after a space between letters. Fonts do look across the spaces in `3 x 4`. */
function findWordEnd(text: string, start: number, limit: number): number {
  for (let offset = start + 1; offset < limit - 1; offset++) {
    if (text.charCodeAt(offset) !== SPACE || !isLetter(text.charCodeAt(offset + 1))) continue
    const before = text.charCodeAt(offset - 1)
    const isAfterClause = (before === 0x2c || before === 0x2e) && offset - start > 1
    if (isLetter(isAfterClause ? text.charCodeAt(offset - 2) : before)) return offset + 1
  }
  return limit
}

function isLetter(code: number): boolean {
  const lowerCase = code | 0x20
  if (code < 0x80) return lowerCase >= 0x61 && lowerCase <= 0x7a
  return (code >= 0xc0 && code < 0x250 && lowerCase !== 0xf7) || (code >= 0x388 && code < 0x482)
}

function shapeWord(
  text: string,
  followsWord: boolean,
  script: string | undefined,
  shaper: Shaper
): Piece {
  const clusters = shapeClusters({text, start: 0, end: text.length, script}, shaper)
  const space = followsWord ? clusters.shift() : undefined
  const leadingKerning = space ? space.advance - spaceAdvance(shaper) : 0
  return createPiece(clusters, leadingKerning)
}

const spaceAdvances = new WeakMap<Shaper, number>()

/** The advance of a space on its own. */
export function spaceAdvance(shaper: Shaper): number {
  return getOrCreate(spaceAdvances, shaper, () => {
    const {piece} = shapeInContext({text: ' ', start: 0, end: 1, script: 'Latn'}, shaper)
    return piece.clusters[0]?.advance ?? 0
  })
}
