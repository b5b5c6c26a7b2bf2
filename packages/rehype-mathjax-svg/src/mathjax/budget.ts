import type {MathLimits, MathSource} from '../base/types.js'
import {limitError} from '../base/typeset-options.js'

/** A node takes about as long as this many steps of reading or of layout. */
const stepsPerNode = 10

/** Even a formula of one command earns as much as this many characters. */
const baseLength = 20

/** So that a file of many hostile formulas ends soon: what a failure costs, and what is earned then. */
const failurePenalty = 2
const shareAfterExcess = 1 / 4

/** Text that takes quadratic time to read counts as its length times this share of it. */
const costlyShare = 1 / 20

/**
 * Counts the work of each formula against the limits, and that of the file against its length, so
 * that a macro cannot make a large formula of each of many short ones. Nothing depends on a clock.
 */
export class Budget {
  readonly limits: MathLimits
  /** The steps that the file may still take. */
  #credit = 0
  #share = 1
  #expansion = 0
  #nodes = 0
  #pieces = 0
  #layout = 0
  #paid = 0
  #isWaived = false

  constructor(limits: MathLimits) {
    this.limits = limits
  }

  /** All the work of the current formula, in steps. */
  get cost(): number {
    return this.#paid
  }

  /** Any file has room for one formula that is at every limit. */
  startFile(): void {
    const {expansion, layout, nodes} = this.limits
    this.#share = 1
    this.#credit = expansion + layout + 2 * nodes * stepsPerNode
  }

  startFormula({tex}: MathSource): void {
    const {growth, length} = this.limits
    const earned = (Math.min(tex.length, length) + baseLength) * growth * stepsPerNode
    this.#credit = Math.max(this.#credit, 0) + earned * this.#share
    this.#expansion = 0
    this.#nodes = 0
    this.#pieces = 0
    this.#layout = 0
    this.#paid = 0
    this.#isWaived = false
  }

  /** Ends a formula that failed. Showing its error must not itself meet a limit. */
  fail(): void {
    this.#credit -= this.#paid * failurePenalty
    this.#isWaived = true
  }

  /** Pays for a formula that need not be typeset again, if the file can afford it. */
  reuse(cost: number): boolean {
    if (cost > this.#credit) return false
    this.#credit -= cost
    return true
  }

  spendOnReading(characters: number): void {
    this.#expansion += characters
    this.#spend('expansion', this.#expansion, characters)
  }

  /** For chemistry and CSS, whose parsers go over the rest of the text at each step. */
  spendOnCostlyReading(characters: number): void {
    this.spendOnReading(Math.floor(characters * characters * costlyShare))
  }

  spendOnNodes(count: number): void {
    this.#nodes += count
    this.#spend('nodes', this.#nodes, count * stepsPerNode)
  }

  /** Glyphs and table cells, which have the same limit as nodes. */
  spendOnPieces(count: number): void {
    this.#pieces += count
    this.#spend('nodes', this.#pieces, count * stepsPerNode)
  }

  spendOnLayout(steps: number): void {
    this.#layout += steps
    this.#spend('layout', this.#layout, steps)
  }

  check(name: 'length' | 'depth' | 'size', value: number): void {
    if (value > this.limits[name] && !this.#isWaived) throw limitError(name, this.limits)
  }

  #spend(name: keyof MathLimits, total: number, steps: number): void {
    if (this.#isWaived) return
    if (total > this.limits[name]) throw limitError(name, this.limits)
    this.#paid += steps
    this.#credit -= steps
    if (this.#credit >= 0) return
    this.#share = shareAfterExcess
    throw limitError('growth', this.limits)
  }
}
