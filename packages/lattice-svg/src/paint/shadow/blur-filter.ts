import type {Element} from 'hast'
import type {Rectangle} from '../../base/geometry.js'
import {element, round} from '../../markup/elements.js'
import type {PaintContext} from '../context.js'

/** In standard deviations. Less than half of one step in 255 lies further out. */
export const BLUR_REACH = 3

/** Blurs content, and shows nothing of it outside `region`. */
export function blurred(
  content: Element[],
  deviation: number,
  {x, y, width, height}: Rectangle,
  {definitions}: PaintContext
): Element {
  const properties = {
    filterUnits: 'userSpaceOnUse',
    x: Math.floor(x),
    y: Math.floor(y),
    width: Math.ceil(x + width) - Math.floor(x),
    height: Math.ceil(y + height) - Math.floor(y),
    colorInterpolationFilters: 'sRGB'
  }
  const blur = element('feGaussianBlur', {stdDeviation: round(deviation)})
  return definitions.group(element('filter', properties, [blur]), content)
}

export function outset({x, y, width, height}: Rectangle, by: number): Rectangle {
  return {x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by}
}
