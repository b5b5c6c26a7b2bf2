// https://drafts.csswg.org/css-backgrounds-3/#shadow-shape

import type {Point} from '../../base/geometry.js'
import {mapRadii, type RoundedRectangle, withRadii} from '../../markup/shape.js'
import type {BoxShadow} from '../../style/model/shadow.js'

/** What casts an outer shadow, or the hole in what casts an inner one. */
export function shadowShape(edge: RoundedRectangle, shadow: BoxShadow): RoundedRectangle {
  const shape = spreadBy(edge, shadow.isInset ? -shadow.spread : shadow.spread)
  return {...shape, x: shape.x + shadow.x, y: shape.y + shadow.y}
}

function spreadBy(shape: RoundedRectangle, spread: number): RoundedRectangle {
  const rectangle = {
    x: shape.x - spread,
    y: shape.y - spread,
    width: Math.max(0, shape.width + 2 * spread),
    height: Math.max(0, shape.height + 2 * spread)
  }
  if (!shape.radii) return rectangle
  const adjust = (radius: Point): Point => {
    const coverage = 2 * Math.min(radius.x / shape.width, radius.y / shape.height)
    return {
      x: spreadRadius(radius.x, spread, coverage),
      y: spreadRadius(radius.y, spread, coverage)
    }
  }
  return withRadii(rectangle, mapRadii(shape.radii, adjust))
}

/** A corner that is nearly square stays so, unless its curve covers much of the box's sides. */
function spreadRadius(radius: number, spread: number, coverage: number): number {
  if (radius === 0) return 0
  if (radius > spread || coverage > 1) return radius + spread
  return radius + spread * (1 - (1 - radius / spread) ** 3 * (1 - coverage ** 3))
}
