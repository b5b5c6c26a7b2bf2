import type {Element, Parents, Root} from 'hast'
import {isFenceOf} from '../fence.js'

/** Lets a diagram give way in a cell or on a page that is too low for it. In a layer, it yields to any author's rule. */
export const DIAGRAM_SHEET = `@layer lattice {
pre:where(:has(> code.language-mermaid)) { min-height: 0; font-family: inherit; font-size: inherit }
:where(.lattice-grid > div:not(.lattice-grid):has(> pre > code.language-mermaid)) {
  display: flex;
  flex-direction: column;
  min-height: 0;
}
@media print { pre:where(:has(> code.language-mermaid)) { max-height: 90vh } }
}`

/** Each `mermaid` fence of a tree, with the elements around it from the inside out. */
export function findDiagramFences(tree: Root): Map<Element, Element[]> {
  const fences = new Map<Element, Element[]>()
  const open: Element[] = []
  const visit = (parent: Parents): void => {
    for (const child of parent.children) {
      if (child.type !== 'element' || child.tagName === 'svg') continue
      if (isFenceOf('mermaid', child)) fences.set(child, open.toReversed())
      open.push(child)
      visit(child)
      open.pop()
    }
  }
  visit(tree)
  return fences
}
