// What fonts there are, for programs that offer a choice or need a file.

import {ITALIC_SLANT} from '../style/model/font-face.js'
import type {FaceEntry, Family} from '../text/fonts/face-entry.js'
import {FontCatalog} from '../text/fonts/font-catalog.js'
import {matchFaces} from '../text/fonts/font-matching.js'
import {type FontSource, parseDescriptors} from '../text/fonts/font-source.js'
import {defaultFonts} from './default-fonts.js'
import {createFileLoader} from './file-loader.js'
import {fontScanner, type SystemFonts} from './system-fonts.js'

export interface FontOptions {
  readonly fonts?: readonly FontSource[] | undefined
  /** `false` keeps the machine's fonts out, and a list of folders stands in for them. */
  readonly systemFonts?: SystemFonts | undefined
}

/** Also a valid entry of the `fonts` option, if it has a path. */
export interface FontInfo {
  readonly family: string
  /** For a variable font a range, such as `'100 900'`. */
  readonly weight: number | string
  readonly style: 'normal' | 'italic'
  /** `undefined` for a font that was given as bytes. */
  readonly path: string | undefined
  readonly origin: 'option' | 'default' | 'system'
}

/** Every face that `font-family` can name: the given ones, the default ones and the machine's. */
export function listFonts(options: FontOptions = {}): FontInfo[] {
  const {given, defaults, installed} = createCatalog(options)
  const describe = (families: readonly Family[], origin: FontInfo['origin']): FontInfo[] =>
    families.flat().map((entry) => infoOf(entry, origin))
  return [
    ...describe(given.all(), 'option'),
    ...describe(defaults.all(), 'default'),
    ...describe(installed.all(), 'system')
  ]
}

/** The file that draws a family at a weight and style, or `undefined` for an unknown family. */
export function getFontPath(
  family: string,
  options: FontOptions & Pick<FontSource, 'weight' | 'style'> = {}
): string | undefined {
  const wanted = parseDescriptors(options)
  if ('failure' in wanted) throw new TypeError(`Cannot look up \`${family}\`: ${wanted.failure}`)
  const [faces = []] = createCatalog(options).resolve([family])
  const traits = {weight: wanted.weight?.[0] ?? 400, width: 100, slant: wanted.slant?.[0] ?? 0}
  return matchFaces(faces, traits)[0]?.path
}

function createCatalog({fonts = [], systemFonts}: FontOptions): FontCatalog {
  const loader = createFileLoader('.')
  return new FontCatalog({fonts, defaults: defaultFonts, loader, scan: fontScanner(systemFonts)})
}

function infoOf({family, weight, slant, path}: FaceEntry, origin: FontInfo['origin']): FontInfo {
  return {
    family,
    weight: weight[0] === weight[1] ? weight[0] : weight.join(' '),
    style: slant[0] >= ITALIC_SLANT ? 'italic' : 'normal',
    path,
    origin
  }
}
