// https://drafts.csswg.org/css-fonts-4/#font-face-loading

import type {DeclaredFace, FaceSource, Interval} from '../../style/model/font-face.js'
import {type FaceEntry, once} from './face-entry.js'
import type {FontFile} from './font-file.js'
import type {InstalledFonts} from './installed-fonts.js'
import {openFontFile, type Unpack} from './open-file.js'

export interface FaceSupply {
  readonly installed: InstalledFonts
  readonly unpack: Unpack
}

/** The face of an `@font-face` rule. Its sources are read when a character first needs it. */
export function declaredEntry(face: DeclaredFace, supply: FaceSupply): FaceEntry {
  const {family, descriptors} = face
  const {weight = [400, 400], width = [100, 100], slant = [0, 0], unicodeRange} = descriptors
  return {
    family,
    weight,
    width,
    slant,
    descriptors,
    path: undefined,
    hasColor: undefined,
    covers: unicodeRange && coverageOf(unicodeRange),
    open: once(() => openFirstSource(face, supply))
  }
}

/** Made apart from the entry's other closures, so that it does not keep their document alive. */
function coverageOf(ranges: readonly Interval[]): (codePoint: number) => boolean {
  return (codePoint: number): boolean =>
    ranges.some(([first, last]) => codePoint >= first && codePoint <= last)
}

function openFirstSource(face: DeclaredFace, supply: FaceSupply): FontFile | undefined {
  let reason: string | undefined
  for (const source of face.sources) {
    const result = openSource(source, face, supply)
    if (typeof result !== 'string') return result
    // A `local()` is expected to fail on most machines, so a file's failure says more.
    if (source.type === 'url' || source === face.sources.at(-1)) reason ??= result
  }
  face.reportFailure(reason ?? 'it has no source in a supported format')
  return undefined
}

/** The face, or why there is none. */
function openSource(source: FaceSource, face: DeclaredFace, supply: FaceSupply): FontFile | string {
  if (source.type === 'local') {
    return supply.installed.faceNamed(source.name)?.open() ?? `\`${source.name}\` is not installed`
  }
  const opened = openFontFile(face.load(source.reference), supply.unpack)
  if ('failure' in opened) return `${opened.failure}, at ${source.quoted}`
  // The fragment names a face of a collection.
  const name = source.reference.split('#')[1]?.toLowerCase() ?? ''
  const named = opened.faces.find(({description}) => description.uniqueNames.includes(name))
  return named ?? opened.faces[0]
}
