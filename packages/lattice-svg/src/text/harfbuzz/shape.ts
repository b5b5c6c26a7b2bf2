import {tagValue} from '../fonts/sfnt.js'
import type {Font} from './font.js'
import {hb, memory, type Pointer, readInteger, scratch} from './instance.js'

/** An OpenType feature's tag, and its value. */
export type Feature = readonly [string, number]

/** The text from `start` to `end` is shaped, and the rest is its context. */
export interface Run {
  readonly text: string
  readonly start: number
  readonly end: number
  readonly direction: keyof typeof DIRECTIONS
  readonly language: string
  readonly script: string | undefined
  readonly features: readonly Feature[]
}

export interface ShapedGlyph {
  readonly id: number
  /** Where its cluster starts in the text. */
  readonly cluster: number
  readonly isSafeToBreak: boolean
  readonly xAdvance: number
  readonly yAdvance: number
  readonly xOffset: number
  readonly yOffset: number
}

const DIRECTIONS = {ltr: 4, rtl: 5, upright: 6}
const UNSAFE_TO_BREAK = 1
const FEATURE_SIZE = 16
const FEATURE_END = 0xffffffff
/** Of both `hb_glyph_info_t` and `hb_glyph_position_t`. */
const GLYPH_SIZE = 20

let buffer: Pointer | undefined

export function shape(font: Font, run: Run): ShapedGlyph[] {
  const {text, start, end, language, script, features} = run
  buffer ??= hb.hb_buffer_create()
  hb.hb_buffer_clear_contents(buffer)
  hb.hb_buffer_add_utf16(buffer, writeUtf16(text), text.length, start, end - start)
  hb.hb_buffer_set_direction(buffer, DIRECTIONS[run.direction])
  hb.hb_buffer_set_language(
    buffer,
    hb.hb_language_from_string(writeAscii(language), language.length)
  )
  if (script)
    hb.hb_buffer_set_script(buffer, hb.hb_script_from_string(writeAscii(script), script.length))
  else hb.hb_buffer_guess_segment_properties(buffer)
  hb.hb_shape(font.pointer, buffer, writeFeatures(features), features.length)
  return readGlyphs(buffer)
}

function writeUtf16(text: string): Pointer {
  const start = scratch(2 * text.length)
  for (let at = 0; at < text.length; at++)
    memory().setUint16(start + 2 * at, text.charCodeAt(at), true)
  return start
}

function writeAscii(text: string): Pointer {
  const start = scratch(text.length)
  for (let at = 0; at < text.length; at++) memory().setUint8(start + at, text.charCodeAt(at))
  return start
}

function writeFeatures(features: readonly Feature[]): Pointer {
  const start = scratch(FEATURE_SIZE * features.length)
  const fields = features.flatMap(([tag, value]) => [tagValue(tag), value, 0, FEATURE_END])
  for (const [index, field] of fields.entries()) memory().setUint32(start + 4 * index, field, true)
  return start
}

function readGlyphs(shaped: Pointer): ShapedGlyph[] {
  const infos = hb.hb_buffer_get_glyph_infos(shaped, 0)
  const positions = hb.hb_buffer_get_glyph_positions(shaped, 0)
  const size = positions ? GLYPH_SIZE * hb.hb_buffer_get_length(shaped) : 0
  const glyphs: ShapedGlyph[] = []
  for (let offset = 0; offset < size; offset += GLYPH_SIZE) {
    glyphs.push({
      id: readInteger(infos + offset, 0),
      cluster: readInteger(infos + offset, 2),
      isSafeToBreak: !(hb.hb_glyph_info_get_glyph_flags(infos + offset) & UNSAFE_TO_BREAK),
      xAdvance: readInteger(positions + offset, 0),
      yAdvance: readInteger(positions + offset, 1),
      xOffset: readInteger(positions + offset, 2),
      yOffset: readInteger(positions + offset, 3)
    })
  }
  return glyphs
}
