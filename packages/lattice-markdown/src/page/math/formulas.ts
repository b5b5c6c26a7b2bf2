import type {Element, Parents} from 'hast'
import {type MathSource, readMathElement} from 'rehype-mathjax-svg/backend'

export interface Formula extends MathSource {
  readonly element: Element
}

/** The formulas that are not typeset yet, in the document's order. */
export function formulasOf(parent: Parents, found: Formula[] = []): Formula[] {
  for (const element of parent.children) {
    if (element.type !== 'element') continue
    const source = readMathElement(element)
    if (source) found.push({...source, element})
    else formulasOf(element, found)
  }
  return found
}
