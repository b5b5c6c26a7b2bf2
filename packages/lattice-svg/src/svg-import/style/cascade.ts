import type {Attributes} from '../../markup/tree.js'
import type {OuterStyle} from '../../style/drawing-styles.js'
import {type ComponentValue, isDelimiter} from '../../style/syntax/component-values.js'
import {type Declaration, parseStyleAttribute} from '../read/declarations.js'
import {partsOf} from '../read/values.js'
import {isInheritedProperty} from './properties.js'
import {withVariables} from './variables.js'

/** The properties that are not inherited and can also be written as attributes. */
const OWN_PROPERTIES: ReadonlySet<string> = new Set([
  'alignment-baseline',
  'baseline-shift',
  'clip-path',
  'display',
  'filter',
  'flood-color',
  'flood-opacity',
  'lighting-color',
  'mask',
  'mask-type',
  'opacity',
  'overflow',
  'stop-color',
  'stop-opacity',
  'text-decoration',
  'transform',
  'transform-origin',
  'vector-effect',
  'writing-mode'
])

const FONT_STYLES: ReadonlySet<string> = new Set(['italic', 'oblique'])
const FONT_WEIGHTS: ReadonlySet<string> = new Set(['bold', 'bolder', 'lighter'])

/** An element's declarations in rising priority: attributes, style sheets, `style`, important ones. */
export function cascade(attributes: Attributes, fromSheets: readonly Declaration[]): Declaration[] {
  const hints: Declaration[] = []
  for (const [property, value] of attributes) {
    if (property === 'xml:space') {
      hints.push(declare('white-space', value === 'preserve' ? 'pre' : 'normal'))
    } else if ((isInheritedProperty(property) || OWN_PROPERTIES.has(property)) && value !== '') {
      hints.push(declare(property, value.trim()))
    }
  }
  const style = attributes.get('style')
  if (!style && fromSheets.length === 0) return hints

  const declared = [...fromSheets, ...parseStyleAttribute(style)]
  const normal = declared.filter(({isImportant}) => !isImportant)
  const important = declared.filter(({isImportant}) => isImportant)
  return [...hints, ...normal, ...important].flatMap(expandShorthand)
}

export function declaredValue(
  declarations: readonly Declaration[],
  name: string
): string | undefined {
  return declarations.findLast(({property}) => property === name)?.value
}

/** What the page's elements around an `<svg>` declare for it to inherit, in rising priority. */
export function inheritedDeclarations(ancestors: readonly OuterStyle[]): Declaration[] {
  return ancestors.flatMap(({css, variables}) =>
    cascade(new Map(), parseStyleAttribute(css))
      .map((declaration) => withVariables(declaration, variables, () => undefined))
      .filter(({value}) => value !== 'inherit')
  )
}

function declare(property: string, value: string): Declaration {
  return {property, value, isImportant: false}
}

function expandShorthand(declaration: Declaration): Declaration[] {
  const {property, value} = declaration
  if (property === 'font') return expandFont(value)
  if (property !== 'marker') return [declaration]
  return ['marker-start', 'marker-mid', 'marker-end'].map((name) => declare(name, value))
}

function expandFont(value: string): Declaration[] {
  const parts = partsOf(value)
  const sizeIndex = parts.findIndex((part) => part.type === 'numeric' && part.unit !== '')
  const size = parts[sizeIndex]
  if (!size) return []

  const textOf = ({start, end}: ComponentValue): string => value.slice(start, end)
  const before = parts.slice(0, sizeIndex).map(textOf)
  const weight = before.find((word) => Number(word) > 0 || FONT_WEIGHTS.has(word))
  const familyIndex = sizeIndex + (isDelimiter(parts[sizeIndex + 1], '/') ? 3 : 1)
  return [
    declare('font-style', before.find((word) => FONT_STYLES.has(word)) ?? 'normal'),
    declare('font-weight', weight ?? 'normal'),
    declare('font-size', textOf(size)),
    declare('font-family', value.slice(parts[familyIndex]?.start ?? value.length))
  ]
}
