import {
  BOOLEAN,
  isObject,
  isPositive,
  isString,
  LIMITS,
  type OptionRule,
  type OptionRules
} from '../base/option-rules.js'
import type {EngineOptions} from './options.js'

const SHEETS = 'each as text or as `{path}`'

export const ENGINE_RULES: OptionRules<EngineOptions> = {
  width: {expected: 'a number of pixels above 0', accepts: isPositive},
  css: {
    expected: `a list of style sheets, ${SHEETS}`,
    accepts: (value: unknown): boolean => Array.isArray(value) && value.every(isSheet)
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
  transcode: BOOLEAN,
  boxes: BOOLEAN,
  math: {expected: 'an object of TeX options', accepts: isObject},
  limits: LIMITS
}

/** For those who take a single sheet too. */
export const ONE_OR_MORE_SHEETS: OptionRule = {
  expected: `a style sheet or a list of them, ${SHEETS}`,
  accepts: (value: unknown): boolean => [value].flat().every(isSheet)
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
