import {type FaceEntry, Families, type Family, once} from './face-entry.js'
import type {FontFile} from './font-file.js'
import type {InstalledFace, ScanFonts} from './font-host.js'
import {openFontFile, type Unpack} from './open-file.js'

interface Index {
  readonly byAnyName: Families
  readonly byOwnName: Families
  readonly byUniqueName: Families
}

/** Han characters have other forms in each of these, and a font's name tells which it has. */
const REGIONS: readonly (readonly [language: RegExp, family: RegExp])[] = [
  [/^ja\b/i, /\bJP\b|Hiragino (?!Sans GB)|Yu (Gothic|Mincho)|Meiryo|^IPA/],
  [/^ko\b/i, /\bKR\b|Apple SD Gothic|Malgun|Nanum/],
  [/^zh-(hant|tw|hk|mo)\b/i, /\b(TC|HK)\b|JhengHei|MingLiU/],
  [/^zh\b/i, /\bSC\b|YaHei|SimSun|WenQuanYi/]
]

/** Fonts that have a glyph for nearly everything, and a poor one. */
const LAST_RESORT = /unifont|last ?resort/i

/** Tells apart the languages that prefer different fallback fonts. */
export function regionOf(language: string): number {
  return REGIONS.findIndex(([pattern]) => pattern.test(language))
}

/** The machine's fonts. Nothing is scanned until the first question. */
export class InstalledFonts {
  readonly #index: () => Index

  constructor(scan: ScanFonts | undefined, unpack: Unpack) {
    this.#index = once(() => indexFaces(scan?.() ?? [], unpack))
  }

  family(name: string): Family | undefined {
    return this.#index().byAnyName.get(name)
  }

  /** By its full name or its PostScript name. */
  faceNamed(name: string): FaceEntry | undefined {
    return this.#index().byUniqueName.get(name)?.[0]
  }

  all(): Family[] {
    return this.#index().byOwnName.all()
  }

  /** Every family, those first that suit the language and the kind of the text. */
  fallbacks(region: number, isSerif: boolean): Family[] {
    const preferences = [
      (name: string): boolean => !LAST_RESORT.test(name),
      (name: string): boolean => REGIONS[region]?.[1].test(name) ?? false,
      (name: string): boolean => /serif|mincho|song|ming/i.test(name) === isSerif,
      (name: string): boolean => !/\bmono\b/i.test(name)
    ]
    const scored = this.all().map((family) => {
      const name = family[0]?.family ?? ''
      return {family, score: preferences.reduce((sum, holds) => 2 * sum + Number(holds(name)), 0)}
    })
    return scored.sort((first, second) => second.score - first.score).map(({family}) => family)
  }
}

function indexFaces(faces: readonly InstalledFace[], unpack: Unpack): Index {
  const index = {byAnyName: new Families(), byOwnName: new Families(), byUniqueName: new Families()}
  for (const face of faces) {
    const {family, familyNames, uniqueNames} = face.description
    const entry = installedEntry(face, unpack)
    // A family that is asked for by name is read anyway, and its shaper knows best what it draws.
    const named = {...entry, covers: undefined}
    index.byOwnName.add(family, entry)
    for (const name of familyNames) index.byAnyName.add(name, named)
    for (const name of uniqueNames) index.byUniqueName.add(name, named)
  }
  return index
}

function installedEntry(face: InstalledFace, unpack: Unpack): FaceEntry {
  const {family, weight, width, slant, hasColor} = face.description
  const {path, covers} = face
  const open = once((): FontFile | undefined => {
    const opened = openFontFile(face.read(), unpack)
    return 'failure' in opened
      ? undefined
      : opened.faces.find(({data}) => data.index === face.index)
  })
  return {family, weight, width, slant, hasColor, descriptors: {}, path, covers, open}
}
