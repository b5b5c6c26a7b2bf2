import {tagValue} from '../fonts/sfnt.js'
import {
  addressOf,
  allocate,
  hb,
  memory,
  type Pointer,
  readArray,
  readFloat,
  readInteger,
  scratch
} from './instance.js'

export interface Axis {
  readonly min: number
  readonly default: number
  readonly max: number
}

const MEMORY_MODE_WRITABLE = 2
const MOST_AXES = 64
const AXIS_INFO_SIZE = 32
const NAME_ENTRY_SIZE = 12

let free: Pointer | undefined

/** A copy of a font file in HarfBuzz's memory. It stays until it and its faces are destroyed. */
export class Blob {
  readonly pointer: Pointer

  constructor(bytes: Uint8Array) {
    const data = allocate(bytes.length)
    new Uint8Array(memory().buffer).set(bytes, data)
    free ??= addressOf(hb.free)
    this.pointer = hb.hb_blob_create(data, bytes.length, MEMORY_MODE_WRITABLE, data, free)
  }

  destroy(): void {
    hb.hb_blob_destroy(this.pointer)
  }
}

/** It stays until it and its fonts are destroyed. */
export class Face {
  readonly pointer: Pointer

  constructor(blob: Blob, index = 0) {
    this.pointer = hb.hb_face_create(blob.pointer, index)
  }

  destroy(): void {
    hb.hb_face_destroy(this.pointer)
  }

  get unitsPerEm(): number {
    return hb.hb_face_get_upem(this.pointer)
  }

  axes(): Record<string, Axis> {
    const entries = readArray(
      [MOST_AXES, AXIS_INFO_SIZE],
      (count, infos) => hb.hb_ot_var_get_axis_infos(this.pointer, 0, count, infos),
      (info): [string, Axis] => [
        tagAt(info + 4),
        {min: readFloat(info, 4), default: readFloat(info, 5), max: readFloat(info, 6)}
      ]
    )
    return Object.fromEntries(entries)
  }

  featureTags(table: 'GSUB' | 'GPOS'): string[] {
    const fill = (count: Pointer, tags: Pointer): number =>
      hb.hb_ot_layout_table_get_feature_tags(this.pointer, tagValue(table), 0, count, tags)
    return readArray([fill(0, 0), 4], fill, tagAt)
  }

  codePoints(): number[] {
    const set = hb.hb_set_create()
    hb.hb_face_collect_unicodes(this.pointer, set)
    const count = hb.hb_set_get_population(set)
    const codePoints = readArray(
      [count, 4],
      (_, items) => hb.hb_set_next_many(set, -1, items, count),
      readInteger
    )
    hb.hb_set_destroy(set)
    return codePoints
  }

  /** The English name first, and then those in other languages. */
  names(id: number): string[] {
    const count = scratch(4)
    const list = hb.hb_ot_name_list_names(this.pointer, count)
    const entries = Array.from({length: readInteger(count)}, (_, at) => list + at * NAME_ENTRY_SIZE)
    const languages = entries.flatMap((entry) =>
      readInteger(entry) === id ? readInteger(entry, 2) : []
    )
    // No language means English.
    return [0, ...languages].map((language) => {
      const fill = (length: Pointer, text: Pointer): number =>
        hb.hb_ot_name_get_utf16(this.pointer, id, language, length, text)
      const units = readArray([fill(0, 0) + 1, 2], fill, (unit) => memory().getUint16(unit, true))
      return String.fromCharCode(...units)
    })
  }
}

function tagAt(start: Pointer): string {
  return String.fromCharCode(...new Uint8Array(memory().buffer, start, 4).toReversed())
}
