// https://html.spec.whatwg.org/multipage/common-microsyntaxes.html
// Each reader turns an attribute into a CSS value, or gives `undefined`.

import {parseComponentValues} from '../syntax/component-values.js'
import {namedColor} from '../values/color/names.js'
import {UNITS} from '../values/units.js'

const LARGEST_NUMBER = 1e9

export function nonNegativeInteger(text: string | undefined): number | undefined {
  const value = Number.parseInt(text ?? '', 10)
  return value >= 0 ? Math.min(value, LARGEST_NUMBER) : undefined
}

export function pixels(text: string): string | undefined {
  const value = nonNegativeInteger(text)
  return value === undefined ? undefined : `${value}px`
}

export function dimension(text: string): string | undefined {
  const [, digits, suffix] = /^\s*(\d+(?:\.\d*)?)([%*]?)/.exec(text) ?? []
  if (digits === undefined || suffix === '*') return undefined
  return `${Math.min(Number(digits), LARGEST_NUMBER)}${suffix || 'px'}`
}

export function nonZeroDimension(text: string): string | undefined {
  return Number.parseFloat(text) === 0 ? undefined : dimension(text)
}

/** SVG's `width` and `height` take any CSS length, or a number. */
export function svgLength(text: string): string | undefined {
  const [length, extra] = parseComponentValues(text)
  if (length?.type !== 'numeric' || extra || length.value < 0) return undefined
  const unit = length.unit || 'px'
  const isLength = unit === '%' || UNITS.get(unit)?.type === 'length'
  return isLength ? `${Math.min(length.value, LARGEST_NUMBER)}${unit}` : undefined
}

/** Almost any text is a colour here: what is not a hexadecimal digit counts as 0. */
export function legacyColor(source: string): string | undefined {
  const text = source.trim().toLowerCase()
  if (source === '' || text === 'transparent') return undefined
  if (namedColor(text) || /^#[\da-f]{3}$/.test(text)) return text

  const digits = text
    .slice(0, 128)
    .replace(/^#/, '')
    .replaceAll(/[^\da-f]/g, '0')
  const length = Math.max(1, Math.ceil(digits.length / 3))
  const padded = digits.padEnd(length * 3, '0')
  let parts = [0, 1, 2].map((index) => padded.slice(index * length, (index + 1) * length).slice(-8))
  while (parts.every((part) => part.length > 2 && part.startsWith('0'))) {
    parts = parts.map((part) => part.slice(1))
  }
  return `#${parts.map((part) => part.slice(0, 2).padStart(2, '0')).join('')}`
}

const FONT_SIZES = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large']

export function legacyFontSize(text: string): string | undefined {
  const number = Number.parseInt(text, 10)
  const size = /^\s*[+-]/.test(text) ? 3 + number : number
  return FONT_SIZES[Math.max(1, Math.min(FONT_SIZES.length, size)) - 1]
}
