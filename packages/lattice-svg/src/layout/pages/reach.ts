import {isOutOfFlow} from '../../boxes/box.js'
import type {Fragment, Placed, TextFragment} from '../fragment.js'
import {clipsContent} from './break-rules.js'

/** Distances along the line, from the side at which the document's lines start. */
export class Reach {
  readonly #known = new Map<Fragment, number>()

  constructor(readonly isRightToLeft: boolean) {}

  startOf({x, fragment}: Placed, parent: Fragment): number {
    return this.isRightToLeft ? parent.width - x - fragment.width : x
  }

  /** How far a fragment and what overflows it extend. */
  of(fragment: Fragment): number {
    if (fragment.kind === 'text') return endsInHangingSpace(fragment) ? 0 : fragment.width
    if (fragment.kind === 'placeholder') return 0
    if (fragment.kind === 'box' && clipsContent(fragment, 'X')) return fragment.width
    let reach = this.#known.get(fragment)
    if (reach === undefined) {
      const isOnLine = fragment.kind === 'line' || fragment.level === 'inline'
      reach = isOnLine ? 0 : fragment.width
      for (const child of fragment.children) {
        if (child.fragment.kind === 'box' && isOutOfFlow(child.fragment.box.style)) continue
        reach = Math.max(reach, this.startOf(child, fragment) + this.of(child.fragment))
      }
      this.#known.set(fragment, reach)
    }
    return reach
  }
}

function endsInHangingSpace({text, run: {style}}: TextFragment): boolean {
  return style.textWrapMode === 'wrap' && /[ \t]$/.test(text)
}
