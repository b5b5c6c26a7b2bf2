// What is done to a stacking context as a whole.

import type {ElementContent} from 'hast'
import {invert} from '../../base/matrix.js'
import {sumOf} from '../../layout/sizing/units.js'
import {opacityValue} from '../../markup/color.js'
import {element} from '../../markup/elements.js'
import type {ComputedStyle} from '../../style/computed-style.js'
import {type Bounds, transformBounds} from '../bounds.js'
import type {PaintContext} from '../context.js'
import type {SceneBox} from '../scene.js'
import {toPictureFrom} from '../space.js'
import {filtered, mergeBlurs, reachOf} from './filter.js'

export function needsCompositing({opacity, filter}: ComputedStyle): boolean {
  return opacity < 1 || filter.length > 0
}

/** How far a box's filters can carry paint, in the picture's pixels. */
export function reachInPicture(box: SceneBox): number {
  const [a, b, c, d] = toPictureFrom(box.groupSpace)
  const reach = sumOf(mergeBlurs(box.fragment.box.style.filter), reachOf)
  return reach * Math.max(Math.abs(a) + Math.abs(c), Math.abs(b) + Math.abs(d))
}

/** `visible` is the part of the picture in which paint can have an effect. */
export function composite(
  content: ElementContent[],
  box: SceneBox,
  visible: Bounds,
  context: PaintContext
): ElementContent[] {
  if (content.length === 0) return content
  const {style} = box.fragment.box
  const local = transformBounds(visible, invert(toPictureFrom(box.groupSpace)))
  const result = style.filter.length > 0 ? filtered(content, style, local, context) : content
  if (style.opacity >= 1 || result.length === 0) return result
  return [element('g', {opacity: opacityValue(style.opacity)}, result)]
}
