import type {Problem} from '../base/problem.js'
import type {ResourceLoader} from '../resources/loader.js'
import type {FontStyle} from '../style/model/text.js'
import {BoundedCache} from './bounded-cache.js'
import type {Font} from './font.js'
import {FontCascade} from './fonts/font-cascade.js'
import {type FaceTraits, matchFace} from './fonts/font-matching.js'
import {
  type DefaultFace,
  type DefaultFonts,
  type FontSource,
  openFace,
  openSource
} from './fonts/font-source.js'
import {
  createSizedFont,
  type FontRequest,
  type LoadedFace,
  type SizedFont
} from './fonts/sized-font.js'
import type {HyphenationPatterns} from './hyphenation.js'

export type {DefaultFonts, FontSource}

export interface FontLibraryOptions {
  readonly fonts: readonly FontSource[]
  readonly defaults: DefaultFonts
  readonly loader: ResourceLoader
}

/** The properties that select a font. */
export type FontSelection = Pick<FontStyle, 'fontFamily' | 'fontSize' | 'fontWeight' | 'fontStyle'>

interface FaceEntry extends FaceTraits {
  open(): LoadedFace | undefined
}

type Family = FaceEntry[]

const MAX_CASCADES = 2000

/** The fonts of a processor. It serves many files, and remembers nothing about any of them. */
export class FontLibrary {
  readonly #problems: Problem[] = []
  readonly #defaults: DefaultFonts
  readonly #userFamilies = new Map<string, Family>()
  readonly #defaultFamilies = new Map<string, Family>()
  readonly #cascadesByKey = new BoundedCache<string, FontCascade>(MAX_CASCADES)
  readonly #cascadesByStyle = new WeakMap<FontSelection, FontCascade>()

  constructor({fonts, defaults, loader}: FontLibraryOptions) {
    this.#defaults = defaults
    for (const source of fonts) this.#addUserFace(source, loader)
    for (const face of defaults.faces) this.#addDefaultFace(face)
  }

  /** The fonts that could not be loaded. They concern every file, so report them for each. */
  get problems(): readonly Problem[] {
    return this.#problems
  }

  /** The first available font, whose metrics size lines and the font-relative units. */
  primaryFont(style: FontSelection): Font {
    return this.cascadeFor(style).primary
  }

  cascadeFor(style: FontSelection): FontCascade {
    let cascade = this.#cascadesByStyle.get(style)
    if (cascade) return cascade
    const key = [style.fontSize, style.fontWeight, style.fontStyle, ...style.fontFamily].join('\n')
    cascade =
      this.#cascadesByKey.get(key) ?? this.#cascadesByKey.set(key, this.#createCascade(style))
    this.#cascadesByStyle.set(style, cascade)
    return cascade
  }

  hyphenationPatterns(language: string): HyphenationPatterns | undefined {
    return this.#defaults.hyphenationPatterns(language.toLowerCase())
  }

  #createCascade(style: FontSelection): FontCascade {
    const requested = style.fontFamily.flatMap((name) => this.#findFamilies(name))
    const families = new Set([
      ...(requested.length > 0 ? requested : this.#findFamilies('sans-serif')),
      ...this.#userFamilies.values(),
      ...this.#defaultFamilies.values()
    ])
    const request = {
      size: style.fontSize,
      weight: style.fontWeight,
      isItalic: style.fontStyle !== 'normal'
    }
    return new FontCascade(openFonts(families, request), requested.length > 0)
  }

  /** The family of this name, if there is one. The user's hides a default one. */
  #findFamilies(name: string): Family[] {
    const key = name.toLowerCase()
    const {generics} = this.#defaults
    const defaultName = (Object.hasOwn(generics, key) && generics[key]) || key
    const family =
      this.#userFamilies.get(key) ?? this.#defaultFamilies.get(defaultName.toLowerCase())
    return family ? [family] : []
  }

  #addUserFace(source: FontSource, loader: ResourceLoader): void {
    const face = openSource(source, loader)
    if ('failure' in face) {
      this.#reportFailure(source.path ?? source.family, face.failure)
      return
    }
    const entry = {weight: face.weight, isItalic: face.isItalic, open: (): LoadedFace => face}
    addToFamily(this.#userFamilies, face.family, entry)
  }

  #addDefaultFace(source: DefaultFace): void {
    let result: ReturnType<typeof openFace> | undefined
    const open = (): LoadedFace | undefined => {
      if (!result) {
        result = openFace(source.read(), source)
        if ('failure' in result) this.#reportFailure(source.family, result.failure)
      }
      return 'failure' in result ? undefined : result
    }
    const entry = {weight: source.weight, isItalic: source.isItalic, open}
    addToFamily(this.#defaultFamilies, source.family, entry)
  }

  #reportFailure(name: string, failure: string): void {
    const reason = `Cannot load the font \`${name}\`: ${failure}`
    this.#problems.push({ruleId: 'unreadable-font', reason, place: undefined})
  }
}

function addToFamily(families: Map<string, Family>, name: string, entry: FaceEntry): void {
  const key = name.toLowerCase()
  families.set(key, [...(families.get(key) ?? []), entry])
}

function* openFonts(families: Iterable<Family>, request: FontRequest): Generator<SizedFont> {
  for (const family of families) {
    const face = matchFace(family, request)?.open()
    if (face) yield createSizedFont(face, request)
  }
}
