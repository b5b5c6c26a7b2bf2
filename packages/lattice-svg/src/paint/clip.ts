import type {Element, ElementContent} from 'hast'
import type {PaintContext} from './context.js'
import {append, element} from './markup.js'
import {type RoundedRectangle, shapeElement} from './shape.js'

/** One link in the chain of overflow clips around a fragment. */
export interface Clip {
  readonly outer: Clip | undefined
  readonly shape: RoundedRectangle
}

export function clipGroup(
  shape: Element,
  children: ElementContent[],
  {definitions}: PaintContext
): Element {
  const clipPath = definitions.intern(element('clipPath', {}, [shape]))
  return element('g', definitions.refer({}, 'clipPath', clipPath), children)
}

/**
 * A list of elements, each under its own chain of clips. Painting order does not follow the tree,
 * so a clip's group may be closed and opened again; neighbours share the groups they can.
 */
export class ClippedList {
  readonly children: ElementContent[] = []
  readonly #context: PaintContext
  /** The groups that can still be added to, outermost first. */
  readonly #open = new Map<Clip, ElementContent[]>()
  #innermost: Clip | undefined

  constructor(context: PaintContext) {
    this.#context = context
  }

  add(elements: readonly ElementContent[], clip: Clip | undefined): void {
    if (elements.length > 0) append(this.#enter(clip), elements)
  }

  #enter(clip: Clip | undefined): ElementContent[] {
    const open = clip ? this.#open.get(clip) : this.children
    if (open) {
      this.#closeUpTo(clip)
      return open
    }
    return clip ? this.#openGroup(clip) : this.children
  }

  #openGroup(clip: Clip): ElementContent[] {
    const children: ElementContent[] = []
    this.#enter(clip.outer).push(clipGroup(shapeElement(clip.shape), children, this.#context))
    this.#open.set(clip, children)
    this.#innermost = clip
    return children
  }

  #closeUpTo(clip: Clip | undefined): void {
    while (this.#innermost && this.#innermost !== clip) {
      this.#open.delete(this.#innermost)
      this.#innermost = this.#innermost.outer
    }
  }
}
