import {tokenTypes} from 'css-tree'
import type {Attributes} from '../../replaced/svg/attributes.js'
import {type Declaration, parseStyleAttribute} from '../../replaced/svg/declarations.js'
import {tokensOf} from '../../replaced/svg/values.js'
import {isInheritedProperty} from './style.js'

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
  const tokens = tokensOf(value)
  const sizeIndex = tokens.findIndex(
    ({type}) => type === tokenTypes.Dimension || type === tokenTypes.Percentage
  )
  const size = tokens[sizeIndex]
  if (!size) return []

  const before = tokens.slice(0, sizeIndex)
  const style = before.find(({text}) => FONT_STYLES.has(text))
  const weight = before.find(({type, text}) => type === tokenTypes.Number || FONT_WEIGHTS.has(text))
  const lastBeforeFamily = sizeIndex + (tokens[sizeIndex + 1]?.text === '/' ? 2 : 0)
  return [
    declare('font-style', style?.text ?? 'normal'),
    declare('font-weight', weight?.text ?? 'normal'),
    declare('font-size', size.text),
    declare('font-family', value.slice(tokens[lastBeforeFamily]?.end))
  ]
}
