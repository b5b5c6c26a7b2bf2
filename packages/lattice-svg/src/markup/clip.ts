import type {Element, ElementContent} from 'hast'
import type {MarkupContext} from './context.js'
import {element} from './elements.js'

export function clipGroup(
  shape: Element,
  children: ElementContent[],
  {definitions}: MarkupContext
): Element {
  return definitions.group(element('clipPath', {}, [shape]), children)
}
