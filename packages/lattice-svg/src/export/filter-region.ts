import type {Element} from 'hast'
import {IDENTITY} from '../base/matrix.js'
import type {Properties} from '../markup/elements.js'
import {type Bounds, boundsOfRectangle, enclose, transformBounds} from '../paint/bounds.js'
import {pathOf, segmentsOf} from './pdf/paths.js'
import {childrenOf, type Picture, type State, stateWithin} from './picture.js'

/** On the page, erring on the large side. `state` is that within the filtered element. */
export function filterRegion(
  node: Element,
  filter: Element,
  {toPage}: State,
  picture: Picture
): Bounds | undefined {
  const properties: Properties = filter.properties
  const [x, y] = [Number(properties.x), Number(properties.y)]
  const [width, height] = [Number(properties.width), Number(properties.height)]
  if (!(width > 0 && height > 0 && Number.isFinite(x + y))) return undefined
  if (properties.filterUnits === 'userSpaceOnUse') {
    return transformBounds(boundsOfRectangle({x, y, width, height}), toPage)
  }
  const box = geometryOf(node, picture)
  if (!box) return undefined
  const [across, down] = [box.right - box.left, box.bottom - box.top]
  const region = {
    left: box.left + Math.min(x, 0) * across,
    top: box.top + Math.min(y, 0) * down,
    right: box.left + Math.max(x + width, 1) * across,
    bottom: box.top + Math.max(y + height, 1) * down
  }
  return transformBounds(region, toPage)
}

/** Holds the element's bounding box, in its own units. */
export function geometryOf(node: Element, picture: Picture): Bounds | undefined {
  const path = pathOf(node.tagName === 'image' ? {...node, tagName: 'rect'} : node)
  const parts = path === undefined ? partsOf(node, picture) : pointsOf(path)
  return parts.length > 0 ? enclose(parts) : undefined
}

export function areaOf({left, top, right, bottom}: Bounds): number {
  return (right - left) * (bottom - top)
}

function partsOf(node: Element, picture: Picture): Bounds[] {
  const target = node.tagName === 'use' ? picture.targetOf(node) : undefined
  return (target ? [target] : childrenOf(node)).flatMap((child) => {
    const box = geometryOf(child, picture)
    const {toPage} = stateWithin(child, {toPage: IDENTITY, paint: {}})
    return box ? transformBounds(box, toPage) : []
  })
}

function pointsOf(path: string): Bounds[] {
  const points: Bounds[] = []
  for (const {coordinates} of segmentsOf(path)) {
    for (let index = 0; index < coordinates.length; index += 2) {
      const [x = 0, y = 0] = coordinates.slice(index, index + 2)
      points.push({left: x, top: y, right: x, bottom: y})
    }
  }
  return points
}
