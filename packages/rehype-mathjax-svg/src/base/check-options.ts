// This package's wording for the option checker.
import {
  checkEntries,
  describeUnknown,
  withoutNullish
} from '../../../../common/src/check-options.js'
import {type OptionRule, rule} from '../../../../common/src/option-rules.js'

export type {OptionRule, OptionRules} from '../../../../common/src/option-rules.js'
export {withoutNullish}

/** `Infinity` is one. */
export const aPositiveNumber = rule(
  'a number above 0',
  (value) => typeof value === 'number' && value > 0
)

export function oneOf(...values: string[]): OptionRule {
  return rule(`one of ${listNames(values)}`, (value) => values.includes(value as string))
}

export function listNames(names: Iterable<string>): string {
  return Array.from(names, (name) => `\`${name}\``).join(', ')
}

export function unknownOption(name: string, accepted: Iterable<string>): TypeError {
  return new TypeError(describeUnknown(name, [...accepted], noSuchOption))
}

/** Throws at the first option that is unknown or of the wrong kind. `null` means the default. */
export function checkOptions(options: object, rules: Record<string, OptionRule>, path = ''): void {
  checkEntries(withoutNullish(options), rules, {
    unknown: (name, known) => noSuchOption(path + name, known),
    invalid: (name, expected) => `Invalid option \`${path}${name}\`, expected ${expected}`
  })
}

function noSuchOption(name: string, known: readonly string[]): string {
  return `Unknown option \`${name}\`, expected one of ${listNames(known)}`
}
