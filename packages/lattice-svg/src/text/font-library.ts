import {BoundedCache} from '../base/bounded-cache.js'
import {getOrCreate} from '../base/collections.js'
import type {Problem} from '../base/problem.js'
import type {DeclaredFace} from '../style/model/font-face.js'
import type {Font} from './font.js'
import {declaredEntry} from './fonts/declared-faces.js'
import {Families, type Family} from './fonts/face-entry.js'
import {type FamilyLists, FontCascade} from './fonts/font-cascade.js'
import {type CatalogOptions, FontCatalog} from './fonts/font-catalog.js'
import {type FontRequest, type FontSelection, requestOf} from './fonts/font-request.js'
import type {FontSource} from './fonts/font-source.js'
import {freeIdleHandles} from './fonts/shaper-memory.js'
import type {HyphenationPatterns} from './hyphenation.js'

export type {FontSelection, FontSource}

/** A processor's library, and the faces that one document adds to it. */
interface Extension {
  readonly shared: FontLibrary
  readonly declared: Families
}

const MAX_CASCADES = 200

/** The fonts of a processor. It serves many files, and remembers nothing about any of them. */
export class FontLibrary {
  readonly #catalog: FontCatalog
  readonly #extension: Extension | undefined
  readonly #cascadesByKey = new BoundedCache<string, FontCascade>(MAX_CASCADES)
  readonly #cascadesByStyle = new WeakMap<FontSelection, FontCascade>()

  constructor(source: CatalogOptions | Extension) {
    this.#extension = 'shared' in source ? source : undefined
    this.#catalog = 'shared' in source ? source.shared.#catalog : new FontCatalog(source)
  }

  /** The fonts that could not be loaded. They concern every file, so report them for each. */
  get problems(): readonly Problem[] {
    return this.#catalog.problems
  }

  /** A library for one document, which also has the faces of its `@font-face` rules. */
  withFaces(faces: readonly DeclaredFace[]): FontLibrary {
    freeIdleHandles()
    if (faces.length === 0) return this
    const {installed, host} = this.#catalog
    const entries = faces.map((face) => declaredEntry(face, {installed, unpack: host.unpack}))
    return new FontLibrary({shared: this, declared: new Families(entries)})
  }

  /** The first available font, whose metrics size lines and the font-relative units. */
  primaryFont(style: FontSelection): Font {
    return this.cascadeFor(style).primary
  }

  cascadeFor(style: FontSelection): FontCascade {
    return getOrCreate(this.#cascadesByStyle, style, () =>
      this.#findCascade(style.fontFamily, requestOf(style))
    )
  }

  hyphenationPatterns(language: string): HyphenationPatterns | undefined {
    return this.#catalog.host.hyphenationPatterns(language.toLowerCase())
  }

  #findCascade(names: readonly string[], request: FontRequest): FontCascade {
    const extension = this.#extension
    // Text that uses none of the document's faces keeps the words that other files have shaped.
    if (extension && !names.some((name) => extension.declared.get(name))) {
      return extension.shared.#findCascade(names, request)
    }
    const key = JSON.stringify([names, request])
    return (
      this.#cascadesByKey.get(key) ?? this.#cascadesByKey.set(key, this.#create(names, request))
    )
  }

  #create(names: readonly string[], request: FontRequest): FontCascade {
    const catalog = this.#catalog
    const declared = this.#extension?.declared
    const first: Family | undefined = catalog.resolve(names, declared).next().value
    const isSerif = first === catalog.generic('serif')
    const lists: FamilyLists = {
      *requested(): Iterable<Family> {
        yield* catalog.resolve(names, declared)
        // A declared face may fail to load, or have no space to take the metrics from.
        const mayLackPrimary = !first || names.every((name) => declared?.get(name))
        if (mayLackPrimary) yield* catalog.resolve(['sans-serif'])
      },
      given: () => catalog.given.all(),
      defaults: () => catalog.defaults.all(),
      installed: () => catalog.installed.fallbacks(request.region, isSerif)
    }
    return new FontCascade(lists, request, first !== undefined || names.includes('emoji'))
  }
}
