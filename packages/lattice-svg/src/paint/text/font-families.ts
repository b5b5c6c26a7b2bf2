// The `font-family` of real text, and the fonts that are embedded for it.

import {string} from 'css-tree/utils'
import type {Element} from 'hast'
import type {TextFragment} from '../../layout/fragment.js'
import {encodeDataUrl} from '../../resources/data-url.js'
import type {FontFace} from '../../text/font.js'
import type {LoadedFace} from '../../text/fonts/sized-font.js'
import type {PaintContext} from '../context.js'
import {fingerprint} from '../digest.js'
import {textElement} from '../markup.js'

export interface SubsetRequest {
  readonly font: Uint8Array
  readonly codePoints: ReadonlySet<number>
  /** OpenType features that are wanted beyond the usual ones. */
  readonly features: ReadonlySet<string>
}

/** Cuts a font down to some characters and gives it as WOFF2, or nothing if it cannot. */
export type SubsetFont = (request: SubsetRequest) => Uint8Array | undefined

export interface EmbeddedFonts {
  readonly names: ReadonlyMap<FontFace, string>
  readonly styles: Element[]
}

interface Usage {
  readonly codePoints: Set<number>
  readonly features: Set<string>
}

export const NO_EMBEDDED_FONTS: EmbeddedFonts = {names: new Map(), styles: []}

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
  const named = faces.map(({family}) => string.encode(family, true))
  const generic = fragment.run.style.fontFamily.find((family) => GENERIC_FAMILIES.has(family))
  return [...new Set([...embedded, ...named, generic ?? 'sans-serif'])].join(',')
}

export function embedFonts(
  fragments: readonly TextFragment[],
  subsetFont: SubsetFont,
  {report}: PaintContext
): EmbeddedFonts {
  const names = new Map<FontFace, string>()
  const rules: string[] = []
  for (const [face, usage] of usageOf(fragments)) {
    const subset = hasFile(face) ? subsetFont({font: face.file.bytes, ...usage}) : undefined
    if (!subset) {
      const reason = `Cannot embed the font \`${face.family}\`, so viewers need it installed`
      report({ruleId: 'unembedded-font', reason, place: undefined})
      continue
    }
    // Named by its content, since other figures on the page have other subsets of the font.
    const url = encodeDataUrl('font/woff2', subset)
    const name = `f${fingerprint(url).slice(-9)}`
    const descriptors = `font-weight:${face.weight};font-style:${face.isItalic ? 'italic' : 'normal'}`
    names.set(face, name)
    rules.push(`@font-face{font-family:${name};${descriptors};src:url(${url})}`)
  }
  return {
    names,
    styles: rules.length > 0 ? [textElement('style', {type: 'text/css'}, rules.join(''))] : []
  }
}

function hasFile(face: FontFace): face is LoadedFace {
  return 'file' in face
}

function facesOf({font, words}: TextFragment): Set<FontFace> {
  return new Set([font.face, ...words.map(({word}) => word.font.face)])
}

function usageOf(fragments: readonly TextFragment[]): Map<FontFace, Usage> {
  const usages = new Map<FontFace, Usage>()
  for (const fragment of fragments) {
    const {text, run} = fragment
    // A shaper composes and decomposes accents as the font allows.
    const characters = new Set(text + text.normalize('NFC') + text.normalize('NFD'))
    for (const face of facesOf(fragment)) {
      const usage = usages.get(face) ?? {codePoints: new Set([0x20]), features: new Set()}
      usages.set(face, usage)
      for (const character of characters) usage.codePoints.add(character.codePointAt(0) ?? 0)
      for (const tag of Object.keys(run.style.fontFeatures)) usage.features.add(tag)
    }
  }
  return usages
}
