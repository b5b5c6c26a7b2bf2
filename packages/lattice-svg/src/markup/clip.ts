import type {Element, ElementContent} from 'hast'
import type {MarkupContext} from './context.js'
import {element} from './elements.js'

export function clipGroup(
  shape: Element,
  children: ElementContent[],
  {definitions}: MarkupContext
): Element {
  const clipPath = definitions.intern(element('clipPath', {}, [shape]))
  return element('g', definitions.refer({}, 'clipPath', clipPath), children)
}
