import {tagValue} from '../fonts/sfnt.js'
import type {Face} from './face.js'
import {createCallbacks, hb, memory, type Pointer, readInteger, scratch} from './instance.js'

/** A face at one point of its axes. All its lengths are in font units. */
export class Font {
  readonly pointer: Pointer

  constructor(face: Face, variations: Readonly<Record<string, number>> = {}) {
    this.pointer = hb.hb_font_create(face.pointer)
    const settings = Object.entries(variations)
    if (settings.length === 0) return
    const start = scratch(8 * settings.length)
    for (const [index, [tag, value]] of settings.entries()) {
      memory().setUint32(start + 8 * index, tagValue(tag), true)
      memory().setFloat32(start + 8 * index + 4, value, true)
    }
    hb.hb_font_set_variations(this.pointer, start, settings.length)
  }

  destroy(): void {
    hb.hb_font_destroy(this.pointer)
  }

  nominalGlyph(codePoint: number): number | undefined {
    const glyph = scratch(4)
    const isFound = hb.hb_font_get_nominal_glyph(this.pointer, codePoint, glyph)
    return isFound ? readInteger(glyph) : undefined
  }

  glyphHAdvance(glyphId: number): number {
    return hb.hb_font_get_glyph_h_advance(this.pointer, glyphId)
  }

  glyphExtents(
    glyphId: number
  ): Record<'xBearing' | 'yBearing' | 'width' | 'height', number> | undefined {
    const extents = scratch(16)
    if (!hb.hb_font_get_glyph_extents(this.pointer, glyphId, extents)) return undefined
    const field = (index: number): number => readInteger(extents, index)
    return {xBearing: field(0), yBearing: field(1), width: field(2), height: field(3)}
  }

  hExtents(): Record<'ascender' | 'descender' | 'lineGap', number> {
    const extents = scratch(48)
    hb.hb_font_get_h_extents(this.pointer, extents)
    const field = (index: number): number => readInteger(extents, index)
    return {ascender: field(0), descender: field(1), lineGap: field(2)}
  }

  /** By its tag in the `MVAR` table. HarfBuzz estimates one that the font lacks. */
  metric(tag: string): number {
    const position = scratch(4)
    hb.hb_ot_metrics_get_position_with_fallback(this.pointer, tagValue(tag), position)
    return readInteger(position)
  }
}

let commands: string[] = []
let pen: Pointer | undefined

/** As the data of an SVG path. */
export function outlineOf(font: Pointer, glyphId: number): string {
  pen ??= createCallbacks('draw', {
    move_to: ['iff', (_, x, y) => commands.push(`M${x},${y}`)],
    line_to: ['iff', (_, x, y) => commands.push(`L${x},${y}`)],
    quadratic_to: ['iffff', (_, x1, y1, x, y) => commands.push(`Q${x1},${y1} ${x},${y}`)],
    cubic_to: [
      'iffffff',
      (_, x1, y1, x2, y2, x, y) => commands.push(`C${x1},${y1} ${x2},${y2} ${x},${y}`)
    ],
    close_path: ['i', () => commands.push('Z')]
  })
  commands = []
  hb.hb_font_draw_glyph(font, glyphId, pen, 0)
  return commands.join('')
}
