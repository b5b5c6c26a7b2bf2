import {
  aBoolean,
  anObject,
  aPositiveNumber,
  aString,
  checkOptions,
  type OptionRule,
  type OptionRules,
  oneOf,
  withoutNullish
} from './check-options.js'
import type {MathLimits, TypesetOptions} from './types.js'

/** Has a contrast above 4:1 on both white and black. */
export const defaultErrorColor = '#dc2626'

const defaultLimits: MathLimits = {
  length: 20_000,
  expansion: 100_000,
  nodes: 30_000,
  depth: 200,
  size: 20_000
}

const limitRules = Object.fromEntries(
  Object.keys(defaultLimits).map((name) => [name, aPositiveNumber])
)

/** The options that every way of typesetting hands on to its backend. */
export type SharedOptions = Omit<TypesetOptions, 'mathml'>

export const sharedRules: OptionRules<SharedOptions> = {
  tex: anObject,
  svg: anObject,
  macros: anObject,
  trust: aBoolean,
  errorColor: aString,
  lineWidth: aPositiveNumber,
  limits: anObject
}

export function pickSharedOptions(options: SharedOptions): SharedOptions {
  const {tex, svg, macros, trust, errorColor, lineWidth, limits} = options
  return {tex, svg, macros, trust, errorColor, lineWidth, limits}
}

export function checkTypesetOptions(options: TypesetOptions): void {
  checkOptions(options, {...sharedRules, mathml: aBoolean})
  checkOptions(options.limits ?? {}, limitRules, 'limits.')
  const fontCache = options.svg?.fontCache
  checkOptions({fontCache}, {fontCache: oneOf('global', 'local', 'none')}, 'svg.')
  const {tags, packages} = options.tex ?? {}
  checkOptions(
    {tags, packages},
    {tags: oneOf('all', 'ams', 'base', 'none'), packages: aPackageChoice},
    'tex.'
  )
  checkMacros(options.macros, 'macros.')
  checkMacros(options.tex?.macros, 'tex.macros.')
}

const aPackageChoice: OptionRule = {
  expected: "a list of names, or an object with such lists as `'[+]'` and `'[-]'`",
  accepts: (value: unknown): boolean =>
    Array.isArray(value) ||
    (typeof value === 'object' && Object.values(value ?? {}).every(Array.isArray))
}

function checkMacros(macros: TypesetOptions['macros'], path: string): void {
  for (const [name, definition] of Object.entries(macros ?? {})) {
    if (typeof (Array.isArray(definition) ? definition[0] : definition) === 'string') continue
    throw new TypeError(
      `Invalid option \`${path}${name}\`, expected TeX, or a list of TeX and its number of arguments`
    )
  }
}

export function resolveLimits(options: TypesetOptions): MathLimits {
  return {...defaultLimits, ...withoutNullish(options.limits)}
}

const limitUnits: Record<keyof MathLimits, string> = {
  length: 'characters',
  expansion: 'characters and commands once macros are expanded',
  nodes: 'nodes, glyphs or cells',
  depth: 'levels of nesting',
  size: 'ex of width or height'
}

export function limitError(name: keyof MathLimits, limits: MathLimits): Error {
  return new Error(`The formula has over ${limits[name]} ${limitUnits[name]} (\`limits.${name}\`)`)
}

const identities = new WeakMap<object, number>()
let identityCount = 0

/** A string that is equal for options that mean the same. Functions and instances count by identity. */
export function optionsKey(options: TypesetOptions): string {
  return JSON.stringify(options, (_name: string, value: unknown): unknown => {
    if (value instanceof RegExp) return {pattern: String(value)}
    if (!isOpaque(value)) return value
    if (!identities.has(value)) identities.set(value, identityCount++)
    return {identity: identities.get(value)}
  })
}

function isOpaque(value: unknown): value is object {
  if (typeof value === 'function') return true
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype !== null && prototype !== Object.prototype
}
