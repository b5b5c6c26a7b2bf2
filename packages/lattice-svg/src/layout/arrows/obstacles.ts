// What lines and labels should keep clear of, in a grid of buckets so that each looks only nearby.

import type {Point, Rectangle} from '../../base/geometry.js'
import type {BoxFragment} from '../fragment.js'
import {touches} from './rectangles.js'

/** Where an arrow's line starts and ends. One object stands for the whole line. */
export interface LineEnds {
  readonly start: Point
  readonly end: Point
}

export type Obstacle = {readonly area: Rectangle} & (
  | {readonly kind: 'box'; readonly fragment: BoxFragment}
  /** Text, an image or a formula. */
  | {readonly kind: 'content'}
  /** A label or a marker. */
  | {readonly kind: 'mark'}
  | {readonly kind: 'line'; readonly from: Point; readonly to: Point; readonly owner: LineEnds}
)

const SMALLEST_BUCKET = 64
const MOST_BUCKETS = 20_000
/** A place with more in it is too crowded to be helped, and would make the time quadratic. */
const BUCKET_CAPACITY = 64

export class Obstacles {
  readonly #side: number
  readonly #columns: number
  readonly #rows: number
  readonly #buckets = new Map<number, Obstacle[]>()

  constructor(readonly picture: Rectangle) {
    const {width, height} = picture
    this.#side = Math.max(
      SMALLEST_BUCKET,
      Math.sqrt((width * height) / MOST_BUCKETS),
      (width + height) / MOST_BUCKETS
    )
    this.#columns = Math.floor(width / this.#side) + 1
    this.#rows = Math.floor(height / this.#side) + 1
  }

  add(obstacle: Obstacle): void {
    for (const key of this.#keysOf(obstacle.area)) {
      const bucket = this.#buckets.get(key) ?? []
      if (bucket.length < BUCKET_CAPACITY) bucket.push(obstacle)
      this.#buckets.set(key, bucket)
    }
  }

  touching(area: Rectangle): Obstacle[] {
    const found = new Set<Obstacle>()
    for (const key of this.#keysOf(area)) {
      for (const obstacle of this.#buckets.get(key) ?? []) {
        if (touches(obstacle.area, area)) found.add(obstacle)
      }
    }
    return [...found]
  }

  #keysOf({x, y, width, height}: Rectangle): number[] {
    const index = (position: number, count: number): number =>
      Math.max(0, Math.min(count - 1, Math.floor(position / this.#side)))
    const [left, right] = [index(x, this.#columns), index(x + width, this.#columns)]
    const keys: number[] = []
    for (let row = index(y, this.#rows); row <= index(y + height, this.#rows); row++) {
      for (let column = left; column <= right; column++) keys.push(row * this.#columns + column)
    }
    return keys
  }
}
