// The entries of the `fonts` option.

import type {LoadResult, ResourceLoader} from '../../resources/loader.js'
import {type FaceDescriptors, type Interval, ITALIC_SLANT} from '../../style/model/font-face.js'
import type {FaceEntry} from './face-entry.js'
import type {FontFile} from './font-file.js'
import {matchFaces} from './font-matching.js'
import {openFontFile, type Unpack} from './open-file.js'

/** A font that the user supplies. Without `family`, `weight` or `style`, the file's own applies. */
export interface FontSource {
  readonly family?: string | undefined
  /** One weight, or for a variable font a range such as `'100 900'`. */
  readonly weight?: number | string | undefined
  readonly style?: string | undefined
  readonly data?: Uint8Array | ArrayBuffer | undefined
  readonly path?: string | undefined
}

type Failure = {readonly failure: string}

const WEIGHT_KEYWORDS = new Map([
  ['normal', 400],
  ['bold', 700]
])

export function openSource(
  source: FontSource,
  loader: ResourceLoader,
  unpack: Unpack
): FaceEntry[] | Failure {
  const descriptors = parseDescriptors(source)
  if ('failure' in descriptors) return descriptors
  const opened = openFontFile(readSource(source, loader), unpack)
  if ('failure' in opened) return opened
  const family = source.family ?? opened.faces[0].description.family
  if (typeof family !== 'string' || family === '') return {failure: 'it needs a `family` name'}
  return chooseFaces(opened.faces, family, descriptors).map((file) => {
    const {weight, width, slant, hasColor} = file.description
    const ranges = {weight, width, slant, ...descriptors}
    return {...ranges, descriptors, family, hasColor, open: () => file, path: source.path}
  })
}

export function parseDescriptors({weight, style}: FontSource): FaceDescriptors | Failure {
  const range = weight === undefined ? undefined : parseWeights(weight)
  if (weight !== undefined && !range) {
    return {failure: `its weight \`${weight}\` is not \`normal\`, \`bold\` or 1 to 1000`}
  }
  if (style !== undefined && !/^(?:normal|italic|oblique)\b/.test(style)) {
    return {failure: `its style \`${style}\` is not \`normal\`, \`italic\` or \`oblique\``}
  }
  const slant = style === 'normal' ? 0 : ITALIC_SLANT
  return {...(range && {weight: range}), ...(style && {slant: [slant, slant]})}
}

function parseWeights(weight: number | string): Interval | undefined {
  const words = String(weight).trim().split(/\s+/)
  const values = words.map((word) => WEIGHT_KEYWORDS.get(word) ?? Number(word))
  const isValid = values.length <= 2 && values.every((value) => value >= 1 && value <= 1000)
  return isValid ? [Math.min(...values), Math.max(...values)] : undefined
}

/** Of a collection: the faces of this name, or else those of its first family. */
function chooseFaces(
  faces: readonly FontFile[],
  family: string,
  {weight, slant}: FaceDescriptors
): FontFile[] {
  const name = family.toLowerCase()
  const named = faces.filter(({description: {familyNames, uniqueNames}}) =>
    [...familyNames, ...uniqueNames].some((own) => own.toLowerCase() === name)
  )
  const first = faces[0]?.description.family
  const chosen =
    named.length > 0 ? named : faces.filter((face) => face.description.family === first)
  if (!weight && !slant) return chosen
  const wanted = {weight: weight?.[0] ?? 400, width: 100, slant: slant?.[0] ?? 0}
  const described = chosen.map((file) => ({...file.description, file}))
  return matchFaces(described, wanted)
    .slice(-1)
    .map(({file}) => file)
}

function readSource({data, path}: FontSource, loader: ResourceLoader): LoadResult {
  if (data instanceof Uint8Array) return {bytes: data}
  if (data instanceof ArrayBuffer) return {bytes: new Uint8Array(data)}
  if (typeof path === 'string') return loader.loadTrusted(path)
  return {failure: 'it needs a `path`, or `data` as a Uint8Array'}
}
