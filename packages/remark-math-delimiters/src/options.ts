import {checkRemarkOptions} from '../../../common/src/check-options.js'
import {
  isBoolean,
  isListOf,
  isString,
  type OptionRules,
  rule
} from '../../../common/src/option-rules.js'

/** Which delimiters to read. Every option is optional and can be written as JSON. */
export interface Options {
  /** Read `$…$`. The name is remark-math's. Default: `true`. */
  singleDollarTextMath?: boolean | null | undefined
  /** Read `$$…$$`. Default: `true`. */
  doubleDollar?: boolean | null | undefined
  /** Read GitHub's ``$`…`$``. Default: `true`. */
  dollarBacktick?: boolean | null | undefined
  /** Read `\(…\)`. Default: `true`. */
  parentheses?: boolean | null | undefined
  /** Read `\[…\]`. Default: `true`. */
  brackets?: boolean | null | undefined
  /** Read a code fence whose language is `math`. Default: `true`. */
  fence?: boolean | null | undefined
  /** Read bare math environments; a list names further ones. Default: `true`. */
  environments?: boolean | readonly string[] | null | undefined
  /** Make `$$…$$` display math when it shares its line with text. Default: `true`. */
  midLineDisplay?: boolean | null | undefined
  /** Read dollars exactly as remark-math does, and nothing else unless asked. Default: `false`. */
  compat?: boolean | null | undefined
}

export type Settings = Record<Exclude<keyof Options, 'environments'>, boolean> & {
  environments: ReadonlySet<string>
}

const SWITCH = rule('true or false', isBoolean)
const isSwitchOrNames = (value: unknown): boolean => isBoolean(value) || isListOf(value, isString)

const RULES: OptionRules<Options> = {
  singleDollarTextMath: SWITCH,
  doubleDollar: SWITCH,
  dollarBacktick: SWITCH,
  parentheses: SWITCH,
  brackets: SWITCH,
  fence: SWITCH,
  environments: rule('true, false or a list of names', isSwitchOrNames),
  midLineDisplay: SWITCH,
  compat: SWITCH
}

/** The math environments of LaTeX, amsmath, mathtools and amscd. Each may also have a star. */
const mathEnvironments = `
  align alignat aligned alignedat array Bmatrix bmatrix cases CD darray dcases displaymath drcases
  eqnarray equation flalign gather gathered matrix multline multlined numcases pmatrix rcases
  smallmatrix split subarray subnumcases Vmatrix vmatrix xalignat xxalignat`
  .trim()
  .split(/\s+/)

export function resolveOptions(given: Options | null | undefined): Settings {
  const options = given ?? {}
  checkRemarkOptions('remark-math-delimiters', options, RULES)

  const compat = options.compat ?? false
  const environments = options.environments ?? !compat
  const further = typeof environments === 'boolean' ? [] : environments
  return {
    singleDollarTextMath: options.singleDollarTextMath ?? true,
    doubleDollar: options.doubleDollar ?? true,
    dollarBacktick: options.dollarBacktick ?? !compat,
    parentheses: options.parentheses ?? !compat,
    brackets: options.brackets ?? !compat,
    fence: options.fence ?? !compat,
    environments: new Set(environments ? [...mathEnvironments, ...further] : []),
    midLineDisplay: options.midLineDisplay ?? !compat,
    compat
  }
}
