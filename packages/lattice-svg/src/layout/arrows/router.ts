// Chooses each arrow's line: the shortest of its kind that keeps clear of boxes, text and other lines.

import type {Point} from '../../base/geometry.js'
import {directionBetween, distanceBetween} from '../../base/vectors.js'
import type {Segment} from '../fragment.js'
import {curves, loops} from './curved.js'
import {elbows} from './elbow.js'
import type {Candidate, Link} from './links.js'
import type {LineEnds, Obstacle, Obstacles} from './obstacles.js'
import {exitPoint, isWithin} from './outline.js'
import {flatten, type Polyline, roughLength} from './path.js'
import {type Port, Ports} from './ports.js'
import {around, boundsOf, encloses, isCrossed} from './rectangles.js'
import {arcs, directLine, isNested, standInLine} from './straight.js'

export interface Route extends LineEnds {
  readonly segments: readonly Segment[]
  readonly line: Polyline
}

/** What a pixel of line costs in each place, in pixels of detour. */
const COSTS = {outside: 40, box: 12, content: 12, mark: 4, line: 8}
const DETOUR_PENALTY = 60
const CROWDED_PENALTY = 200
const SAMPLE_STEP = 8
const MOST_SAMPLES = 150
/** For all of an arrow's candidates. Where it runs out, every short way is blocked. */
const SAMPLE_BUDGET = 4000
/** Past this many arrows they share one budget, though each still tries its shortest way. */
const FULLY_ROUTED_ARROWS = 50
/** A line this near to something touches it. */
const MARGIN = 4

export class Router {
  readonly #ports: Ports
  readonly #sampleBudget: number

  constructor(
    private readonly obstacles: Obstacles,
    arrowCount: number
  ) {
    this.#sampleBudget = SAMPLE_BUDGET * Math.min(1, FULLY_ROUTED_ARROWS / arrowCount)
    this.#ports = new Ports(obstacles)
  }

  /** The line is in the way of all that are routed after it. */
  route(link: Link): Route {
    const route = this.#cheapest(link, this.#candidates(link))
    const {points} = route.line
    for (const [index, to] of points.entries()) {
      const from = points[index - 1]
      if (from)
        this.obstacles.add({kind: 'line', area: boundsOf([from, to]), from, to, owner: route})
    }
    this.#ports.take(link, 'from', route.start)
    this.#ports.take(link, 'to', route.end)
    return route
  }

  #candidates(link: Link): Candidate[] {
    const {route, from, to} = link.arrow
    const hasSide = from.side !== undefined || to.side !== undefined
    if (link.from === link.to) {
      const spansSides = from.side && to.side && from.side !== to.side
      return spansSides ? this.#betweenPorts(link) : loops(link, this.#ports)
    }
    const direct = {segments: [directLine(link)], penalty: 0}
    if (isNested(link)) return [direct]
    if (route === 'straight') return hasSide ? [this.#straightFromSides(link)] : [direct]
    if (hasSide || !standInLine(link)) return this.#betweenPorts(link)
    return [...(route === 'curved' ? arcs(link) : [direct]), ...this.#detours(link)]
  }

  #betweenPorts(link: Link): Candidate[] {
    const ends = this.#ports.choices(link, 'to')
    const ways = (from: Port, to: Port): Candidate[] =>
      link.arrow.route === 'elbow' ? elbows(link, from, to) : curves(from, to)
    return this.#ports.choices(link, 'from').flatMap((from) => ends.flatMap((to) => ways(from, to)))
  }

  /** For boxes in line, only a way round what stands between them is worth taking. */
  #detours(link: Link): Candidate[] {
    return this.#betweenPorts(link).map((way) => ({...way, penalty: way.penalty + DETOUR_PENALTY}))
  }

  /** An end without a side of its own faces the other. */
  #straightFromSides(link: Link): Candidate {
    const [start, end] = (['from', 'to'] as const).map((role) =>
      link.arrow[role].side ? this.#ports.choices(link, role)[0]?.point : undefined
    )
    const facing = (outline: Link['from'], point: Point): Point =>
      exitPoint(outline, outline.center, directionBetween(outline.center, point))
    const from = start ?? facing(link.from, end ?? link.to.center)
    return {segments: [{from, to: end ?? facing(link.to, from)}], penalty: 0}
  }

  #cheapest(link: Link, candidates: readonly Candidate[]): Route {
    const ranked = candidates
      .map(({segments, penalty}) => ({
        segments,
        cost: segments.reduce((sum, segment) => sum + roughLength(segment), penalty)
      }))
      .sort((first, second) => first.cost - second.cost)
    let best = routeOf(ranked[0]?.segments ?? [directLine(link)])
    let least = Number.POSITIVE_INFINITY
    const budget = {samples: ranked.length > 1 ? this.#sampleBudget : 0}
    for (const {segments, cost} of ranked) {
      if (cost >= least || budget.samples <= 0) break
      const route = routeOf(segments)
      const total = cost + this.#collisionCost(link, route, least - cost, budget)
      if (total >= least) continue
      best = route
      least = total
    }
    return best
  }

  /** It stops counting at `limit`. */
  #collisionCost(link: Link, route: Route, limit: number, budget: {samples: number}): number {
    const {line, start, end} = route
    const samples = Math.min(MOST_SAMPLES, Math.ceil(line.length / SAMPLE_STEP))
    const step = line.length / samples
    const isCrowded =
      this.#ports.isCrowded(link, 'from', start) || this.#ports.isCrowded(link, 'to', end)
    let cost = isCrowded ? CROWDED_PENALTY : 0
    for (let index = 0; index < samples && cost < limit; index++) {
      cost += step * this.#costAt(line.at((index + 0.5) * step).point, link, route)
      budget.samples--
    }
    return cost
  }

  #costAt(point: Point, link: Link, route: Route): number {
    if (!encloses(this.obstacles.picture, around(point, 1))) return COSTS.outside
    const isInEnd = [link.from, link.to].some(
      (end) => encloses(end.bounds, around(point, 0)) && isWithin(end, point)
    )
    if (isInEnd) return COSTS.box
    const near = around(point, MARGIN)
    let cost = 0
    for (const obstacle of this.obstacles.touching(near)) {
      const isHit = obstacle.kind !== 'line' || isCrossed(near, obstacle.from, obstacle.to)
      if (isHit && isInTheWay(obstacle, link, route)) cost = Math.max(cost, COSTS[obstacle.kind])
    }
    return cost
  }
}

function routeOf(segments: readonly Segment[]): Route {
  const line = flatten(segments)
  return {segments, line, start: line.at(0).point, end: line.at(line.length).point}
}

/** A line may touch its own ends, what is inside or around them, and lines of the same tree. */
function isInTheWay(obstacle: Obstacle, {from, to}: Link, {start, end}: LineEnds): boolean {
  if (obstacle.kind === 'line') {
    const sharesStart = distanceBetween(obstacle.owner.start, start) < 0.1
    const sharesEnd = distanceBetween(obstacle.owner.end, end) < 0.1
    return sharesStart === sharesEnd
  }
  const {area} = obstacle
  return ![from, to].some(({bounds}) => encloses(area, bounds) || encloses(bounds, area))
}
