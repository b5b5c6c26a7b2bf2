/** What one option takes. */
export interface OptionRule {
  /** Completes "It must be …". */
  readonly expected: string
  accepts(value: unknown): boolean
}

export type OptionRules<Options> = Readonly<Record<keyof Options, OptionRule>>

export const BOOLEAN: OptionRule = {
  expected: '`true` or `false`',
  accepts: (value: unknown): boolean => typeof value === 'boolean'
}

export const FUNCTION: OptionRule = {
  expected: 'a function',
  accepts: (value: unknown): boolean => typeof value === 'function'
}

export const FOLDER: OptionRule = {
  expected: 'the path of a folder',
  accepts: (value: unknown): boolean => isString(value) && value !== ''
}

/** `resolveLimits` checks what is in it. */
export const LIMITS: OptionRule = {expected: 'an object of numbers', accepts: isObject}

/** A count, which `Infinity` leaves unbounded. */
export function countOf(unit: string): OptionRule {
  return {
    expected: `a number of ${unit}, at least 1`,
    accepts: (value: unknown): boolean => typeof value === 'number' && value >= 1
  }
}

export function isString(value: unknown): value is string {
  return typeof value === 'string'
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function isPositive(value: unknown): boolean {
  return typeof value === 'number' && value > 0 && Number.isFinite(value)
}

/** Throws a `TypeError` that names a wrong option and what is accepted. */
export function checkOptions(
  owner: string,
  options: unknown,
  rules: Readonly<Record<string, OptionRule>>
): void {
  const names = (): string => Object.keys(rules).join(', ')
  if (!isObject(options)) {
    throw new TypeError(`The options of ${owner} must be an object; it takes ${names()}`)
  }
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined
    if (!rule) throw new TypeError(`${owner} has no option \`${name}\`; it takes ${names()}`)
    if (value !== undefined && !rule.accepts(value)) {
      throw new TypeError(`The option \`${name}\` of ${owner} must be ${rule.expected}`)
    }
  }
}
