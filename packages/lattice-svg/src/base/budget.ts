// A document starts with the steps that its limits give it, and earns more for each element and
// character. Work that input can multiply is paid for before it is done, and what cannot be paid
// for is left out with a message that names the limit to raise.

import type {Element} from 'hast'
import {DEFAULT_LIMITS, describeLimit, LimitError, type Limits} from './limits.js'

/** Each account is named after the limit that fills it. */
export type AccountName = 'work' | 'expansion' | 'svgCopies'

interface Account {
  /** The steps that are left. */
  balance: number
  /** The steps that an element and a character earn. */
  readonly element: number
  readonly character: number
}

function openAccounts(limits: Limits): Record<AccountName, Account> {
  // `expansion` also bounds one value. Lowering it for that must not starve an ordinary document.
  const expansion = Math.max(limits.expansion, DEFAULT_LIMITS.expansion)
  return {
    work: {balance: limits.work, element: 300, character: 3},
    // Only what `attr()` can read earns by the character: enough to copy it and show it once.
    expansion: {balance: 100 * expansion, element: expansion / 10, character: 11},
    svgCopies: {balance: limits.svgCopies, element: 1, character: 0}
  }
}

/** What each kind of work costs, and which account pays for it. */
const COSTS = {
  /** A box, or a part of a box on a line, is laid out. */
  box: {account: 'work', steps: 10},
  /** A box is offered a size, or a piece of content is put on a line. */
  offer: {account: 'work', steps: 3},
  /** A track of a grid or a table is made, sized or spanned. */
  track: {account: 'work', steps: 1},
  /** A character, or an entry of a list, is looked at. */
  lookup: {account: 'work', steps: 1 / 16},
  page: {account: 'work', steps: 500},
  /** A short selector is tried on an element. */
  selector: {account: 'expansion', steps: 1},
  /** A rule or a declaration is applied to an element. */
  declaration: {account: 'expansion', steps: 8},
  /** A character is copied by `var()`, `attr()` or `env()`. */
  substitution: {account: 'expansion', steps: 1},
  /** A character is shown by a pseudo-element. */
  generatedText: {account: 'expansion', steps: 10},
  /** A shape or a gradient stop of a shadow or a background image is drawn. */
  shape: {account: 'expansion', steps: 20},
  /** An element of an SVG image is copied or drawn. */
  svgElement: {account: 'svgCopies', steps: 1}
} as const satisfies Record<string, {account: AccountName; steps: number}>

export type Work = keyof typeof COSTS

/** The budget of one document. It counts steps and not time, so every machine gives one answer. */
export class Budget {
  readonly limits: Limits
  readonly #accounts: Record<AccountName, Account>

  constructor(limits: Limits = DEFAULT_LIMITS) {
    this.limits = limits
    this.#accounts = openAccounts(limits)
  }

  earn(name: AccountName, source: 'element' | 'character', count = 1): void {
    const account = this.#accounts[name]
    account.balance += account[source] * count
  }

  /** Takes nothing, and gives `false`, when too little is left. */
  spend(work: Work, count: number): boolean {
    const {account: name, steps} = COSTS[work]
    const account = this.#accounts[name]
    if (account.balance === Number.POSITIVE_INFINITY) return true
    const isAffordable = steps * count <= account.balance
    if (isAffordable) account.balance -= steps * count
    return isAffordable
  }

  /** Layout cannot leave a part of its work out, so it throws when too little is left. */
  spendOrThrow(work: Work, count: number, element: Element): void {
    if (this.spend(work, count)) return
    throw new LimitError('The layout', COSTS[work].account, this.limits, element.position)
  }

  /** Names the limit to raise, in words that can follow "more than". */
  describe(name: AccountName): string {
    return `${describeLimit(name, this.limits)} allows a document of this size`
  }
}
