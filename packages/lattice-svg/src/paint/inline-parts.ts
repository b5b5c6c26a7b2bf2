import type {Element} from 'hast'
import type {BoxBase} from '../boxes/box.js'
import type {BoxFragment} from '../layout/fragment.js'

/** Gathers the boxes into which lines have split an inline element. */
export class InlineParts<Part> {
  readonly #byElement = new Map<Element, Partial<Record<BoxBase['role'], Part[]>>>()

  /** The list that a fragment belongs in, if its element is inline and its parts are drawn as one. */
  of({box: {element, role, style}, level}: BoxFragment): Part[] | undefined {
    if (level !== 'inline') return undefined
    if (style.outlineStyle === 'none' && style.clipPath === 'none') return undefined
    const byRole = this.#byElement.get(element) ?? {}
    byRole[role] ??= []
    this.#byElement.set(element, byRole)
    return byRole[role]
  }
}
