import type {Element, Parents, Root} from 'hast'
import {selectAll} from 'hast-util-select'
import {SKIP, walkElements} from './walk.js'

export interface Figure {
  readonly element: Element
  readonly parent: Parents
  readonly index: number
}

/** The outermost elements to convert. Those within them are drawn as a part of them. */
export function findFigures(tree: Root, selector: string | undefined): Figure[] {
  const selected = new Set(selector === undefined ? [] : selectAll(selector, tree))
  const figures: Figure[] = []
  walkElements(tree, (element, index, parent) => {
    if (selected.has(element) || isAnnotated(element)) {
      figures.push({element, parent, index})
      return SKIP
    }
    return element.tagName === 'svg' ? SKIP : undefined
  })
  return figures
}

/** The ids that stay in the page once the figures are replaced. */
export function idsOutside(tree: Root, figures: readonly Figure[]): string[] {
  const replaced = new Set(figures.map(({element}) => element))
  const ids: string[] = []
  walkElements(tree, (element) => {
    if (replaced.has(element)) return SKIP
    if (element.properties.id) ids.push(String(element.properties.id))
    return undefined
  })
  return ids
}

function isAnnotated({tagName, properties: {className, dataLattice}}: Element): boolean {
  if (tagName === 'svg') return false
  const hasAttribute = dataLattice !== undefined && dataLattice !== null && dataLattice !== false
  const classes: readonly unknown[] = Array.isArray(className)
    ? className
    : String(className).split(' ')
  return hasAttribute || classes.includes('lattice-grid')
}
