// What a flag, a key of front matter and an option of the preset can each say, and how they combine.
import {PAGE_OPTION_RULES, type PageOptions} from 'lattice-svg/page-options'
import type {MacroDefinition} from 'rehype-mathjax-svg/backend'

export type ThemeName = 'light' | 'dark' | 'none'

export interface Settings {
  /** Names the document, and is its heading if it has no other. */
  readonly title?: string | undefined
  /** The language of the text, as a BCP 47 tag. */
  readonly lang?: string | undefined
  /** The available width in pixels. */
  readonly width?: number | undefined
  readonly theme?: ThemeName | undefined
  readonly text?: 'outline' | 'embed' | 'system' | undefined
  /** TeX macros by name. */
  readonly macros?: Readonly<Record<string, MacroDefinition>> | undefined
  /** Warnings become errors. */
  readonly strict?: boolean | undefined
}

/** The command has settings of its own, since it alone reads files and writes pixels. */
export interface CommandSettings extends Omit<Settings, 'theme'>, PageOptions {
  /** A `pair` is a light file and a dark one. */
  readonly theme?: ThemeName | 'pair' | undefined
  readonly scale?: number | undefined
  /** Paths of style sheets. */
  readonly css?: string | readonly string[] | undefined
  /** Paths of fonts, each with an optional `FAMILY=` before it. */
  readonly font?: string | readonly string[] | undefined
}

export interface Rule {
  /** Completes "It must be …". */
  readonly expected: string
  accepts(value: unknown): boolean
}

export type Rules<Values> = Readonly<Record<keyof Values, Rule>>

export const DEFAULT_WIDTH = 800

export const BOOLEAN: Rule = {
  expected: '`true` or `false`',
  accepts: (value: unknown): boolean => typeof value === 'boolean'
}

const POSITIVE_NUMBER: Rule = {
  expected: 'a number above 0',
  accepts: (value: unknown): boolean =>
    typeof value === 'number' && value > 0 && Number.isFinite(value)
}

export const COUNT: Rule = {
  expected: 'a whole number above 0',
  accepts: (value: unknown): boolean => Number.isInteger(value) && Number(value) > 0
}

export const PATH: Rule = {
  expected: 'a path',
  accepts: (value: unknown): boolean => isString(value) && value !== ''
}

const PATHS: Rule = {
  expected: 'a path or a list of paths',
  accepts: (value: unknown): boolean => [value].flat().every((path) => isString(path) && path)
}

export const SETTING_RULES: Rules<Settings> = {
  title: {expected: 'text', accepts: isString},
  lang: {expected: 'a language tag such as `en`', accepts: isString},
  width: POSITIVE_NUMBER,
  theme: oneOf(['light', 'dark', 'none']),
  text: oneOf(['outline', 'embed', 'system']),
  macros: {
    expected: 'a mapping of names to TeX, or to `[TeX, number of arguments]`',
    accepts: (value: unknown): boolean => isMapping(value) && Object.values(value).every(isMacro)
  },
  strict: BOOLEAN
}

export const COMMAND_SETTING_RULES: Rules<CommandSettings> = {
  ...SETTING_RULES,
  ...PAGE_OPTION_RULES,
  theme: oneOf(['pair', 'light', 'dark', 'none']),
  scale: POSITIVE_NUMBER,
  css: PATHS,
  font: PATHS
}

export function oneOf(choices: readonly string[]): Rule {
  const names = choices.map((choice) => `\`${choice}\``)
  return {
    expected: `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`,
    accepts: (value: unknown): boolean => isString(value) && choices.includes(value)
  }
}

/** The stronger settings win, except that macros add up. */
export function mergeSettings<Values extends Pick<Settings, 'macros'>>(
  weaker: Partial<Values>,
  stronger: Values
): Values {
  const given = Object.entries(stronger).filter(([, value]) => value !== undefined)
  const macros = weaker.macros ? {...weaker.macros, ...stronger.macros} : stronger.macros
  return {...weaker, ...(Object.fromEntries(given) as Values), macros}
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function isString(value: unknown): value is string {
  return typeof value === 'string'
}

function isMacro(value: unknown): boolean {
  if (!Array.isArray(value)) return isString(value)
  const [body, argumentCount = 0] = value
  return isString(body) && Number.isInteger(argumentCount)
}
