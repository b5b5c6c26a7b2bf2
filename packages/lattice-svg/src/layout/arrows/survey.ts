// One walk over a laid-out figure, for its arrows, the boxes that they can name and all in their way.

import {type Matrix, type Point, type Rectangle, union} from '../../base/geometry.js'
import {IDENTITY, multiply} from '../../base/matrix.js'
import {applyMatrix} from '../../base/vectors.js'
import type {Arrow} from '../../boxes/arrow.js'
import type {BoxBase} from '../../boxes/box.js'
import {hasBackground} from '../../style/model/background.js'
import type {Color, Rgba} from '../../style/model/paint.js'
import {transformMatrix} from '../../style/transform-matrix.js'
import type {BoxFragment, Fragment, Placed} from '../fragment.js'
import {Obstacles} from './obstacles.js'
import {type Outline, outlineOf} from './outline.js'
import {boundsOf, cornersOf} from './rectangles.js'

/** What a fragment takes from its ancestors. */
export interface Surroundings {
  /** The parent's corner, before transforms. */
  readonly origin: Point
  readonly transform: Matrix
  /** The nearest opaque background. */
  readonly ground: Rgba | undefined
}

export interface FoundArrow {
  readonly arrow: Arrow
  readonly fragment: BoxFragment
  readonly surroundings: Surroundings
}

interface NamedBox {
  readonly fragment: BoxFragment
  readonly area: Rectangle
  readonly transform: Matrix
}

export function holdsArrow(fragment: Fragment): boolean {
  if (fragment.kind === 'box' && fragment.box.arrow) return true
  return 'children' in fragment && fragment.children.some((child) => holdsArrow(child.fragment))
}

export function opaque(color: Color): Rgba | undefined {
  return color !== 'currentcolor' && color.alpha === 1 ? color : undefined
}

export class Survey {
  readonly arrows: FoundArrow[] = []
  readonly obstacles: Obstacles
  readonly #named = new Map<string, NamedBox>()
  readonly #outlines = new Map<string, Outline>()

  constructor(root: BoxFragment) {
    this.obstacles = new Obstacles({x: 0, y: 0, width: root.width, height: root.height})
    const origin = {x: 0, y: 0}
    this.#visit({...origin, fragment: root}, {origin, transform: IDENTITY, ground: undefined})
  }

  /** The first element with the id. From now on it is in the way, even if it shows no box. */
  outlineOf(id: string): Outline | undefined {
    const known = this.#outlines.get(id)
    const named = this.#named.get(id)
    if (known || !named) return known
    const {fragment, area, transform} = named
    const outline = outlineOf(area, fragment.box, transform)
    this.#outlines.set(id, outline)
    if (!showsBox(fragment.box)) this.obstacles.add({kind: 'box', area: outline.bounds, fragment})
    return outline
  }

  #visit({x, y, fragment}: Placed, outer: Surroundings): void {
    if (fragment.kind === 'placeholder') return
    const origin = {x: outer.origin.x + x, y: outer.origin.y + y}
    const area = {...origin, width: fragment.width, height: fragment.height}
    if (fragment.kind === 'text') {
      this.obstacles.add({kind: 'content', area: transformed(area, outer.transform)})
    } else if (fragment.kind === 'box' && fragment.box.arrow) {
      this.arrows.push({arrow: fragment.box.arrow, fragment, surroundings: outer})
    } else {
      const inner = fragment.kind === 'box' ? this.#enter(fragment, area, outer) : outer
      const surroundings = {...inner, origin}
      for (const child of fragment.children) this.#visit(child, surroundings)
    }
  }

  #enter(fragment: BoxFragment, area: Rectangle, outer: Surroundings): Surroundings {
    const {box, level, replaced} = fragment
    const own = level === 'inline' ? undefined : transformMatrix(box.style, area)
    const transform = own ? multiply(outer.transform, own) : outer.transform
    this.#name({fragment, area, transform})
    if (replaced) this.obstacles.add({kind: 'content', area: transformed(area, transform)})
    if (showsBox(box))
      this.obstacles.add({kind: 'box', area: transformed(area, transform), fragment})
    return {...outer, transform, ground: opaque(box.style.backgroundColor) ?? outer.ground}
  }

  /** An inline element on several lines is as large as all its parts. */
  #name(part: NamedBox): void {
    const {element, role} = part.fragment.box
    if (role !== 'principal' || !element.properties.id) return
    const id = String(element.properties.id)
    const known = this.#named.get(id)
    if (!known) this.#named.set(id, part)
    else if (known.fragment.box.element === element) {
      this.#named.set(id, {...known, area: union(known.area, part.area)})
    }
  }
}

function transformed(area: Rectangle, transform: Matrix): Rectangle {
  return boundsOf(cornersOf(area).map((corner) => applyMatrix(transform, corner)))
}

function showsBox({style}: BoxBase): boolean {
  const borders =
    style.borderTopWidth + style.borderRightWidth + style.borderBottomWidth + style.borderLeftWidth
  return style.visibility === 'visible' && (borders > 0 || hasBackground(style))
}
