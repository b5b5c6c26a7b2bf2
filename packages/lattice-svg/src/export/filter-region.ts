import type {Element} from 'hast'
import type {Properties} from '../markup/elements.js'
import {type Bounds, boundsOfRectangle, enclose, point, transformBounds} from '../paint/bounds.js'
import {pathOf, segmentsOf} from './pdf/paths.js'
import {type Picture, type State, stateWithin, UNSTYLED} from './picture.js'

/** A filter's region on the page, erring on the large side. `state` includes the element's own. */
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

/** Bounds that hold the element's bounding box, in its own units. */
export function geometryOf(node: Element, picture: Picture): Bounds | undefined {
  const path = pathOf(node.tagName === 'image' ? {...node, tagName: 'rect'} : node)
  if (path !== undefined) return enclose(pointsOf(path))
  const parts = picture.partsOf(node).flatMap((part) => {
    const box = geometryOf(part, picture)
    return box ? transformBounds(box, stateWithin(part, UNSTYLED).toPage) : []
  })
  return enclose(parts)
}

export function areaOf({left, top, right, bottom}: Bounds): number {
  return (right - left) * (bottom - top)
}

function pointsOf(path: string): Bounds[] {
  const points: Bounds[] = []
  for (const {coordinates} of segmentsOf(path)) {
    for (let index = 0; index < coordinates.length; index += 2) {
      points.push(point(coordinates[index] ?? 0, coordinates[index + 1] ?? 0))
    }
  }
  return points
}
