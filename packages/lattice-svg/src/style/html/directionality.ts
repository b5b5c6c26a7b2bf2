// https://html.spec.whatwg.org/multipage/dom.html#the-directionality

import type {Element, ElementContent} from 'hast'
import type {Direction} from '../model/layout.js'
import {attributeText} from './attributes.js'
import type {ElementNode} from './element-node.js'

const STRONG_CHARACTER = /[\p{L}\u200e\u200f\u061c]/u
/** The blocks that Unicode sets aside for right-to-left scripts, and the right-to-left mark. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefe\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u
const OPAQUE_ELEMENTS: ReadonlySet<string> = new Set(['bdi', 'script', 'style', 'textarea'])

function dirOf(element: Element): Direction | 'auto' | undefined {
  const dir = attributeText(element.properties.dir)?.toLowerCase()
  return dir === 'ltr' || dir === 'rtl' || dir === 'auto' ? dir : undefined
}

/** The direction that an element sets itself, if it does. */
export function ownDirection({element, name}: ElementNode): Direction | undefined {
  const dir = dirOf(element) ?? (name === 'bdi' ? 'auto' : undefined)
  return dir === 'auto' ? directionOfText(element) : dir
}

export function directionality(node: ElementNode): Direction {
  const path: ElementNode[] = []
  let direction: Direction | undefined
  for (
    let current: ElementNode | undefined = node;
    current && !direction;
    current = current.parent
  ) {
    direction = current.recall<Direction>(directionality) ?? ownDirection(current)
    path.push(current)
  }
  for (const visited of path) visited.remember(directionality, direction ?? 'ltr')
  return direction ?? 'ltr'
}

function directionOfText(element: Element): Direction {
  const pending: ElementContent[] = element.children.toReversed()
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'text') {
      const strong = STRONG_CHARACTER.exec(node.value)
      if (strong) return RIGHT_TO_LEFT.test(strong[0]) ? 'rtl' : 'ltr'
    } else if (
      node.type === 'element' &&
      !dirOf(node) &&
      !OPAQUE_ELEMENTS.has(node.tagName.toLowerCase())
    ) {
      for (const child of node.children.toReversed()) pending.push(child)
    }
  }
  return 'ltr'
}
