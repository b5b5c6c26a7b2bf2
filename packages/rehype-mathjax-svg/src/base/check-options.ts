export interface OptionRule {
  /** Completes "expected …". */
  expected: string
  accepts(value: unknown): boolean
}

export type OptionRules<Options> = Record<keyof Options, OptionRule>

export const aBoolean: OptionRule = {
  expected: '`true` or `false`',
  accepts: (value: unknown): boolean => typeof value === 'boolean'
}

export const aString: OptionRule = {
  expected: 'a string',
  accepts: (value: unknown): boolean => typeof value === 'string'
}

export const aFunction: OptionRule = {
  expected: 'a function',
  accepts: (value: unknown): boolean => typeof value === 'function'
}

export const aPositiveNumber: OptionRule = {
  expected: 'a number above 0',
  accepts: (value: unknown): boolean => typeof value === 'number' && value > 0
}

export const anObject: OptionRule = {
  expected: 'an object',
  accepts: (value: unknown): boolean => typeof value === 'object' && !Array.isArray(value)
}

export function oneOf(...values: string[]): OptionRule {
  return {
    expected: `one of ${listNames(values)}`,
    accepts: (value: unknown): boolean => values.includes(value as string)
  }
}

export function listNames(names: Iterable<string>): string {
  return Array.from(names, (name) => `\`${name}\``).join(', ')
}

export function unknownOption(name: string, accepted: Iterable<string>): TypeError {
  return new TypeError(`Unknown option \`${name}\`, expected one of ${listNames(accepted)}`)
}

/** Throws at the first option that is unknown or of the wrong kind. `null` means the default. */
export function checkOptions(options: object, rules: Record<string, OptionRule>, path = ''): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || value === null) continue
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined
    if (!rule) throw unknownOption(path + name, Object.keys(rules))
    if (!rule.accepts(value)) {
      throw new TypeError(`Invalid option \`${path}${name}\`, expected ${rule.expected}`)
    }
  }
}

/** Drops the entries that only say "use the default". */
export function withoutNullish(options: object | null | undefined): Record<string, unknown> {
  const entries = Object.entries(options ?? {})
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined && value !== null))
}
