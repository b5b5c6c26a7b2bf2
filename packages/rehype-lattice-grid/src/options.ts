import {matches} from 'hast-util-select'
import type {EngineOptions, PageOptions, StyleSheet} from 'lattice-svg'
import {checkPageOptions} from 'lattice-svg/page-options'

export interface Options extends Omit<EngineOptions, 'css'> {
  /** A CSS selector of other elements to convert. */
  readonly selector?: string | undefined
  /** The whole tree becomes one SVG. */
  readonly document?: boolean | undefined
  /** The whole tree becomes one SVG for each page. */
  readonly pages?: boolean | PageOptions | undefined
  /** Style sheets that come before those of the tree. */
  readonly css?: StyleSheet | readonly StyleSheet[] | undefined
  /** Files beneath this folder can be read too. References still start from the document's folder. */
  readonly baseFolder?: string | undefined
  /** Warnings become errors. */
  readonly strict?: boolean | undefined
  /** Also writes each message to the console, for hosts that discard them. */
  readonly log?: boolean | undefined
}

interface Rule {
  readonly expected: string
  accepts(value: unknown): boolean
}

const isString = (value: unknown): value is string => typeof value === 'string'
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
const BOOLEAN: Rule = {
  expected: '`true` or `false`',
  accepts: (value: unknown): boolean => typeof value === 'boolean'
}

const RULES: Readonly<Record<keyof Options, Rule>> = {
  selector: {expected: 'a CSS selector', accepts: isSelector},
  document: BOOLEAN,
  pages: {
    expected: '`true`, `false` or an object of page options',
    accepts: (value: unknown): boolean => BOOLEAN.accepts(value) || isObject(value)
  },
  width: {
    expected: 'a number of pixels above 0',
    accepts: (value: unknown): boolean =>
      typeof value === 'number' && value > 0 && Number.isFinite(value)
  },
  css: {
    expected: 'a style sheet or a list of them, each as text or as `{path}`',
    accepts: (value: unknown): boolean => [value].flat().every(isSheet)
  },
  fonts: {
    expected: 'a list of `{family, weight, style}`, each with `data` or `path`',
    accepts: (value: unknown): boolean => Array.isArray(value) && value.every(isFont)
  },
  systemFonts: {
    expected: '`true`, `false` or a list of folders',
    accepts: (value: unknown): boolean =>
      typeof value === 'boolean' || (Array.isArray(value) && value.every(isString))
  },
  text: {
    expected: "`'outline'`, `'embed'` or `'system'`",
    accepts: (value: unknown): boolean =>
      value === 'outline' || value === 'embed' || value === 'system'
  },
  images: {
    expected: 'an object from names to bytes',
    accepts: (value: unknown): boolean =>
      isObject(value) && !(value instanceof Map) && Object.values(value).every(isBytes)
  },
  baseFolder: {
    expected: 'the path of a folder',
    accepts: (value: unknown): boolean => isString(value) && value !== ''
  },
  transcode: BOOLEAN,
  math: {expected: 'an object of TeX options', accepts: isObject},
  limits: {expected: 'an object of numbers', accepts: isObject},
  strict: BOOLEAN,
  log: BOOLEAN,
  boxes: BOOLEAN
}

export function checkOptions(options: Options): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) {
      throw new TypeError(
        `rehype-lattice-grid has no option \`${name}\`; it takes ${Object.keys(RULES).join(', ')}`
      )
    }
    const {accepts, expected} = RULES[name as keyof Options]
    if (value !== undefined && !accepts(value)) {
      throw new TypeError(`The option \`${name}\` of rehype-lattice-grid must be ${expected}`)
    }
  }
  if (typeof options.pages === 'object') checkPageOptions(options.pages)
}

function isSheet(value: unknown): boolean {
  return isString(value) || (isObject(value) && isString(value.path) && isString(value.text ?? ''))
}

function isFont(value: unknown): boolean {
  if (!isObject(value) || !isString(value.family ?? '')) return false
  return isString(value.path) || isBytes(value.data)
}

function isBytes(value: unknown): boolean {
  return value instanceof Uint8Array || value instanceof ArrayBuffer
}

function isSelector(value: unknown): boolean {
  if (!isString(value)) return false
  try {
    matches(value, {type: 'element', tagName: 'div', properties: {}, children: []})
    return true
  } catch {
    return false
  }
}
