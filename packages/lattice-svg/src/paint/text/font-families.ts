// The `font-family` of real text, and the fonts that are embedded for it.

import {string} from 'css-tree/utils'
import type {Element} from 'hast'
import {getOrCreate} from '../../base/collections.js'
import type {TextFragment} from '../../layout/fragment.js'
import {fingerprint} from '../../markup/digest.js'
import {round, textElement} from '../../markup/elements.js'
import {encodeDataUrl} from '../../resources/data-url.js'
import type {FontFace} from '../../text/font.js'
import type {LoadedFace} from '../../text/fonts/sized-font.js'
import type {PaintContext} from '../context.js'

export interface SubsetRequest {
  readonly font: Uint8Array
  /** The face's place in a collection. */
  readonly index: number
  /** Where a variable font is pinned. Other axes stay at their default. */
  readonly variations: Readonly<Record<string, number>>
  readonly codePoints: ReadonlySet<number>
  /** OpenType features that are wanted beyond the usual ones. */
  readonly features: ReadonlySet<string>
}

/** Cuts a font down to some characters and gives it as WOFF2, or nothing if it cannot. */
export type SubsetFont = (request: SubsetRequest) => Uint8Array | undefined

export interface EmbeddedFonts {
  readonly isEmbedding: boolean
  readonly names: ReadonlyMap<FontFace, string>
  readonly styles: Element[]
}

interface Usage {
  readonly codePoints: Set<number>
  readonly features: Set<string>
}

export const NO_EMBEDDED_FONTS: EmbeddedFonts = {isEmbedding: false, names: new Map(), styles: []}

const GENERIC_FAMILIES: ReadonlySet<string> = new Set([
  'serif',
  'sans-serif',
  'monospace',
  'cursive',
  'fantasy'
])

/** The faces that the text was laid out in, embedded or by name, and last a generic family. */
export function fontFamilyOf(fragment: TextFragment, {names}: EmbeddedFonts): string {
  const faces = [...facesOf(fragment)]
  const embedded = faces.flatMap((face) => names.get(face) ?? [])
  const named = [fragment.font.face, ...faces].map(({family}) => string.encode(family, true))
  const generic = fragment.run.style.fontFamily.find((family) => GENERIC_FAMILIES.has(family))
  return [...new Set([...embedded, ...named, generic ?? 'sans-serif'])].join(',')
}

/** Not every viewer loads colour fonts, so text with their glyphs is never left to it. */
export function hasColorGlyphs({words}: TextFragment): boolean {
  return words.some(({word}) => word.font.face.hasColor)
}

export function embedFonts(
  fragments: readonly TextFragment[],
  subsetFont: SubsetFont,
  {report}: PaintContext
): EmbeddedFonts {
  const names = new Map<FontFace, string>()
  const rules = new Set<string>()
  for (const [face, usage] of usageOf(fragments.filter((fragment) => !hasColorGlyphs(fragment)))) {
    const {data, variations} = face.file
    const subset = subsetFont({font: data.bytes, index: data.index, variations, ...usage})
    if (!subset) {
      const reason = `Cannot embed the font \`${face.family}\`, so viewers need it installed`
      const first = fragments.find((fragment) => facesOf(fragment).has(face))
      report({ruleId: 'unembedded-font', reason, place: first?.run.source.position})
      continue
    }
    // Named by its content, since other figures on the page have other subsets of the font.
    const body = `${descriptorsOf(face)};src:url(${encodeDataUrl('font/woff2', subset)})`
    const name = `f${fingerprint(body).slice(-9)}`
    names.set(face, name)
    rules.add(`@font-face{font-family:${name};${body}}`)
  }
  const css = [...rules].join('')
  const styles = css ? [textElement('style', {type: 'text/css'}, css)] : []
  return {isEmbedding: true, names, styles}
}

/** With these a viewer synthesizes bold and italic exactly where layout did. */
function descriptorsOf({weight, isItalic, entry}: LoadedFace): string {
  const {sizeAdjust = 1, features = {}} = entry.descriptors
  const settings = settingsValue(features)
  return [
    `font-weight:${weight}`,
    `font-style:${isItalic ? 'italic' : 'normal'}`,
    ...(sizeAdjust === 1 ? [] : [`size-adjust:${round(sizeAdjust * 100)}%`]),
    ...(settings ? [`font-feature-settings:${settings}`] : [])
  ].join(';')
}

/** Features or variations in CSS. A tag that could end the string or the element is left out. */
export function settingsValue(settings: Readonly<Record<string, number>>): string {
  return Object.entries(settings)
    .filter(([tag]) => /^\w{4}$/.test(tag))
    .map(([tag, value]) => `"${tag}" ${value}`)
    .join(',')
}

function hasFile(face: FontFace): face is LoadedFace {
  return 'file' in face
}

/** In the order that layout tried them in, so that a viewer picks the same one for a character. */
function facesOf({words}: TextFragment): Set<FontFace> {
  const fonts = [...new Set(words.map(({word}) => word.font))]
  return new Set(fonts.sort((first, second) => first.rank - second.rank).map(({face}) => face))
}

function usageOf(fragments: readonly TextFragment[]): Map<LoadedFace, Usage> {
  const usages = new Map<LoadedFace, Usage>()
  for (const fragment of fragments) {
    const {fontFeatures, fontVariantCaps} = fragment.run.style
    const hasCapitals = Object.keys(fontVariantCaps).length > 0
    const codePoints = codePointsOf(fragment.text, hasCapitals)
    for (const face of [...facesOf(fragment)].filter(hasFile)) {
      const {covers = (): boolean => true, descriptors} = face.entry
      const usage = getOrCreate(
        usages,
        face,
        (): Usage => ({codePoints: new Set(), features: new Set()})
      )
      for (const codePoint of codePoints) if (covers(codePoint)) usage.codePoints.add(codePoint)
      const tags = Object.keys({...descriptors.features, ...fontFeatures})
      for (const tag of hasCapitals ? [...tags, 'smcp', 'c2sc'] : tags) usage.features.add(tag)
    }
  }
  return usages
}

/** A shaper composes and decomposes accents as the font allows, and makes small capitals. */
function codePointsOf(text: string, hasCapitals: boolean): number[] {
  const cased = hasCapitals ? text + text.toUpperCase() + text.toLowerCase() : text
  const characters = new Set(` ${cased}${cased.normalize('NFC')}${cased.normalize('NFD')}`)
  return Array.from(characters, (character) => character.codePointAt(0) ?? 0)
}
