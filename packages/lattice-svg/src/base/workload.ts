import type {Element} from 'hast'
import {Allowance} from './allowance.js'
import {LimitError, type Limits} from './limits.js'

/** What each element and each character of a document adds to `limits.work`. */
export const SHARES = {element: 300, character: 3} as const

/** The steps that each kind of work counts as. A step takes about a microsecond. */
const STEPS = {
  /** A box is offered a size, and may answer from its cache. */
  offer: 3,
  layout: 10,
  /** A line, or the part of an inline box that is on one. */
  linePart: 10,
  character: 1 / 16,
  /** A track or a column is made, sized or spanned. */
  track: 1,
  /** An entry of a list is looked at. */
  lookup: 1 / 16,
  page: 500
} as const

/** Counts work on behalf of one element. */
export type Charge = (kind: keyof typeof STEPS, count: number) => void

/**
 * Counts the work that a small input can multiply: spans by items, nested boxes by their widths.
 * It counts steps and not time, so a document gets the same answer on every machine.
 */
export class Workload {
  readonly #limits: Limits
  readonly #allowance: Allowance

  constructor(limits: Limits) {
    this.#limits = limits
    this.#allowance = new Allowance(limits.work, 0)
  }

  earn(steps: number): void {
    this.#allowance.earn(steps)
  }

  chargeFor(element: Element): Charge {
    return (kind, count) => this.spend(kind, count, element)
  }

  /** Call it before doing the work. */
  spend(kind: keyof typeof STEPS, count: number, element: Element): void {
    if (this.#allowance.spend(STEPS[kind] * count)) return
    throw new LimitError('The layout', 'work', this.#limits, element.position)
  }
}
