import type {Element, Text} from 'hast'
import {Allowance} from '../../base/allowance.js'
import type {PaintContext} from '../context.js'

/** In shapes and gradient stops: what a document starts with, and what each decorated box adds. */
const RESERVE = 100_000
const SHARE = 200

const REASON =
  `The shadows and background images are over the limit of ${RESERVE} shapes and ` +
  `${SHARE} more for each box, so they are skipped from here on`

/** One long list in a rule is drawn for every box that the rule matches. This bounds the product. */
class DecorationAllowance {
  readonly #allowance = new Allowance(RESERVE, SHARE)
  #subject: Element | Text | undefined
  #isSpent = false

  /** Starts on the decoration of a box or a piece of text. */
  begin(subject: Element | Text): void {
    this.#subject = subject
    this.#allowance.earn()
  }

  /** Gives `false` for ever once it has run out, and warns the first time. */
  spend(shapes: number, {report}: PaintContext): boolean {
    if (this.#isSpent) return false
    this.#isSpent = !this.#allowance.spend(shapes)
    if (this.#isSpent) report({ruleId: 'css-limit', reason: REASON, place: this.#subject?.position})
    return !this.#isSpent
  }
}

/** By the store of images, which lasts as long as the document: many figures get no more than one. */
const allowances = new WeakMap<PaintContext['images'], DecorationAllowance>()

function allowanceOf({images}: PaintContext): DecorationAllowance {
  let allowance = allowances.get(images)
  if (!allowance) {
    allowance = new DecorationAllowance()
    allowances.set(images, allowance)
  }
  return allowance
}

export function beginDecoration(subject: Element | Text, context: PaintContext): void {
  allowanceOf(context).begin(subject)
}

/** Whether so many more shapes may be drawn. */
export function mayDraw(shapes: number, context: PaintContext): boolean {
  return allowanceOf(context).spend(shapes, context)
}
