import type {MathSource} from '../base/types.js'
import type {Budget} from './budget.js'
import type {Parser} from './library.js'

/** What our own commands know of the formula that is being read. */
export interface FormulaContext {
  source: MathSource
  warnings: Set<string>
  trust: boolean
  budget: Budget
  /** Does the work of `\require`, and gives the reason if it refuses. */
  requirePackage(name: string): string | undefined
}

/** The key in MathJax's `packageData`, which the parsers of math and of text share. */
export const contextKey = 'rehype-mathjax-svg'

export function contextOf(parser: Parser): FormulaContext {
  return parser.configuration.packageData.get(contextKey)
}
