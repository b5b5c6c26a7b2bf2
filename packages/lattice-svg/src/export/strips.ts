// The rasteriser goes through a whole SVG for each of its tiles, and takes none over 32,767 pixels
// tall. So a tall figure is cut into strips, each with only what shows in it.

import type {Element} from 'hast'
import {childElements} from '../markup/tree.js'
import {type Bounds, intersect} from '../paint/bounds.js'
import type {Picture} from './picture.js'

/** The width and the height of the rasteriser's tiles. */
export const TILE_SIZE = 2000

/** The part of a figure's content that shows within an area. */
export function cutStrip(content: readonly Element[], area: Bounds, picture: Picture): Element[] {
  const shown: Element[] = []
  for (const node of content) {
    if (isPlainGroup(node, picture)) {
      const children = cutStrip(childElements(node), area, picture)
      if (children.length > 0) shown.push({...node, children})
    } else {
      const bounds = picture.bounds.boundsOf(node)
      if (bounds && intersect(bounds, area)) shown.push(node)
    }
  }
  return shown
}

/** A group whose children can be left out one by one: it neither moves them nor depends on them. */
function isPlainGroup({tagName, properties}: Element, picture: Picture): boolean {
  return (
    tagName === 'g' &&
    Object.keys(properties).every((name) => name === 'opacity' || name === 'clipPath') &&
    picture.definitionOf(properties.clipPath)?.properties.clipPathUnits === undefined
  )
}
