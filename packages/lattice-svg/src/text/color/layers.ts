// COLR glyphs of both versions. HarfBuzz walks their graph, and this records what it paints.

import * as harfbuzz from 'harfbuzzjs'
import svgpath from 'svgpath'
import type {Matrix, Point} from '../../base/geometry.js'
import type {Clip, ColorPaint, GlyphColor, LinearFill} from './color-paint.js'

const SPREADS = ['pad', 'repeat', 'reflect'] as const
const MODES = new Map<number, string>(
  Object.entries(harfbuzz.PaintCompositeMode).map(([name, value]) => [value, name])
)

/** Applies each transform as it goes, so that all paths are in the glyph's own coordinates. */
class Recording {
  readonly root: ColorPaint[] = []
  readonly #lists: ColorPaint[][] = []
  readonly #matrices: Matrix[] = []

  get matrix(): Matrix {
    return this.#matrices.at(-1) ?? [1, 0, 0, 1, 0, 0]
  }

  get #paints(): ColorPaint[] {
    return this.#lists.at(-1) ?? this.root
  }

  add(paint: ColorPaint): void {
    this.#paints.push(paint)
  }

  pushTransform([xx, yx, xy, yy, dx, dy]: Matrix): void {
    const [a, b, c, d, e, f] = this.matrix
    const linear = [a * xx + c * yx, b * xx + d * yx, a * xy + c * yy, b * xy + d * yy] as const
    this.#matrices.push([...linear, a * dx + c * dy + e, b * dx + d * dy + f])
  }

  popTransform(): void {
    this.#matrices.pop()
  }

  pushClip(outline: string): void {
    const placed = svgpath(outline).matrix([...this.matrix])
    const clip: Clip = {type: 'clip', path: placed.round(1).rel().round(1).toString(), paints: []}
    this.add(clip)
    this.#lists.push(clip.paints)
  }

  popClip(): void {
    this.#lists.pop()
  }

  pushGroup(): void {
    this.#lists.push([])
  }

  popGroup(mode: string): void {
    const source = this.#lists.pop() ?? []
    if (mode === 'SRC_OVER') for (const paint of source) this.add(paint)
    else this.add({type: 'composite', mode, source, backdrop: this.#paints.splice(0)})
  }
}

let recording = new Recording()
let callbacks: harfbuzz.PaintFuncs | undefined

export function readLayeredGlyph(font: harfbuzz.Font, glyphId: number): ColorPaint[] | undefined {
  const {face} = font
  if (!face.glyphHasColorPaint(glyphId) && face.getGlyphColorLayers(glyphId).length === 0) {
    return undefined
  }
  callbacks ??= createCallbacks()
  recording = new Recording()
  return font.paintGlyphOrFail(glyphId, callbacks) ? recording.root : undefined
}

function createCallbacks(): harfbuzz.PaintFuncs {
  const on = new harfbuzz.PaintFuncs()
  on.setPushTransformFunc((a, b, c, d, e, f) => recording.pushTransform([a, b, c, d, e, f]))
  on.setPopTransformFunc(() => recording.popTransform())
  on.setPushClipGlyphFunc((glyph, font) => recording.pushClip(font.glyphToPath(glyph)))
  on.setPushClipRectangleFunc((left, bottom, right, top) =>
    recording.pushClip(`M${left} ${bottom}H${right}V${top}H${left}Z`)
  )
  on.setPopClipFunc(() => recording.popClip())
  on.setPushGroupFunc(() => recording.pushGroup())
  on.setPopGroupFunc((mode) => recording.popGroup(MODES.get(mode) ?? 'SRC_OVER'))
  on.setColorFunc((isForeground, color) =>
    recording.add({type: 'solid', ...colorOf(isForeground, color)})
  )
  on.setLinearGradientFunc((line, x0, y0, x1, y1, x2, y2) => {
    const from = {x: x0, y: y0}
    const to = gradientEnd(from, {x: x1, y: y1}, {x: x2, y: y2})
    recording.add({type: 'linear', ...gradientOf(line), from, to})
  })
  on.setRadialGradientFunc((line, x0, y0, r0, x1, y1, r1) => {
    const circles = {from: {x: x0, y: y0, radius: r0}, to: {x: x1, y: y1, radius: r1}}
    recording.add({type: 'radial', ...gradientOf(line), ...circles})
  })
  on.setSweepGradientFunc((line, x, y, from, to) =>
    recording.add({type: 'sweep', ...gradientOf(line), center: {x, y}, from, to})
  )
  return on
}

function colorOf(isForeground: boolean, {red, green, blue, alpha}: harfbuzz.Color): GlyphColor {
  const digits = ((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')
  return {hex: isForeground ? undefined : `#${digits}`, alpha: alpha / 255}
}

function gradientOf(line: harfbuzz.ColorLine): Pick<LinearFill, 'stops' | 'spread' | 'matrix'> {
  const stops = line.colorStops
    .map(({offset, isForeground, color}) => ({offset, ...colorOf(isForeground, color)}))
    .sort((first, second) => first.offset - second.offset)
  return {stops, spread: SPREADS[line.extend] ?? 'pad', matrix: recording.matrix}
}

/** Lines of one colour run from `start` towards `along`. In SVG they cross the gradient's axis. */
function gradientEnd(start: Point, end: Point, along: Point): Point {
  const normal = {x: along.y - start.y, y: start.x - along.x}
  const square = normal.x ** 2 + normal.y ** 2
  if (square === 0) return end
  const share = ((end.x - start.x) * normal.x + (end.y - start.y) * normal.y) / square
  return {x: start.x + share * normal.x, y: start.y + share * normal.y}
}
