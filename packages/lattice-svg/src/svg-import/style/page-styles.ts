// How the page's style sheets reach an inline `<svg>`.

import type {Element} from 'hast'
import type {DrawingStyles} from '../../style/drawing-styles.js'
import {isSvgProperty} from '../../style/properties/ignored.js'
import {type Declaration, parseStyleAttribute} from '../read/declarations.js'
import {cascade} from './cascade.js'
import type {PageRulesOf} from './style-sheets.js'
import {withVariables} from './variables.js'

/** Of the root's declarations, its box has applied all but those that only SVG has. */
export function pageRules(root: Element, styles: DrawingStyles): PageRulesOf {
  const parsed = new Map<string, Declaration[]>()
  return (element) =>
    styles.rulesOf(element).map(({specificity, css}) => {
      const all = parsed.get(css) ?? parseStyleAttribute(css)
      parsed.set(css, all)
      const declarations =
        element === root ? all.filter(({property}) => isSvgProperty(property)) : all
      return {specificity, declarations}
    })
}

/** What the elements around the `<svg>` declare for it to inherit, in rising priority. */
export function inheritedDeclarations({ancestors}: DrawingStyles): Declaration[] {
  return ancestors.flatMap(({css, variables}) =>
    cascade(new Map(), parseStyleAttribute(css))
      .map((declaration) => withVariables(declaration, variables, () => undefined))
      .filter(({value}) => value !== 'inherit')
  )
}
