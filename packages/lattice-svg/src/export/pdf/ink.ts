// What is rasterised costs by its area, so markers, strokes and filters are bounded closely here.

import type {Element} from 'hast'
import type {Properties} from '../../markup/elements.js'
import {type Bounds, enclose, MARKERS, transformBounds, widen} from '../../paint/bounds.js'
import {parseViewBox} from '../../svg-import/read/values.js'
import {filterRegion, geometryOf} from '../filter-region.js'
import {type Picture, type State, stateWithin, UNSTYLED} from '../picture.js'
import {pathOf} from './paths.js'

/** Holds all that an element paints on the page. Clips and masks are left out of account. */
export function inkOf(node: Element, outer: State, picture: Picture): Bounds | undefined {
  const state = stateWithin(node, outer)
  const filter = picture.definitionOf(node.properties.filter)
  if (filter) return filterRegion(node, filter, state, picture) ?? picture.page
  if (node.tagName === 'image' || pathOf(node) !== undefined) {
    const box = geometryOf(node, picture)
    return box && transformBounds(widen(box, reachOf(node, state, picture)), state.toPage)
  }
  return enclose(picture.partsOf(node).flatMap((part) => inkOf(part, state, picture) ?? []))
}

/** How far a shape's stroke and markers go beyond its path. */
function reachOf({properties}: Element, {paint}: State, picture: Picture): number {
  const {stroke = 'none', strokeWidth = 1, strokeMiterLimit = 4} = paint
  const width = Number(strokeWidth)
  const markers = MARKERS.flatMap((name) => picture.definitionOf(properties[name]) ?? [])
  return Math.max(
    stroke === 'none' ? 0 : width * Number(strokeMiterLimit),
    ...markers.map((marker) => markerRadius(marker, width, picture))
  )
}

function markerRadius(marker: Element, strokeWidth: number, picture: Picture): number {
  const ink = inkOf(marker, UNSTYLED, picture)
  if (!ink) return 0
  const own: Properties = marker.properties
  const [x, y] = [Number(own.refX ?? 0), Number(own.refY ?? 0)]
  const radius = Math.hypot(
    Math.max(x - ink.left, ink.right - x),
    Math.max(y - ink.top, ink.bottom - y)
  )
  const box = parseViewBox(String(own.viewBox ?? ''))
  const scale = box
    ? Math.max(Number(own.markerWidth ?? 3) / box.width, Number(own.markerHeight ?? 3) / box.height)
    : 1
  return radius * scale * (own.markerUnits === 'userSpaceOnUse' ? 1 : strokeWidth)
}
