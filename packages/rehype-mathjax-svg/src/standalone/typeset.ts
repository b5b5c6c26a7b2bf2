import {FUNCTION} from '../../../../common/src/option-rules.js'
import {checkOptions, type OptionRule, type OptionRules} from '../base/check-options.js'
import type {MathSource, TypesetFormula} from '../base/types.js'
import {pickSharedOptions} from '../base/typeset-options.js'
import {chooseBackend} from '../choose-backend.js'
import {type BackendOptions, backendRules} from '../page/options.js'

export interface StandaloneOptions extends BackendOptions {
  /** Is told each error and warning, and the formula that it is about. */
  onProblem?: ((message: string, source: MathSource) => void) | null | undefined
}

const standaloneRules: OptionRules<StandaloneOptions> = {...backendRules, onProblem: FUNCTION}

/** Throws unless each option is one that all functions take, or is in `ownRules`. */
export function checkStandaloneOptions(
  options: StandaloneOptions,
  ownRules: Record<string, OptionRule>
): void {
  checkOptions(options, {...standaloneRules, ...ownRules})
}

/** Typesets formulas where there is no file to report to. */
export function typesetAll(
  sources: readonly MathSource[],
  options: StandaloneOptions,
  mathml?: true
): TypesetFormula[] {
  const formulas = chooseBackend(options).typeset(sources, {...pickSharedOptions(options), mathml})
  for (const [order, source] of sources.entries()) {
    const formula = formulas[order]
    if (!formula) throw new Error(`The math backend gave nothing for \`${source.tex}\``)
    reportProblems(formula, source, options)
  }
  return formulas
}

export function typesetOne(
  source: MathSource,
  options: StandaloneOptions,
  mathml?: true
): TypesetFormula {
  if (typeof source.tex !== 'string') throw new TypeError('Expected the TeX as a string')
  return typesetAll([source], options, mathml)[0] as TypesetFormula
}

export function reportProblems(
  {error, warnings = []}: TypesetFormula,
  source: MathSource,
  options: StandaloneOptions
): void {
  for (const message of error === undefined ? warnings : [error, ...warnings]) {
    options.onProblem?.(message, source)
    if (options.strict) throw new Error(`${message}, in \`${source.tex}\``)
  }
}
