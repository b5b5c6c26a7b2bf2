import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import type {LoadResult} from '../resources/loader.js'
import type {DefaultFace, DefaultFonts} from '../text/fonts/font-host.js'
import {hyphenationPatterns} from './hyphenation-patterns.js'
import {unpackWebFont} from './web-fonts.js'

const SANS = 'Inter'
const SERIF = 'Source Serif 4'
const MONOSPACE = 'JetBrains Mono'
const SYMBOLS = 'DejaVu Sans'
const MATH = 'DejaVu Math TeX Gyre'
const EMOJI = 'Twemoji'

const WEIGHT_NAMES = [
  [100, 'Thin'],
  [200, 'ExtraLight'],
  [300, 'Light'],
  [400, 'Regular'],
  [500, 'Medium'],
  [600, 'SemiBold'],
  [700, 'Bold'],
  [800, 'ExtraBold'],
  [900, 'Black']
] as const

const packages = createRequire(import.meta.url)
const filesRead = new Map<string, LoadResult>()

function locatePackageFile(specifier: string): string | undefined {
  try {
    return packages.resolve(specifier)
  } catch {
    return undefined
  }
}

function readPackageFile(specifier: string): LoadResult {
  let result = filesRead.get(specifier)
  if (result) return result
  try {
    result = {bytes: readFileSync(packages.resolve(specifier))}
  } catch {
    return {failure: `\`${specifier}\` is not installed`}
  }
  filesRead.set(specifier, result)
  return result
}

function packagedFace(
  family: string,
  weight: number,
  isItalic: boolean,
  specifier: string
): DefaultFace {
  return {
    family,
    weight,
    isItalic,
    locate: (): string | undefined => locatePackageFile(specifier),
    read: (): LoadResult => readPackageFile(specifier)
  }
}

function googleFamily(family: string, lightest: number, boldest: number): DefaultFace[] {
  const folder = `@expo-google-fonts/${family.toLowerCase().replaceAll(' ', '-')}`
  const weights = WEIGHT_NAMES.filter(([weight]) => weight >= lightest && weight <= boldest)
  return weights.flatMap(([weight, name]) =>
    [false, true].map((isItalic) => {
      const variant = `${weight}${name}${isItalic ? '_Italic' : ''}`
      const file = `${family.replaceAll(' ', '')}_${variant}.ttf`
      return packagedFace(family, weight, isItalic, `${folder}/${variant}/${file}`)
    })
  )
}

/** The fonts that come with the engine. A file is read when text first needs it. */
export const defaultFonts: DefaultFonts = {
  faces: [
    ...googleFamily(SANS, 100, 900),
    // Its obliques cover fewer scripts and symbols, so italics are synthesized.
    packagedFace(SYMBOLS, 400, false, 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf'),
    packagedFace(SYMBOLS, 700, false, 'dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf'),
    ...googleFamily(SERIF, 200, 900),
    ...googleFamily(MONOSPACE, 100, 800),
    packagedFace(MATH, 400, false, 'dejavu-fonts-ttf/ttf/DejaVuMathTeXGyre.ttf'),
    {...packagedFace(EMOJI, 400, false, 'twemoji-colr-font/twemoji.woff2'), isEmoji: true}
  ],
  generics: {
    'sans-serif': SANS,
    'system-ui': SANS,
    'ui-sans-serif': SANS,
    'ui-rounded': SANS,
    fantasy: SANS,
    serif: SERIF,
    'ui-serif': SERIF,
    cursive: SERIF,
    math: SERIF,
    fangsong: SERIF,
    monospace: MONOSPACE,
    'ui-monospace': MONOSPACE
  },
  readShaper: () => readFileSync(packages.resolve('harfbuzzjs/dist/harfbuzz.wasm')),
  unpack: unpackWebFont,
  hyphenationPatterns
}
