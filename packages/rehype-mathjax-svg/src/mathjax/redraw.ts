// The room for non-Latin words depends on their font, which a page leaves to its reader. A picture
// knows its fonts, so it can have such a formula drawn anew.

import type {Element} from 'hast'
import type {TextSetter, TypesetFormula, TypesetOptions} from '../base/types.js'
import {cloneElement} from '../hast/tree.js'
import type {Budget} from './budget.js'
import {finishSvg} from './finish-svg.js'
import {redrawings} from './internals/svg-output.js'
import type {Drawing} from './typesetter.js'

const finishedRedrawings = new WeakMap<Element, (setter: TextSetter) => Element>()

/** Finishes a new `mjx-container`, and marks it if it can be drawn anew. */
export function finish(container: Element, options: TypesetOptions, budget: Budget): void {
  finishSvg(container, options, budget)
  const redraw = redrawings.get(container)
  if (!redraw) return
  // A property is kept by the disk cache, as a function is not.
  container.properties.dataWords = true
  finishedRedrawings.set(container, (setter) => {
    // The formula has passed the limits once, and the next formula ends the waiver.
    budget.isWaived = true
    return cloneElement(finishSvg(redraw(setter), options, budget))
  })
}

/** Turns the mark that `finish` left into the function `redraw` of the formula's `<svg>`. */
export function offerRedrawing({svg, wrapper}: TypesetFormula, drawingOf: () => Drawing): void {
  if (!wrapper?.dataWords) return
  delete wrapper.dataWords
  const redraw = (setter: TextSetter): Element =>
    finishedRedrawings.get(drawingOf().container)?.(setter) ?? svg
  svg.data = Object.defineProperty({}, 'redraw', {value: redraw, writable: true})
}
