// The one option checker. The build copies it into each package that imports it.
import {isObject, type OptionRule} from './option-rules.js'
import {suggest} from './suggest.js'

type Rules = Readonly<Record<string, OptionRule>>

/** How a caller words its refusals. */
export interface Wording {
  unknown(name: string, known: readonly string[]): string
  invalid(name: string, expected: string): string
}

/** Every message about an unknown option, limit or flag is made here. */
export function describeUnknown(name: string, known: string[], say: Wording['unknown']): string {
  const meant = suggest(name, known)
  return meant ? `${say(name, known)}. Did you mean \`${meant}\`?` : say(name, known)
}

/** Throws a `TypeError` at the first option that is unknown or of the wrong kind. */
export function checkEntries(options: object, rules: Rules, wording: Wording): void {
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined
    if (!rule) throw new TypeError(describeUnknown(name, Object.keys(rules), wording.unknown))
    if (value !== undefined && !rule.accepts(value)) {
      throw new TypeError(wording.invalid(name, rule.expected))
    }
  }
}

/** Checks the options of a class, a function or a plugin, which `owner` names in a message. */
export function checkOptions(owner: string, options: unknown, rules: Rules): void {
  if (!isObject(options)) {
    const names = Object.keys(rules).join(', ')
    throw new TypeError(`The options of ${owner} must be an object; it takes ${names}`)
  }
  checkEntries(options, rules, wordingOf(owner))
}

export function wordingOf(owner: string): Wording {
  return {
    unknown: (name, known) => `${owner} has no option \`${name}\`; it takes ${known.join(', ')}`,
    invalid: (name, expected) => `The option \`${name}\` of ${owner} must be ${expected}`
  }
}

/** As in remark's own plugins, `null` asks for the default. */
export function checkRemarkOptions(plugin: string, options: unknown, rules: Rules): void {
  checkEntries(withoutNullish(options), rules, {
    unknown: (name, known) =>
      `${plugin}: unknown option \`${name}\`, expected one of ${known.join(', ')}`,
    invalid: (name, expected) => `${plugin}: option \`${name}\` must be ${expected}`
  })
}

/** Drops the entries that only say "use the default". */
export function withoutNullish(options: unknown): Record<string, unknown> {
  const entries = Object.entries(options ?? {})
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined && value !== null))
}

/** Gives each of the names the same rule. */
export function sameRule(names: readonly string[], rule: OptionRule): Rules {
  return Object.fromEntries(names.map((name) => [name, rule]))
}
