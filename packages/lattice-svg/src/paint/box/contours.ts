// The edges of a union of rectangles.

import {getOrCreate} from '../../base/collections.js'
import type {Point, Rectangle, Side} from '../../base/geometry.js'
import {type Interval, subtract} from '../intervals.js'

/** A side of a closed outline. The inside is to its right, so outer outlines run clockwise. */
export interface Edge {
  readonly from: Point
  readonly to: Point
  /** Which side of the area it is. */
  readonly side: Side
}

export type Contour = readonly Edge[]

export function contoursAround(rectangles: readonly Rectangle[]): Contour[] {
  const byStart = new Map<string, Edge[]>()
  for (const edge of edgesOf(rectangles))
    getOrCreate(byStart, keyOf(edge.from), () => []).push(edge)
  const contours: Contour[] = []
  for (const edges of byStart.values()) {
    for (let first = edges.pop(); first; first = edges.pop()) contours.push(follow(first, byStart))
  }
  return contours
}

function keyOf({x, y}: Point): string {
  return `${x} ${y}`
}

/** Sweeps down through the bands between one top or bottom and the next. */
function* edgesOf(rectangles: readonly Rectangle[]): Generator<Edge> {
  const levels = [...new Set(rectangles.flatMap(({y, height}) => [y, y + height]))]
  levels.sort((first, second) => first - second)
  const waiting = rectangles.toSorted((first, second) => second.y - first.y)
  let active: Rectangle[] = []
  let above: Interval[] = []
  for (const [index, y] of levels.entries()) {
    while (waiting.at(-1)?.y === y) active.push(...waiting.splice(-1))
    active = active.filter((rectangle) => rectangle.y + rectangle.height > y)
    const below = stretchesOf(active)
    const next = levels[index + 1] ?? y
    for (const {from: left, to: right} of below.flatMap((own) => subtract(own, above)))
      yield {side: 'top', from: {x: left, y}, to: {x: right, y}}
    for (const {from: left, to: right} of above.flatMap((own) => subtract(own, below)))
      yield {side: 'bottom', from: {x: right, y}, to: {x: left, y}}
    for (const {from: left, to: right} of below) {
      yield {side: 'left', from: {x: left, y: next}, to: {x: left, y}}
      yield {side: 'right', from: {x: right, y}, to: {x: right, y: next}}
    }
    above = below
  }
}

function stretchesOf(rectangles: readonly Rectangle[]): Interval[] {
  const stretches: {from: number; to: number}[] = []
  for (const {x, width} of rectangles.toSorted((first, second) => first.x - second.x)) {
    const last = stretches.at(-1)
    if (last && x <= last.to) last.to = Math.max(last.to, x + width)
    else stretches.push({from: x, to: x + width})
  }
  return stretches
}

/** Takes edges until the contour closes, and joins those that run straight on. */
function follow(first: Edge, byStart: ReadonlyMap<string, Edge[]>): Contour {
  const contour: Edge[] = []
  let edge: Edge | undefined = first
  while (edge) {
    const last = contour.at(-1)
    if (last?.side === edge.side) contour[contour.length - 1] = {...last, to: edge.to}
    else contour.push(edge)
    const end: string = keyOf(edge.to)
    edge = end === keyOf(first.from) ? undefined : byStart.get(end)?.pop()
  }
  const [head = first, ...rest] = contour
  const tail = rest.at(-1)
  return tail?.side === head.side ? [{...head, from: tail.from}, ...rest.slice(0, -1)] : contour
}
