// Pagination comes after layout: the document is laid out once, as wide as a page's area, and cut.

import type {LayoutServices} from '../context.js'
import type {BoxFragment, Placed} from '../fragment.js'
import {liftCanvas} from './canvas.js'
import {fitToPage} from './fit.js'
import type {PageBox} from './page-box.js'
import {placePageNumber} from './page-number.js'
import {collectPieces} from './pieces.js'
import {plainBox} from './shrinker.js'
import {slicePart} from './slice.js'
import {chooseWindows} from './windows.js'

/** Gives a fragment for each sheet of paper. */
export function paginate(
  root: BoxFragment,
  page: PageBox,
  hasNumbers: boolean,
  services: LayoutServices
): BoxFragment[] {
  const {area, paper} = page
  const {report} = services
  const canvas = liftCanvas(root)
  const strip = collectPieces(fitToPage(canvas.content, page, report), area.height, report)
  const windows = chooseWindows(strip, area.height, report)
  services.budget.spendOrThrow('page', windows.length, root.box.element)
  const slices = new Map(slicePart(strip.root, windows).map((slice) => [slice.page, slice]))

  return windows.map((window, index) => {
    const slice = slices.get(index)
    // By whole pixels, so that boxes and baselines are rounded as in one tall picture.
    const shift = Math.round(area.y + window.headroom - window.top)
    const content: Placed[] = slice
      ? [{x: Math.round(area.x) + slice.x, y: slice.top + shift, fragment: slice.fragment}]
      : []
    const number = hasNumbers ? placePageNumber(index + 1, page, canvas, services) : []
    return {...plainBox(canvas.paper, paper), children: [...content, ...number]}
  })
}
