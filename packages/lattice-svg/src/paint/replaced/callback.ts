import type {Element} from 'hast'
import type {Rectangle} from '../../base/geometry.js'
import {translation} from '../../base/matrix.js'
import type {BoxBase} from '../../boxes/box.js'
import {clipGroup} from '../../markup/clip.js'
import {isEmpty, shapeElement} from '../../markup/shape.js'
import type {CallbackContent} from '../../replaced/content.js'
import {toElement, transformed} from '../../svg-import/draw/drawn.js'
import {flatten} from '../../svg-import/flatten.js'
import {callbackSource} from '../../svg-import/sources.js'
import type {PaintContext} from '../context.js'

/** Asks for the picture only now that its size is final. */
export function paintCallback(
  content: CallbackContent,
  area: Rectangle,
  {style}: BoxBase,
  context: PaintContext
): Element[] {
  const size = {width: area.width, height: area.height}
  const image = isEmpty(area) ? undefined : content.draw(size)
  if (!image) return []
  const flattened = flatten(callbackSource(image, style), size, 1, context)
  const placed = transformed(flattened, translation(area.x, area.y), false).map(toElement)
  const overflows = style.overflowX === 'visible' && style.overflowY === 'visible'
  return overflows || placed.length === 0
    ? placed
    : [clipGroup(shapeElement(area), placed, context)]
}
