// https://drafts.csswg.org/css-conditional-4/#at-supports
// The answer is about this engine, so that a sheet's own fallbacks take effect.

import {parseDeclaration} from '../cascade/declaration.js'
import {isForOtherBrowser} from '../properties/ignored.js'
import {compileSelectorList} from '../selectors/compile.js'
import {type ComponentValue, type Group, sourceOf} from '../syntax/component-values.js'
import {parseBlockContents} from '../syntax/rules.js'
import {evaluateCondition} from './conditions.js'

export function evaluateSupports(values: readonly ComponentValue[], css: string): boolean {
  return evaluateCondition(values, (group) => isSupported(group, css)) === true
}

export function supportsDeclaration(values: readonly ComponentValue[], css: string): boolean {
  const [construct, extra] = parseBlockContents(values)
  if (construct?.type !== 'declaration' || extra || isForOtherBrowser(construct.name)) return false
  return parseDeclaration(construct, css).fault === undefined
}

function isSupported({name, children}: Group, css: string): boolean {
  if (name === '(') return supportsDeclaration(children, css)
  const list =
    name === 'selector' ? compileSelectorList(sourceOf(children, css), undefined) : undefined
  if (list?.selectors.length !== 1 || list.unknown) return false
  return list.selectors[0]?.pseudoElement !== 'unsupported'
}
