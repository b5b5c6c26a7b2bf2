// Style objects, and the CSS that they stand for.
import type {Properties, PropertiesHyphen} from 'csstype'

type Length = number | (string & {})
type CssProperties = Properties<Length> & PropertiesHyphen<Length>

/** CSS properties by their kebab-case or camelCase names. */
export type Style = {
  readonly [Name in keyof CssProperties]?:
    | CssProperties[Name]
    | readonly (string | number)[]
    | undefined
} & {readonly [name: `--${string}`]: string | number | undefined}

/** Where a number is not a length. */
const UNITLESS: ReadonlySet<string> = new Set([
  '-webkit-line-clamp',
  'aspect-ratio',
  'column-count',
  'columns',
  'flex',
  'flex-grow',
  'flex-shrink',
  'font-weight',
  'grid-area',
  'grid-column',
  'grid-column-end',
  'grid-column-start',
  'grid-row',
  'grid-row-end',
  'grid-row-start',
  'line-clamp',
  'line-height',
  'opacity',
  'order',
  'orphans',
  'scale',
  'tab-size',
  'widows',
  'z-index'
])

const COMMA_SEPARATED: ReadonlySet<string> = new Set([
  'background',
  'background-image',
  'box-shadow',
  'font-family',
  'font-feature-settings',
  'text-shadow'
])

/** CSS values by kebab-case names, in the order in which they apply. */
export type Declarations = Map<string, string>

/** Later styles win, whichever way each spells a name. */
export function declarationsOf(...styles: readonly (Style | undefined)[]): Declarations {
  const declarations: Declarations = new Map()
  for (const style of styles) {
    if (typeof style === 'string' || Array.isArray(style)) {
      throw new TypeError('A `style` must be an object, such as `{fontSize: 24}`')
    }
    for (const [key, value] of Object.entries(style ?? {})) {
      if (value === undefined || value === null) continue
      const name = cssName(key)
      declarations.delete(name)
      declarations.set(name, cssValue(name, value))
    }
  }
  return declarations
}

export function mergeStyles(...styles: readonly (Style | undefined)[]): Style {
  return Object.fromEntries(declarationsOf(...styles))
}

export function toCss(declarations: Declarations): string {
  return Array.from(declarations, ([name, value]) => `${name}: ${value}`).join('; ')
}

function cssName(key: string): string {
  return key.startsWith('--') ? key : key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}

function cssValue(name: string, value: unknown): string {
  if (Array.isArray(value)) {
    const parts = value.map((part) => cssValue(name, part))
    if (name === 'grid-template-areas') return parts.map(quoteRow).join(' ')
    return parts.join(COMMA_SEPARATED.has(name) ? ', ' : ' ')
  }
  const isLength = typeof value === 'number' && !UNITLESS.has(name) && !name.startsWith('--')
  return isLength ? `${value}px` : String(value)
}

function quoteRow(row: string): string {
  return row.startsWith('"') || row.startsWith("'") ? row : `"${row}"`
}
