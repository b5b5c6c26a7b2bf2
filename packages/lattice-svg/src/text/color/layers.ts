// COLR glyphs of both versions. HarfBuzz walks their graph, and this records what it paints.

import svgpath from 'svgpath'
import type {Matrix, Point} from '../../base/geometry.js'
import {IDENTITY, multiply} from '../../base/matrix.js'
import {type Font, outlineOf} from '../harfbuzz/font.js'
import {
  type Callbacks,
  createCallbacks,
  hb,
  type Pointer,
  readArray,
  readFloat,
  readInteger
} from '../harfbuzz/instance.js'
import type {Clip, ColorPaint, GlyphColor, LinearFill} from './color-paint.js'

const SPREADS = ['pad', 'repeat', 'reflect'] as const
/** In the order of `hb_paint_composite_mode_t`. */
const MODES = `CLEAR SRC DEST SRC_OVER DEST_OVER SRC_IN DEST_IN SRC_OUT DEST_OUT SRC_ATOP DEST_ATOP
  XOR PLUS SCREEN OVERLAY DARKEN LIGHTEN COLOR_DODGE COLOR_BURN HARD_LIGHT SOFT_LIGHT DIFFERENCE
  EXCLUSION MULTIPLY HSL_HUE HSL_SATURATION HSL_COLOR HSL_LUMINOSITY`.split(/\s+/)
const OPAQUE_BLACK = 0xff
const COLOR_STOP_SIZE = 12

/** Applies each transform as it goes, so that all paths are in the glyph's own coordinates. */
class Recording {
  readonly root: ColorPaint[] = []
  /** What the open clips and groups hold, innermost last. */
  readonly lists: ColorPaint[][] = []
  readonly matrices: Matrix[] = []

  get matrix(): Matrix {
    return this.matrices.at(-1) ?? IDENTITY
  }

  get #paints(): ColorPaint[] {
    return this.lists.at(-1) ?? this.root
  }

  add(paint: ColorPaint): void {
    this.#paints.push(paint)
  }

  pushTransform(matrix: Matrix): void {
    this.matrices.push(multiply(this.matrix, matrix))
  }

  pushClip(outline: string): void {
    const placed = svgpath(outline).matrix([...this.matrix])
    const clip: Clip = {type: 'clip', path: placed.round(1).rel().round(1).toString(), paints: []}
    this.add(clip)
    this.lists.push(clip.paints)
  }

  popGroup(mode: string): void {
    const source = this.lists.pop() ?? []
    if (mode === 'SRC_OVER') for (const paint of source) this.add(paint)
    else this.add({type: 'composite', mode, source, backdrop: this.#paints.splice(0)})
  }
}

let recording = new Recording()
let painter: Pointer | undefined

export function readLayeredGlyph({pointer}: Font, glyphId: number): ColorPaint[] | undefined {
  const face = hb.hb_font_get_face(pointer)
  const layerCount = hb.hb_ot_color_glyph_get_layers(face, glyphId, 0, 0, 0)
  if (layerCount === 0 && !hb.hb_ot_color_glyph_has_paint(face, glyphId)) return undefined
  painter ??= createCallbacks('paint', PAINTER)
  recording = new Recording()
  const isPainted = hb.hb_font_paint_glyph_or_fail(pointer, glyphId, painter, 0, 0, OPAQUE_BLACK)
  return isPainted ? recording.root : undefined
}

const PAINTER: Callbacks = {
  push_transform: ['ffffff', (a, b, c, d, e, f) => recording.pushTransform([a, b, c, d, e, f])],
  pop_transform: ['', () => recording.matrices.pop()],
  push_clip_glyph: ['ii', (glyph, font) => recording.pushClip(outlineOf(font, glyph))],
  push_clip_rectangle: [
    'ffff',
    (x0, y0, x1, y1) => recording.pushClip(`M${x0} ${y0}H${x1}V${y1}H${x0}Z`)
  ],
  pop_clip: ['', () => recording.lists.pop()],
  push_group: ['', () => recording.lists.push([])],
  pop_group: ['i', (mode) => recording.popGroup(MODES[mode] ?? 'SRC_OVER')],
  color: ['ii', (isText, color) => recording.add({type: 'solid', ...colorOf(isText, color)})],
  linear_gradient: [
    'iffffff',
    (line, x0, y0, x1, y1, x2, y2) => {
      const from = {x: x0, y: y0}
      const to = gradientEnd(from, {x: x1, y: y1}, {x: x2, y: y2})
      recording.add({type: 'linear', ...gradientOf(line), from, to})
    }
  ],
  radial_gradient: [
    'iffffff',
    (line, x0, y0, r0, x1, y1, r1) => {
      const circles = {from: {x: x0, y: y0, radius: r0}, to: {x: x1, y: y1, radius: r1}}
      recording.add({type: 'radial', ...gradientOf(line), ...circles})
    }
  ],
  sweep_gradient: [
    'iffff',
    (line, x, y, from, to) =>
      recording.add({type: 'sweep', ...gradientOf(line), center: {x, y}, from, to})
  ]
}

/** From its highest byte down, a colour is blue, green, red and alpha. */
function colorOf(isTextColor: number, color: number): GlyphColor {
  const digits = [8, 16, 24].map((bit) => ((color >> bit) & 0xff).toString(16).padStart(2, '0'))
  return {hex: isTextColor ? undefined : `#${digits.join('')}`, alpha: (color & 0xff) / 255}
}

function gradientOf(line: Pointer): Pick<LinearFill, 'stops' | 'spread' | 'matrix'> {
  const fill = (count: Pointer, stops: Pointer): number =>
    hb.hb_color_line_get_color_stops(line, 0, count, stops)
  const stops = readArray([fill(0, 0), COLOR_STOP_SIZE], fill, (stop) => ({
    offset: readFloat(stop, 0),
    ...colorOf(readInteger(stop, 1), readInteger(stop, 2))
  })).sort((first, second) => first.offset - second.offset)
  const spread = SPREADS[hb.hb_color_line_get_extend(line)] ?? 'pad'
  return {stops, spread, matrix: recording.matrix}
}

/** Lines of one colour run from `start` towards `along`. In SVG they cross the gradient's axis. */
function gradientEnd(start: Point, end: Point, along: Point): Point {
  const normal = {x: along.y - start.y, y: start.x - along.x}
  const square = normal.x ** 2 + normal.y ** 2
  if (square === 0) return end
  const share = ((end.x - start.x) * normal.x + (end.y - start.y) * normal.y) / square
  return {x: start.x + share * normal.x, y: start.y + share * normal.y}
}
