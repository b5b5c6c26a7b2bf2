// Custom properties and `var()` within an SVG.

import {CascadedValues} from '../../style/cascade/cascaded-values.js'
import type {CustomProperties} from '../../style/cascade/custom-properties.js'
import {parseStyleAttribute} from '../../style/cascade/declaration-block.js'
import {substitute} from '../../style/cascade/substitution.js'
import {parseComponentValues} from '../../style/syntax/component-values.js'
import {isCustomProperty} from '../../style/syntax/rules.js'
import {serialize} from '../../style/syntax/serialize.js'
import type {Declaration} from '../read/declarations.js'
import {isInheritedProperty} from './properties.js'

/** The custom properties of an element, given its declarations in rising priority. */
export function variablesWithin(
  declarations: readonly Declaration[],
  outer: CustomProperties
): CustomProperties {
  const custom = declarations.filter(({property}) => isCustomProperty(property))
  if (custom.length === 0) return outer
  const css = custom.map(({property, value}) => `${property}:${value}`).join(';')
  const cascaded = new CascadedValues([
    {block: parseStyleAttribute(css), layer: 0, source: undefined}
  ])
  return outer.createChild(cascaded.custom, undefined)
}

/** Substitutes `var()`. If that fails, the property is unset and `onFailure` is given the cause. */
export function withVariables(
  declaration: Declaration,
  variables: CustomProperties,
  onFailure: (cause: string) => void
): Declaration {
  const {property, value} = declaration
  const mayRefer = value.includes('(') && value.toLowerCase().includes('var(')
  if (!mayRefer || isCustomProperty(property)) return declaration
  const result = substitute(parseComponentValues(value), variables)
  if ('values' in result) return {...declaration, value: serialize(result.values)}
  onFailure(result.failure)
  return {...declaration, value: isInheritedProperty(property) ? 'inherit' : 'none'}
}
