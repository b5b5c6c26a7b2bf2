import {compile, type Options} from 'css-select'
import {attributeOf} from '../html/attributes.js'
import type {ElementNode} from '../html/element-node.js'
import type {Matcher} from './combinators.js'

const adapter: Options<ElementNode, ElementNode>['adapter'] = {
  isTag: (_node): _node is ElementNode => true,
  getName: (node) => node.name,
  getAttributeValue: (node, name) => attributeOf(node.element, name),
  hasAttrib: (node, name) => attributeOf(node.element, name) !== undefined,
  getParent: (node) => node.parent ?? null,
  getChildren: (node) => [...node.children],
  getSiblings: (node) => [...node.siblings],
  prevElementSibling: (node) => node.previous ?? null,
  getText: () => '',
  removeSubsets: (nodes) => nodes
}

/** For attribute selectors, and the pseudo-classes that attributes define. Throws on a bad one. */
export function compileWithCssSelect(selector: string): Matcher {
  return compile<ElementNode, ElementNode>(selector, {adapter, relativeSelector: false})
}
