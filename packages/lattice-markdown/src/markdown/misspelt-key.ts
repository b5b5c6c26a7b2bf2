import type {OptionRule} from '../../../../common/src/option-rules.js'
import {lettersOf, suggest} from '../../../../common/src/suggest.js'

/** Many words are one letter from a name this short, such as `front` from `font`. */
const SHORT_NAME = 4

/**
 * The setting that a key of front matter was meant as. Other programs have keys there too, so a
 * similar name is not enough: it has the same letters, or a value that suits the setting.
 */
export function misspeltKey(
  key: string,
  matter: Readonly<Record<string, unknown>>,
  rules: Readonly<Record<string, OptionRule>>
): string | undefined {
  const meant = Object.hasOwn(rules, key) ? undefined : suggest(key, Object.keys(rules))
  if (!meant || Object.hasOwn(matter, meant)) return undefined
  if (sortedLetters(key) === sortedLetters(meant)) return meant
  const isAlike = meant.length > SHORT_NAME || key === `${meant}s`
  return isAlike && rules[meant]?.accepts(matter[key]) ? meant : undefined
}

function sortedLetters(name: string): string {
  return [...lettersOf(name)].sort().join('')
}
