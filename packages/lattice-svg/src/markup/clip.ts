import type {Element, ElementContent} from 'hast'
import type {PaintContext} from '../paint/context.js'
import {element} from './elements.js'

export function clipGroup(
  shape: Element,
  children: ElementContent[],
  {definitions}: PaintContext
): Element {
  const clipPath = definitions.intern(element('clipPath', {}, [shape]))
  return element('g', definitions.refer({}, 'clipPath', clipPath), children)
}
