import type {Element} from 'hast'
import {CHARACTERS, type CopyBudget, FREE_COPIES, ownWeight} from './copies.js'
import type {Declaration} from './read/declarations.js'

/** What any drawing may take, so that icons and most formulas are never measured. */
const FREE_STEPS = 300

/** In steps. */
const COSTS = {declaration: 0.2, dash: 0.05}

/** Ends a drawing that has taken too many steps. */
export class OverBudget extends Error {}

/** Charges one drawing of one source to its document. */
export class Meter {
  readonly budget: CopyBudget
  readonly #source: Element
  #steps = 0

  constructor(source: Element, budget: CopyBudget) {
    this.#source = source
    this.budget = budget
  }

  payForCopies(weight: number, times: number): boolean {
    if (weight > FREE_COPIES) this.budget.admit(this.#source)
    return this.budget.spendCopies(weight, times)
  }

  chargeElement(element: Element, declarations: readonly Declaration[], dashes: number): void {
    let steps = ownWeight(element) + dashes * COSTS.dash
    for (const {value} of declarations) {
      steps += COSTS.declaration + value.length / CHARACTERS.attribute
    }
    this.charge(steps)
  }

  charge(steps: number): void {
    this.#steps += steps
    if (this.#steps <= FREE_STEPS) return
    this.budget.admit(this.#source)
    if (!this.budget.spendSteps(steps)) throw new OverBudget()
  }
}
