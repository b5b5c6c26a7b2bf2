// https://drafts.csswg.org/css-text-decor-4/#text-decoration-skip-ink-property

import svgpath from 'svgpath'
import type {Point} from '../../base/geometry.js'
import {type GlyphShape, SYNTHETIC_SLANT, wordShapeOf} from '../../markup/glyphs/glyphs.js'
import type {PlacedWord} from '../../text/font.js'

export interface Interval {
  readonly from: number
  readonly to: number
}

type Chord = readonly [Point, Point]

const CHORDS_PER_CURVE = 6

const chordsByGlyph = new WeakMap<GlyphShape, readonly Chord[]>()

/** For each glyph that reaches into a band across text space, how far it extends along it. */
export function inkWithin(words: readonly PlacedWord[], band: Interval): Interval[] {
  const ink: Interval[] = []
  for (const {word, x, y} of words) {
    const scale = word.font.size / word.font.face.unitsPerEm
    const slant = word.font.isSyntheticItalic ? SYNTHETIC_SLANT : 0
    const origin = x + slant * (y - (band.from + band.to) / 2)
    for (const glyph of wordShapeOf(word).glyphs) {
      const low = (y - band.to) / scale - glyph.y
      const high = (y - band.from) / scale - glyph.y
      const extent = extentBetween(chordsOf(glyph.shape), low, high)
      if (!extent) continue
      const offset = origin + glyph.x * scale
      ink.push({from: offset + extent.from * scale, to: offset + extent.to * scale})
    }
  }
  return ink
}

/** What is left of an interval without the gaps, each widened by `margin` at both ends. */
export function subtract(whole: Interval, gaps: readonly Interval[], margin: number): Interval[] {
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

function extentBetween(chords: readonly Chord[], low: number, high: number): Interval | undefined {
  let from = Number.POSITIVE_INFINITY
  let to = Number.NEGATIVE_INFINITY
  for (const [start, end] of chords) {
    if (Math.max(start.y, end.y) < low || Math.min(start.y, end.y) > high) continue
    const slope = start.y === end.y ? 0 : (end.x - start.x) / (end.y - start.y)
    const xWithin = ({x, y}: Point): number => x + slope * (Math.min(Math.max(y, low), high) - y)
    from = Math.min(from, xWithin(start), xWithin(end))
    to = Math.max(to, xWithin(start), xWithin(end))
  }
  return from <= to ? {from, to} : undefined
}

function chordsOf(glyph: GlyphShape): readonly Chord[] {
  let chords = chordsByGlyph.get(glyph)
  if (!chords) {
    chords = flatten(glyph.path)
    chordsByGlyph.set(glyph, chords)
  }
  return chords
}

function flatten(path: string): Chord[] {
  const chords: Chord[] = []
  let subpathStart: Point = {x: 0, y: 0}
  const outline = svgpath(path).abs().unshort().unarc()
  outline.iterate(([command, ...values], _index, x, y) => {
    const [first = 0] = values
    if (command === 'M') subpathStart = pointsOf(values)[0] ?? subpathStart
    else if (command === 'H')
      addCurve(
        [
          {x, y},
          {x: first, y}
        ],
        chords
      )
    else if (command === 'V')
      addCurve(
        [
          {x, y},
          {x, y: first}
        ],
        chords
      )
    else if (values.length === 0) addCurve([{x, y}, subpathStart], chords)
    else addCurve([{x, y}, ...pointsOf(values)], chords)
  })
  return chords
}

function pointsOf(values: readonly number[]): Point[] {
  return Array.from({length: values.length / 2}, (_, index) => ({
    x: values[2 * index] ?? 0,
    y: values[2 * index + 1] ?? 0
  }))
}

function addCurve(controls: readonly Point[], chords: Chord[]): void {
  const count = controls.length > 2 ? CHORDS_PER_CURVE : 1
  for (let step = 0; step < count; step++) {
    chords.push([pointAt(controls, step / count), pointAt(controls, (step + 1) / count)])
  }
}

/** De Casteljau's algorithm. */
function pointAt(controls: readonly Point[], time: number): Point {
  const reduced = controls.slice(1).map((next, index) => {
    const {x, y} = controls[index] ?? next
    return {x: x + (next.x - x) * time, y: y + (next.y - y) * time}
  })
  return reduced.length > 1 ? pointAt(reduced, time) : (reduced[0] ?? {x: 0, y: 0})
}
