// Scales down what is wider than a page, and what is taller and cannot be broken.

import type {Report} from '../../base/problem.js'
import {type BoxBase, isOutOfFlow} from '../../boxes/box.js'
import type {BoxFragment, LineFragment, Placed} from '../fragment.js'
import {clipsContent, isHeading, isUnbreakable, TOLERANCE} from './break-rules.js'
import {liftOutOfFlow} from './lift-out-of-flow.js'
import type {PageBox} from './page-box.js'
import {Reach} from './reach.js'
import {shrink} from './shrinker.js'

/** In the units of the fragment that it is for. */
interface Room {
  /** From the fragment's start to the end of the page's area. */
  readonly width: number
  /** The height of the page's area. */
  readonly height: number
  /** What has to stand above the fragment on its page, such as a heading. */
  readonly above: number
}

/** Text that is scaled further is hard to read. */
const SMALLEST_SILENT_FACTOR = 0.5
/** Content may stick out into the margin by this many pixels. */
const OVERHANG = 8
/** The share of a page that a picture gives up for what stands above it. */
const MOST_ABOVE = 0.25

export function fitToPage(root: BoxFragment, page: PageBox, report: Report): Placed {
  const {width, height} = page.area
  const isRightToLeft = root.box.style.direction === 'rtl'
  const margin = isRightToLeft ? page.area.x : page.paper.width - page.area.x - width
  const fitter = new Fitter(new Reach(isRightToLeft), margin, report)
  const placed = {x: isRightToLeft ? width - root.width : 0, y: 0, fragment: root}
  return fitter.fit(placed, root.box, {width, height, above: 0})
}

class Fitter {
  constructor(
    private readonly reach: Reach,
    private readonly margin: number,
    private readonly report: Report
  ) {}

  fit(placed: Placed, parent: BoxBase, room: Room): Placed {
    const {fragment} = placed
    if (fragment.kind === 'line') {
      return this.#shrunk(placed, fragment, heightFactor(fragment, room), parent)
    }
    if (fragment.kind !== 'box') return placed
    const factor = this.#widthFactor(fragment, room)
    if (isUnbreakable(fragment, room.height)) {
      const least = Math.min(factor, heightFactor(fragment, room))
      return this.#shrunk(placed, fragment, least, fragment.box)
    }
    const mayOverflow = factor === 1 && !clipsContent(fragment, 'X')
    const content = this.#fitChildren(fragment, {
      width: mayOverflow ? room.width : Number.POSITIVE_INFINITY,
      height: room.height / factor,
      above: room.above / factor
    })
    return this.#shrunk(placed, content, factor, fragment.box)
  }

  /** A box is scaled for its own width, or for children that have to stay aligned. */
  #widthFactor(fragment: BoxFragment, room: Room): number {
    const reach = this.reach.of(fragment)
    const limit = room.width + Math.min(OVERHANG, this.margin) + TOLERANCE
    // Paint warns of what is positioned beyond the paper.
    if (reach <= limit || isOutOfFlow(fragment.box.style) || room.width <= 0) return 1
    const sticksOut = (child: Placed): boolean => {
      const own = child.fragment
      const start = this.reach.startOf(child, fragment)
      if (own.kind !== 'box') return start + this.reach.of(own) > limit
      return own.isItem === true && start + own.width > limit
    }
    const isScaled =
      fragment.width > limit ||
      isUnbreakable(fragment, room.height) ||
      fragment.children.some(sticksOut)
    return isScaled ? room.width / reach : 1
  }

  #fitChildren(parent: BoxFragment, room: Room): BoxFragment {
    const children = parent.children.flatMap(liftOutOfFlow)
    // Where the run of headings above a child starts, which shares its page.
    let keptFrom = -room.above
    const fitted = children.map((child) => {
      const {fragment} = child
      const isAbsolute = fragment.kind === 'box' && isOutOfFlow(fragment.box.style)
      const width = room.width - this.reach.startOf(child, parent)
      const above = isAbsolute ? 0 : Math.max(0, child.y - keptFrom) || 0
      const isKept = fragment.kind === 'box' && isHeading(fragment)
      keptFrom = isKept ? Math.min(keptFrom, child.y) : Number.POSITIVE_INFINITY
      return this.fit(child, parent.box, {width, height: room.height, above})
    })
    // A table's borders and backgrounds are already laid out for its rows as they are.
    return parent.table ? {...parent, children: fitted} : closeGaps(parent, children, fitted)
  }

  #shrunk(
    {x, y}: Placed,
    content: BoxFragment | LineFragment,
    factor: number,
    owner: BoxBase
  ): Placed {
    if (factor === 1) return {x, y, fragment: content}
    if (factor < SMALLEST_SILENT_FACTOR) {
      const reason = `This is drawn at ${Math.floor(factor * 100)}% of its size, to fit on the page`
      this.report({ruleId: 'shrunk-to-fit', reason, place: owner.element.position})
    }
    const fragment = shrink(content, factor, owner)
    const freed = content.width - fragment.width
    // A line that is too tall keeps its middle, since it may be centred.
    const share = content.kind === 'line' ? lineAnchor(owner) : Number(this.reach.isRightToLeft)
    return {x: x + share * freed, y, fragment}
  }
}

function lineAnchor({style}: BoxBase): number {
  return style.textAlign === 'center' ? 0.5 : Number(style.direction === 'rtl')
}

function heightFactor({height}: BoxFragment | LineFragment, room: Room): number {
  if (height <= room.height + TOLERANCE) return 1
  const above = room.above <= MOST_ABOVE * room.height ? room.above : 0
  return (room.height - above) / height
}

/** Moves up what lay below a child that has become shorter, unless something stands beside it. */
function closeGaps(
  parent: BoxFragment,
  before: readonly Placed[],
  after: readonly Placed[]
): BoxFragment {
  const bottomOf = ({y, fragment}: Placed): number => y + fragment.height
  if (after.every((child, index) => child.fragment.height === before[index]?.fragment.height)) {
    return {...parent, children: after}
  }
  const pairs = after.map((child, index) => ({child, index, old: before[index] ?? child}))
  const children = [...after]
  let closed = 0
  let oldBottom = 0
  let newBottom = 0
  for (const {child, index, old} of pairs.sort((first, second) => first.old.y - second.old.y)) {
    if (old.y >= oldBottom - TOLERANCE) closed = oldBottom - newBottom
    children[index] = {...child, y: child.y - closed}
    oldBottom = Math.max(oldBottom, bottomOf(old))
    newBottom = Math.max(newBottom, bottomOf(child) - closed)
  }
  const shortened = parent.height - (oldBottom - newBottom)
  return {...parent, height: Math.max(shortened, Math.min(parent.height, newBottom)), children}
}
