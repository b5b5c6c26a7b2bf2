import type {FaceRanges, Interval} from '../../style/model/font-face.js'
import {ITALIC_SLANT} from '../../style/model/font-face.js'
import type {Axis, Face} from '../harfbuzz/face.js'
import {readUint16} from './sfnt.js'

/** What a face says about itself. The ranges of a variable face are those of its axes. */
export interface FaceDescription extends FaceRanges {
  readonly family: string
  /** Also the older names, such as "Inter Light", under which a face can be a family of its own. */
  readonly familyNames: readonly string[]
  /** The full name and the PostScript name, in lower case. */
  readonly uniqueNames: readonly string[]
  readonly axes: Readonly<Record<string, Axis>>
  /** Of the default instance. */
  readonly ownWeight: number
  readonly isItalic: boolean
  readonly hasColor: boolean
}

/** The tables that `describeFace` reads. */
export const DESCRIBING_TABLES = ['OS/2', 'fvar', 'head', 'name']

const REQUIRED_TABLES = ['cmap', 'head', 'hhea', 'hmtx', 'maxp']
const OUTLINE_TABLES = ['glyf', 'CFF ', 'CFF2']
const COLOR_TABLES = ['COLR', 'CBDT', 'sbix']
/** https://learn.microsoft.com/typography/opentype/spec/name#name-ids */
const NAME_ID = {family: 1, full: 4, postScript: 6, typographicFamily: 16}
const WIDTH_CLASSES = [100, 50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200]

export function isComplete(hasTable: (tag: string) => boolean): boolean {
  return REQUIRED_TABLES.every(hasTable) && [...OUTLINE_TABLES, ...COLOR_TABLES].some(hasTable)
}

export function describeFace(
  face: Face,
  hasTable: (tag: string) => boolean,
  tables: ReadonlyMap<string, Uint8Array>
): FaceDescription {
  const axes = face.axes()
  const ownWeight = Math.min(readUint16(tables.get('OS/2'), 4) || 400, 1000)
  const width = WIDTH_CLASSES[readUint16(tables.get('OS/2'), 6)] ?? 100
  const isItalic = (readUint16(tables.get('head'), 44) & 2) !== 0
  const familyNames = namesOf(face, [NAME_ID.typographicFamily, NAME_ID.family])
  const uniqueNames = namesOf(face, [NAME_ID.full, NAME_ID.postScript])
  return {
    family: familyNames[0] ?? '',
    familyNames,
    uniqueNames: uniqueNames.map((name) => name.toLowerCase()),
    axes,
    ownWeight,
    isItalic,
    weight: rangeOf(axes.wght, ownWeight),
    width: rangeOf(axes.wdth, width),
    slant: slantOf(axes, isItalic),
    hasColor: COLOR_TABLES.some(hasTable)
  }
}

function namesOf(face: Face, ids: readonly number[]): string[] {
  return [...new Set(ids.flatMap((id) => face.names(id)))].filter((name) => name !== '')
}

function rangeOf(axis: Axis | undefined, value: number): Interval {
  return axis ? [axis.min, axis.max] : [value, value]
}

/** The `slnt` axis counts anticlockwise, and CSS clockwise. */
function slantOf({slnt}: FaceDescription['axes'], isItalic: boolean): Interval {
  if (isItalic) return [ITALIC_SLANT, ITALIC_SLANT]
  return slnt ? [0 - slnt.max, 0 - slnt.min] : [0, 0]
}
