// The style sheets and fonts that flags, front matter and the config name.
import {isAbsolute, join, parse} from 'node:path'
import {type FontSource, listFonts, type StyleSheet} from 'lattice-svg'
import {describeLimit, resolveLimits} from 'lattice-svg/limits'
import {readSync} from 'to-vfile'
import type {VFile} from 'vfile'
import {decodeFile} from '../../input/decode.js'
import type {FrontMatter} from '../../markdown/front-matter.js'
import {type Place, warn} from '../../messages.js'
import type {CommandSettings} from '../../settings.js'
import {type FontName, listOf, parseFontName} from '../files/asset-names.js'
import {isBeneath, realPath, statIfPresent, whyUnreadable} from '../files/identity.js'
import type {Job, Policy} from '../job.js'

const OUTSIDE =
  'it lies outside the document’s folder. To read it by the same path, set `--base-folder` to a folder that holds it'
const OUTSIDE_BOTH = 'it lies outside the document’s folder and the base folder'

export interface AssetNames {
  readonly sheets: readonly {readonly path: string; readonly confined: boolean}[]
  readonly fonts: readonly FontName[]
}

export interface Assets {
  readonly css: readonly StyleSheet[]
  readonly fonts: readonly FontSource[]
}

/** The assets of the config, those of the front matter that it may use, and those of the flags. */
export function nameAssets(
  file: VFile,
  {settings, places}: FrontMatter<CommandSettings>,
  {settings: flags, defaults, policy}: Job
): AssetNames {
  const sheets = listOf(settings.css).flatMap((path) => {
    const allowed = allowedPath(file, path, places.css, /\.css$/i, policy)
    return allowed ? {path: allowed, confined: true} : []
  })
  const fonts = listOf(settings.font).flatMap((text) => {
    const {family, path} = parseFontName(text)
    const allowed = allowedPath(file, path, places.font, /\.(otf|tt[cf]|woff2?)$/i, policy)
    return allowed ? {family, path: allowed} : []
  })
  return {
    sheets: [...trustedSheets(defaults), ...sheets, ...trustedSheets(flags)],
    fonts: [
      ...listOf(flags.font).map(parseFontName),
      ...fonts,
      ...listOf(defaults.font).map(parseFontName)
    ]
  }
}

function trustedSheets({css}: CommandSettings): AssetNames['sheets'] {
  return listOf(css).map((path) => ({path, confined: false}))
}

/** Front matter is a part of the document, so it reaches no further than the document can. */
function allowedPath(
  file: VFile,
  name: string,
  place: Place,
  kind: RegExp,
  policy: Policy
): string | undefined {
  const {baseFolder} = policy
  const limits = resolveLimits(policy.limits)
  const folder = file.dirname ?? '.'
  const isInside = (path: string): boolean =>
    isBeneath(folder, path) || isBeneath(baseFolder ?? folder, path)
  let path = isAbsolute(name) ? name : join(folder, name)
  // As in the document itself, `/` starts in the base folder unless the path is a file's own.
  const fromBase = join(baseFolder ?? folder, name)
  if (name.startsWith('/') && !isInside(path) && isInside(fromBase) && statIfPresent(fromBase))
    path = fromBase
  let cause: string | undefined
  const mayRead = isInside(path)
  if (!mayRead) cause = baseFolder ? OUTSIDE_BOTH : OUTSIDE
  else if (!kind.test(path) || !kind.test(realPath(path)))
    cause = 'its extension is not that of a style sheet or font'
  else if ((statIfPresent(path)?.size ?? 0) > limits.fileSize)
    cause = `it is over ${describeLimit('fileSize', limits)}`
  else cause = whyUnreadable(path)
  if (mayRead) noteSource(file, path)
  if (cause === undefined) return path
  warn(file, 'unreadable-asset', `Cannot load \`${name}\`: ${cause}`, place)
  return undefined
}

/** Adds to the plugin's list of the files that a document is made from. */
function noteSource(file: VFile, path: string): void {
  file.data.latticeFiles ??= []
  file.data.latticeFiles.push(path)
}

export function loadAssets({sheets, fonts: names}: AssetNames): Assets {
  const fonts = names.map(({family, path}) => ({family: family ?? familyOf(path), path}))
  const textFont = fonts[names.findIndex(({family}) => family === undefined)]
  const css = sheets.map((sheet) => ({...sheet, text: readStyleSheet(sheet.path)}))
  return {css: textFont ? [textFontRule(textFont.family), ...css] : css, fonts}
}

function readStyleSheet(path: string): string {
  const sheet = readSync(path)
  decodeFile(sheet, 'css')
  return String(sheet)
}

/** The engine reports a file that is no font, so here its name is enough. */
function familyOf(path: string): string {
  const faces = listFonts({fonts: [{path}], systemFonts: false})
  return faces.find(({origin}) => origin === 'option')?.family ?? parse(path).name
}

function textFontRule(family: string): string {
  const name = JSON.stringify(family)
  const faces = `--font-text: ${name}, serif; --font-heading: ${name}, sans-serif`
  return `@layer lattice { html { ${faces}; font-family: var(--font-text) } }`
}
