import type {Point} from '../../base/geometry.js'
import {isOutOfFlow} from '../../boxes/box.js'
import type {BoxFragment, LineFragment, Placed} from '../fragment.js'

/** A badge or an accent this close to its line may overhang into the page's margin. */
const NEAR = 24

/** A line goes to a page as a whole, so the boxes that stand far from it become its siblings. */
export function liftOutOfFlow(child: Placed): Placed[] {
  const {fragment: line} = child
  if (line.kind !== 'line') return [child]
  const lifted: Placed[] = []

  const without = <Kind extends BoxFragment | LineFragment>(parent: Kind, origin: Point): Kind => {
    const children = parent.children.flatMap((own): Placed | [] => {
      const {fragment} = own
      if (fragment.kind !== 'box') return own
      const corner = {x: origin.x + own.x, y: origin.y + own.y}
      if (fragment.level === 'inline') return {...own, fragment: without(fragment, corner)}
      const top = corner.y - child.y
      const isNear = top >= -NEAR && top + fragment.height <= line.height + NEAR
      if (isNear || !isOutOfFlow(fragment.box.style)) return own
      lifted.push({...corner, fragment})
      return []
    })
    return {...parent, children}
  }

  const rest = without(line, child)
  return lifted.length > 0 ? [{...child, fragment: rest}, ...lifted] : [child]
}
