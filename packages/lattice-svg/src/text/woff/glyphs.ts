// Rebuilds the tables that WOFF2 transforms. https://www.w3.org/TR/WOFF2/#glyf_table_format

import {readUint8} from '../fonts/sfnt.js'
import {Reader, Writer} from './streams.js'

export interface Glyphs {
  readonly glyf: Uint8Array
  readonly loca: Uint8Array
  /** The `xMin` of each glyph. */
  readonly leftEdges: Uint16Array
}

interface Streams {
  readonly count: number
  readonly hasLongOffsets: boolean
  readonly contourCounts: Reader
  readonly pointCounts: Reader
  readonly flags: Reader
  /** The steps between points, and the lengths of instructions. */
  readonly glyphs: Reader
  readonly components: Reader
  readonly boxes: Reader
  readonly instructions: Reader
  /** These have one bit for each glyph. */
  readonly hasBox: Uint8Array
  readonly hasOverlap: Uint8Array | undefined
}

/** From the point before. */
interface Step {
  readonly x: number
  readonly y: number
  readonly isOnCurve: boolean
}

interface Outline {
  readonly contourEnds: readonly number[]
  readonly steps: readonly Step[]
}

const COMPOSITE = 0xffff
const MOST_POINTS = 0x10000
/** No glyph grows by more than this factor. */
const MOST_GROWTH = 5

// The flags of a point. Those of y are one bit higher than those of x.
const ON_CURVE = 0x01
const X_IS_SHORT = 0x02
const REPEAT = 0x08
const X_IS_SAME_OR_POSITIVE = 0x10
const OVERLAP = 0x40

// The flags of a component.
const ARGUMENTS_ARE_WORDS = 0x01
const HAS_SCALE = 0x08
const MORE_COMPONENTS = 0x20
const HAS_X_AND_Y_SCALE = 0x40
const HAS_TWO_BY_TWO = 0x80
const HAS_INSTRUCTIONS = 0x100

export function rebuildGlyphs(transformed: Uint8Array, maxSize: number): Glyphs {
  const streams = splitStreams(new Reader(transformed))
  const glyf = new Writer(Math.min(MOST_GROWTH * transformed.length, maxSize))
  const loca = new Writer(4 * (streams.count + 1))
  const leftEdges = new Uint16Array(streams.count)
  const markOffset = (): void => {
    if (streams.hasLongOffsets) loca.uint16(glyf.length >> 16)
    loca.uint16(streams.hasLongOffsets ? glyf.length : glyf.length / 2)
  }
  for (let id = 0; id < streams.count; id++) {
    markOffset()
    leftEdges[id] = writeGlyph(glyf, streams, id)
    while (glyf.length % 4 !== 0) glyf.uint8(0)
  }
  markOffset()
  return {glyf: glyf.written, loca: loca.written, leftEdges}
}

/** https://www.w3.org/TR/WOFF2/#hmtx_table_format */
export function rebuildMetrics(transformed: Uint8Array, count: number, glyphs: Glyphs): Uint8Array {
  const reader = new Reader(transformed)
  const flags = reader.uint8()
  const advances = new Reader(reader.bytes(2 * count))
  const hmtx = new Writer(4 * glyphs.leftEdges.length)
  for (const [id, leftEdge] of glyphs.leftEdges.entries()) {
    if (id < count) hmtx.uint16(advances.uint16())
    const isBearingLeftOut = flags & (id < count ? 1 : 2)
    hmtx.uint16(isBearingLeftOut ? leftEdge : reader.uint16())
  }
  return hmtx.written
}

function splitStreams(table: Reader): Streams {
  const hasOverlapBits = table.uint32() & 1
  const count = table.uint16()
  const hasLongOffsets = table.uint16() !== 0
  const sizes = new Reader(table.bytes(7 * 4))
  const next = (): Reader => new Reader(table.bytes(sizes.uint32()))
  const streams = {
    contourCounts: next(),
    pointCounts: next(),
    flags: next(),
    glyphs: next(),
    components: next(),
    boxes: next(),
    instructions: next()
  }
  const hasBox = streams.boxes.bytes(4 * Math.ceil(count / 32))
  const hasOverlap = hasOverlapBits ? table.bytes(Math.ceil(count / 8)) : undefined
  return {...streams, count, hasLongOffsets, hasBox, hasOverlap}
}

function isSet(bits: Uint8Array | undefined, id: number): boolean {
  return (readUint8(bits, id >> 3) & (0x80 >> (id & 7))) !== 0
}

/** Gives the glyph's `xMin`. */
function writeGlyph(glyf: Writer, streams: Streams, id: number): number {
  const contourCount = streams.contourCounts.uint16()
  if (contourCount === 0) return 0
  const outline = contourCount === COMPOSITE ? undefined : readOutline(streams, contourCount)
  const box = isSet(streams.hasBox, id)
    ? Array.from({length: 4}, () => streams.boxes.uint16())
    : outline && boxOf(outline)
  if (!box) throw new RangeError('A composite glyph has no bounding box')
  for (const value of [contourCount, ...box, ...(outline?.contourEnds ?? [])]) glyf.uint16(value)
  if (outline || copyComponents(glyf, streams.components)) {
    const length = streams.glyphs.packedUint16()
    glyf.uint16(length)
    glyf.bytes(streams.instructions.bytes(length))
  }
  if (outline) writePoints(glyf, outline, isSet(streams.hasOverlap, id))
  return box[0] ?? 0
}

/** Gives whether instructions follow them. */
function copyComponents(glyf: Writer, components: Reader): boolean {
  let hasInstructions = false
  for (let flags = MORE_COMPONENTS; flags & MORE_COMPONENTS; ) {
    flags = components.uint16()
    hasInstructions ||= (flags & HAS_INSTRUCTIONS) !== 0
    let size = flags & ARGUMENTS_ARE_WORDS ? 6 : 4
    if (flags & HAS_SCALE) size += 2
    else if (flags & HAS_X_AND_Y_SCALE) size += 4
    else if (flags & HAS_TWO_BY_TWO) size += 8
    glyf.uint16(flags)
    glyf.bytes(components.bytes(size))
  }
  return hasInstructions
}

function readOutline(streams: Streams, contourCount: number): Outline {
  let count = 0
  const contourEnds: number[] = []
  while (contourEnds.length < contourCount) {
    count += streams.pointCounts.packedUint16()
    contourEnds.push(count - 1)
  }
  if (count > MOST_POINTS) throw new RangeError('A glyph has too many points')
  const steps: Step[] = []
  while (steps.length < count) steps.push(readStep(streams.flags.uint8(), streams.glyphs))
  return {contourEnds, steps}
}

/** The flag tells how many bits each axis has, and what is added to them. See "Triplet encoding". */
function readStep(flag: number, data: Reader): Step {
  const kind = flag & 0x7f
  const isOnCurve = flag === kind
  const firstSign = kind & 1 ? 1 : -1
  if (kind < 20) {
    const step = firstSign * (((kind % 10) >> 1) * 256 + data.uint8())
    return kind < 10 ? {x: 0, y: step, isOnCurve} : {x: step, y: 0, isOnCurve}
  }
  let x = data.uint8()
  let y: number
  if (kind < 84) {
    y = 1 + (((kind - 20) >> 2) % 4) * 16 + (x & 0x0f)
    x = 1 + ((kind - 20) >> 4) * 16 + (x >> 4)
  } else if (kind < 120) {
    x += 1 + Math.floor((kind - 84) / 12) * 256
    y = 1 + (((kind - 84) >> 2) % 3) * 256 + data.uint8()
  } else if (kind < 124) {
    const rest = data.uint16()
    x = x * 16 + (rest >> 12)
    y = rest & 0xfff
  } else {
    x = x * 256 + data.uint8()
    y = data.uint16()
  }
  return {x: firstSign * x, y: kind & 2 ? y : -y, isOnCurve}
}

function boxOf({steps}: Outline): number[] {
  let [x, y, left, bottom, right, top] = [0, 0, Infinity, Infinity, -Infinity, -Infinity]
  for (const step of steps) {
    x += step.x
    y += step.y
    left = Math.min(left, x)
    bottom = Math.min(bottom, y)
    right = Math.max(right, x)
    top = Math.max(top, y)
  }
  return [left, bottom, right, top]
}

/** In their shortest form, as a subset copies these bytes. */
function writePoints(glyf: Writer, {steps}: Outline, hasOverlap: boolean): void {
  const flags = steps.map(
    ({x, y, isOnCurve}, index) =>
      (isOnCurve ? ON_CURVE : 0) |
      (hasOverlap && index === 0 ? OVERLAP : 0) |
      flagsOfAxis(x) |
      (flagsOfAxis(y) << 1)
  )
  for (let index = 0; index < flags.length; ) {
    const flag = flags[index++] ?? 0
    let repeats = 0
    for (; flags[index] === flag && repeats < 0xff; index++) repeats++
    if (repeats > 0) glyf.uint16(((flag | REPEAT) << 8) | repeats)
    else glyf.uint8(flag)
  }
  for (const {x} of steps) writeDistance(glyf, x)
  for (const {y} of steps) writeDistance(glyf, y)
}

function flagsOfAxis(distance: number): number {
  if (distance === 0) return X_IS_SAME_OR_POSITIVE
  if (Math.abs(distance) > 0xff) return 0
  return X_IS_SHORT | (distance > 0 ? X_IS_SAME_OR_POSITIVE : 0)
}

function writeDistance(glyf: Writer, distance: number): void {
  if (Math.abs(distance) > 0xff) glyf.uint16(distance)
  else if (distance !== 0) glyf.uint8(Math.abs(distance))
}
