// Puts a label beside its line, as near to the middle as it can stand without covering anything.

import {type Point, type Rectangle, type Size, union} from '../../base/geometry.js'
import {
  advance,
  between,
  difference,
  distanceBetween,
  dot,
  leftOf,
  reversed
} from '../../base/vectors.js'
import type {BoxFragment} from '../fragment.js'
import type {LineEnds, Obstacle, Obstacles} from './obstacles.js'
import type {Outline} from './outline.js'
import type {Polyline} from './path.js'
import {around, encloses, grown, isCrossed, reachAlong, sharedArea} from './rectangles.js'

export interface LabelSite {
  readonly line: Polyline
  /** Whose label it is. */
  readonly owner: LineEnds | undefined
  readonly ends: readonly Outline[]
  readonly lineWidth: number
}

export interface PlacedLabel {
  readonly fragment: BoxFragment
  readonly area: Rectangle
  /** What it had to cover. */
  readonly covered: readonly Obstacle[]
}

interface Position {
  readonly anchor: Point
  readonly normal: Point
  readonly distance: number
  readonly cost: number
}

const GAP = 3
const SHARES = [0.5, 0.42, 0.58, 0.33, 0.67, 0.25, 0.75, 0.15, 0.85, 0.05, 0.95]
const DISTANCES = [0, 3, 7, 14, 24, 38, 56]

/** In pixels of distance from the line: a fixed part, and a part for the whole label covered. */
const COSTS = {
  box: {touch: 40, whole: 40},
  content: {touch: 150, whole: 1500},
  mark: {touch: 400, whole: 1500},
  outside: {touch: 1000, whole: 5000},
  line: 5000,
  nearLine: 20,
  cramped: 5,
  offCenter: 0.08,
  narrower: 12
}

export function placeLabel(
  shapes: readonly [BoxFragment, ...BoxFragment[]],
  site: LabelSite,
  obstacles: Obstacles
): PlacedLabel {
  const positions = positionsAlong(site)
  let best: PlacedLabel = {fragment: shapes[0], area: obstacles.picture, covered: []}
  let least = Number.POSITIVE_INFINITY
  for (const [rank, fragment] of shapes.entries()) {
    for (const position of positions) {
      const base = position.cost + rank * COSTS.narrower
      if (base >= least) break
      const area = areaAt(position, fragment, obstacles.picture)
      const {cost, covered} = assess(area, position.anchor, site, obstacles)
      if (base + cost >= least) continue
      least = base + cost
      best = {fragment, area, covered}
    }
  }
  return best
}

/** The best first. Above and to the right are preferred, unless the line bulges the other way. */
function positionsAlong({line, lineWidth}: LabelSite): Position[] {
  const chordMiddle = between(line.at(0).point, line.at(line.length).point, 0.5)
  const middle = middleOf(line)
  const positions = [...new Set([middle, ...SHARES])].flatMap((share) => {
    const {point: anchor, direction} = line.at(share * line.length)
    const offCenter = Math.abs(share - middle) * (10 + Math.min(line.length, 400) * COSTS.offCenter)
    return [leftOf(direction), reversed(leftOf(direction))].flatMap((normal) => {
      const bulge = dot(difference(anchor, chordMiddle), normal)
      const isPreferred = Math.abs(bulge) > 2 ? bulge > 0 : normal.x * 0.5 - normal.y > 0
      return DISTANCES.map((extra) => ({
        anchor,
        normal,
        distance: GAP + lineWidth / 2 + extra,
        cost: offCenter + extra + (isPreferred ? 0 : 4)
      }))
    })
  })
  return positions.sort((first, second) => first.cost - second.cost)
}

/** As a share of its length. For an elbow, it is the middle of the longest piece. */
function middleOf({points, length}: Polyline): number {
  let longest = {length: length / 3, middle: length / 2}
  let reached = 0
  for (const [index, point] of points.entries()) {
    const piece = distanceBetween(points[index - 1] ?? point, point)
    reached += piece
    if (piece > longest.length) longest = {length: piece, middle: reached - piece / 2}
  }
  return length > 0 ? longest.middle / length : 0.5
}

/** On whole pixels, and moved into the picture. */
function areaAt({anchor, normal, distance}: Position, size: Size, picture: Size): Rectangle {
  const {width, height} = size
  const center = advance(anchor, normal, distance + reachAlong(size, normal))
  const inside = (start: number, room: number): number =>
    room < 0 ? Math.round(start) : Math.max(0, Math.min(Math.floor(room), Math.round(start)))
  return {
    x: inside(center.x - width / 2, picture.width - width),
    y: inside(center.y - height / 2, picture.height - height),
    width,
    height
  }
}

function assess(
  area: Rectangle,
  anchor: Point,
  site: LabelSite,
  obstacles: Obstacles
): {cost: number; covered: Obstacle[]} {
  const size = area.width * area.height
  const costOf = (kind: 'box' | 'content' | 'mark' | 'outside', part: number): number =>
    part > 0.5 ? COSTS[kind].touch + (COSTS[kind].whole * part) / size : 0
  const clear = grown(area, site.lineWidth / 2 + GAP / 2)
  const roomy = grown(clear, 2 * GAP)
  // A label beyond another line, or as near to it, would seem to be that one's.
  const reach = union(roomy, around(anchor, 0))

  let isCramped = false
  let boxCost = 0
  let lineCost = 0
  let cost = costOf('outside', size - sharedArea(area, obstacles.picture))
  const covered: Obstacle[] = []
  for (const obstacle of obstacles.touching(reach)) {
    if (obstacle.kind === 'line') {
      const {from, to, owner} = obstacle
      const isNear = owner !== site.owner && isCrossed(reach, from, to)
      if (isCrossed(clear, from, to)) lineCost = COSTS.line
      else if (isNear) lineCost = Math.max(lineCost, COSTS.nearLine)
      continue
    }
    const own = costOf(obstacle.kind, coveredPart(area, obstacle, site))
    if (own > 0) covered.push(obstacle)
    else if (obstacle.kind !== 'mark' && coveredPart(roomy, obstacle, site) > 0.5) isCramped = true
    // To straddle the gap between two boxes is no worse than to lie on one.
    if (obstacle.kind === 'box') boxCost = Math.max(boxCost, own)
    else cost += own
  }
  return {cost: cost + boxCost + lineCost + (isCramped ? COSTS.cramped : 0), covered}
}

/** A label may lie within a box that holds one of its ends, or outside it, but not on its edge. */
function coveredPart(area: Rectangle, obstacle: Obstacle, {ends}: LabelSite): number {
  const shared = sharedArea(area, obstacle.area)
  const isGroup =
    obstacle.kind === 'box' &&
    ends.some(
      ({box, bounds}) =>
        box !== obstacle.fragment.box &&
        encloses(obstacle.area, bounds) &&
        !encloses(bounds, obstacle.area)
    )
  return isGroup ? Math.min(shared, area.width * area.height - shared) : shared
}
