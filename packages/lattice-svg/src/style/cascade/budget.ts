import {Allowance} from '../../base/allowance.js'
import {DEFAULT_LIMITS, describeLimit, type Limits} from '../../base/limits.js'

/** As multiples of `limits.expansion`: what a document starts with, and what each element adds. */
const CHARACTERS = {reserve: 100, share: 1 / 40}
const GENERATED_TEXT = {reserve: 10, share: 1 / 200}
const STEPS = {reserve: 100, share: 1 / 20}
const TOKENS = {reserve: 25, share: 0}

/** What one document's CSS may multiply into. */
export class StyleBudget {
  /** Characters that `var()` and its kin give. */
  readonly substitution: Allowance
  /** Characters that pseudo-elements show. */
  readonly generatedText: Allowance
  /** Selectors that are tried and declarations that are applied. */
  readonly matching: Allowance
  /** Tokens in the style sheets. */
  readonly sheetTokens: Allowance

  constructor(readonly limits: Limits = DEFAULT_LIMITS) {
    // A lower limit on one value must not starve a whole document of ordinary ones.
    const unit = Math.max(limits.expansion, DEFAULT_LIMITS.expansion)
    const allowance = ({reserve, share}: typeof STEPS): Allowance =>
      new Allowance(unit * reserve, unit * share)
    this.substitution = allowance(CHARACTERS)
    this.generatedText = allowance(GENERATED_TEXT)
    this.matching = allowance(STEPS)
    this.sheetTokens = allowance(TOKENS)
  }

  addElement(): void {
    this.substitution.earn()
    this.generatedText.earn()
    this.matching.earn()
  }

  addText(length: number): void {
    this.substitution.earn(length)
    this.generatedText.earn(length)
  }

  /** Follows "more than". */
  describe(): string {
    return `${describeLimit('expansion', this.limits)} allows a document of this size`
  }
}
