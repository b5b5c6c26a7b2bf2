import type {LoadResult, ResourceLoader} from '../../resources/loader.js'
import type {HyphenationPatterns} from '../hyphenation.js'
import {FontFile, openFontFile} from './font-file.js'
import type {FaceTraits} from './font-matching.js'
import type {LoadedFace} from './sized-font.js'

/** A face that the user supplies. Without `weight` or `style`, the file's own applies. */
export interface FontSource {
  readonly family: string
  readonly weight?: number | string
  readonly style?: string
  readonly data?: Uint8Array
  readonly path?: string
}

export interface DefaultFace extends FaceTraits {
  readonly family: string
  read(): LoadResult
}

/** What the host supplies for text, so that the core reads no file itself. */
export interface DefaultFonts {
  /** Fallback tries their families in this order. */
  readonly faces: readonly DefaultFace[]
  /** The family that each generic name stands for. `sans-serif` also serves unknown names. */
  readonly generics: Readonly<Record<string, string>>
  /** The patterns for a BCP 47 tag in lower case, if there are any. */
  hyphenationPatterns(language: string): HyphenationPatterns | undefined
}

export type FaceResult = LoadedFace | {readonly failure: string}

const WEIGHT_KEYWORDS = new Map([
  ['normal', 400],
  ['bold', 700]
])

export function openSource(source: FontSource, loader: ResourceLoader): FaceResult {
  if (typeof source.family !== 'string' || source.family === '') {
    return {failure: 'it needs a `family` name'}
  }
  const weight = source.weight === undefined ? undefined : parseWeight(source.weight)
  if (weight !== undefined && !(weight >= 1 && weight <= 1000)) {
    return {failure: `its weight \`${source.weight}\` is not \`normal\`, \`bold\` or 1 to 1000`}
  }
  if (source.style !== undefined && !/^(?:normal|italic|oblique)\b/.test(source.style)) {
    return {failure: `its style \`${source.style}\` is not \`normal\`, \`italic\` or \`oblique\``}
  }
  const isItalic = source.style === undefined ? undefined : source.style !== 'normal'
  return openFace(readSource(source, loader), {family: source.family, weight, isItalic})
}

export function openFace(
  loaded: LoadResult,
  descriptors: {readonly family: string} & Partial<FaceTraits>
): FaceResult {
  if ('failure' in loaded) return loaded
  const file = openFontFile(loaded.bytes)
  if (!(file instanceof FontFile)) return file
  return {
    file,
    family: descriptors.family,
    weight: descriptors.weight ?? file.weight,
    isItalic: descriptors.isItalic ?? file.isItalic,
    unitsPerEm: file.unitsPerEm,
    outline: (glyphId: number): string => file.outline(glyphId)
  }
}

function parseWeight(weight: number | string): number {
  return WEIGHT_KEYWORDS.get(String(weight)) ?? Number(weight)
}

function readSource({data, path}: FontSource, loader: ResourceLoader): LoadResult {
  if (data instanceof Uint8Array) return {bytes: data}
  if (typeof path === 'string') return loader.loadTrusted(path)
  return {failure: 'it needs a `path`, or `data` as a Uint8Array'}
}
