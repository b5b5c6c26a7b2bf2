import type {Element} from 'hast'
import {inset, type Rectangle, union} from '../../base/geometry.js'
import type {BoxFragment, Fragment, Placed} from '../../layout/fragment.js'
import {Rect} from '../geometry.js'

/** An element's fragments, placed from the corner of the picture. An inline one has one a line. */
export type Fragments = readonly Placed<BoxFragment>[]

export function findFragments(root: BoxFragment | undefined): Map<Element, Fragments> {
  const found = new Map<Element, Placed<BoxFragment>[]>()
  const visit = (fragment: Fragment, x: number, y: number): void => {
    if (fragment.kind === 'box' && fragment.box.role === 'principal') {
      const own = found.get(fragment.box.element) ?? []
      own.push({fragment, x, y})
      found.set(fragment.box.element, own)
    }
    if (fragment.kind !== 'box' && fragment.kind !== 'line') return
    for (const child of fragment.children) visit(child.fragment, x + child.x, y + child.y)
  }
  if (root) visit(root, 0, 0)
  return found
}

/** The bounds of the fragments' boxes; all zero where there are none. */
export function boundsOf(fragments: Fragments, edge: 'border' | 'padding' | 'content'): Rect {
  const boxes = fragments.map(({x, y, fragment: {width, height, border, padding}}): Rectangle => {
    const borderBox = {x, y, width, height}
    if (edge === 'border') return borderBox
    const paddingBox = inset(borderBox, border)
    return edge === 'padding' ? paddingBox : inset(paddingBox, padding)
  })
  return new Rect(boxes.length > 0 ? boxes.reduce(union) : {})
}
