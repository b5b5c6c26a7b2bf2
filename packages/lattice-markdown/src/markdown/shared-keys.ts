// Other programs may have a key of the same name in front matter, as in `dialect: british`.
import {isObject, isString, type OptionRule, oneOf} from '../../../../common/src/option-rules.js'
import {suggest} from '../../../../common/src/suggest.js'

interface SharedRule extends OptionRule {
  /** A wrong value is meant for us only if it has a word that is close to one of these. */
  readonly words?: readonly string[]
}

export function shared(rule: OptionRule, words: readonly string[]): SharedRule {
  return {...rule, words}
}

export function sharedChoice(choices: readonly string[]): SharedRule {
  return shared(oneOf(choices), choices)
}

/** Whether a value that a rule refuses belongs to another program. */
export function isForeignValue({words}: SharedRule, value: unknown): boolean {
  if (!words) return false
  const typed = isObject(value) ? Object.keys(value) : [value].flat().filter(isString)
  return !typed.flatMap((text) => text.split(/[\s,]+/)).some((word) => suggest(word, words))
}
