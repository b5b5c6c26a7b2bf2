import {describeUnknown, wordingOf} from '../base/option-rules.js'

/** A misspelt option would otherwise be ignored without a word. */
export function checkOptionNames(owner: string, options: object, names: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !names.includes(name))
  if (unknown === undefined) return
  throw new TypeError(describeUnknown(unknown, [...names], wordingOf(owner).unknown))
}

export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value as string)) return
  throw new TypeError(`\`${name}\` must be one of ${choices.join(', ')}, not \`${value}\``)
}
