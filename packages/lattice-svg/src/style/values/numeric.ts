import {type LengthPercentage, percentage} from '../model/length.js'
import type {ComponentValue} from '../syntax/component-values.js'
import {evaluate, TYPES} from './calculation.js'
import type {ValueContext} from './context.js'
import {converted, grammar} from './grammar.js'
import type {Grammar} from './stream.js'

/** Chromium's largest length, which keeps infinity out of layout. */
const LARGEST_LENGTH = 33_554_428
const LARGEST_INTEGER = 2 ** 31 - 1

export interface Range {
  readonly minimum: number
  readonly maximum: number
}

const ANY: Range = {minimum: Number.NEGATIVE_INFINITY, maximum: Number.POSITIVE_INFINITY}
const NON_NEGATIVE: Range = {...ANY, minimum: 0}

export function clamp(value: number, minimum: number, maximum: number): number {
  return Math.max(minimum, Math.min(maximum, value))
}

/** A literal outside its range is invalid, whereas a calculation is clamped. */
function isOutOfRange(value: ComponentValue | undefined, {minimum, maximum}: Range): boolean {
  return value?.type === 'numeric' && (value.value < minimum || value.value > maximum)
}

/** `|| 0` replaces both NaN and negative zero. */
function limit(amount: number, range: Range, largest = LARGEST_LENGTH): number {
  return clamp(clamp(amount || 0, -largest, largest), range.minimum, range.maximum)
}

function isZero(value: ComponentValue | undefined): boolean {
  return value?.type === 'numeric' && value.unit === '' && value.value === 0
}

function amountOf(
  value: ComponentValue | undefined,
  type: number,
  context: ValueContext
): number | undefined {
  const quantity = evaluate(value, context, 'percentage')
  return quantity?.type === type && typeof quantity.amount === 'number'
    ? quantity.amount
    : undefined
}

function syntaxOf(name: string, {minimum, maximum}: Range): string {
  if (minimum === ANY.minimum) return `<${name}>`
  return `<${name} [${minimum},${maximum === ANY.maximum ? '∞' : maximum}]>`
}

export function numeric(type: keyof typeof TYPES, range: Range = ANY): Grammar<number> {
  return grammar(syntaxOf(type, range), (input) => {
    const value = input.next()
    if (isOutOfRange(value, range)) return undefined
    if (type === 'length' && isZero(value)) return 0
    const amount = amountOf(value, TYPES[type], input.context)
    return amount === undefined ? undefined : limit(amount, range)
  })
}

function integer(range: Range): Grammar<number> {
  return grammar(syntaxOf('integer', range), (input) => {
    const value = input.next()
    if (isOutOfRange(value, range) || (value?.type === 'numeric' && !value.isInteger))
      return undefined
    const amount = amountOf(value, TYPES.number, input.context)
    return amount === undefined ? undefined : limit(Math.round(amount), range, LARGEST_INTEGER)
  })
}

function lengthPercentage(range: Range): Grammar<LengthPercentage> {
  return grammar(syntaxOf('length-percentage', range), (input) => {
    const value = input.next()
    if (isOutOfRange(value, range)) return undefined
    if (isZero(value)) return 0

    const quantity = evaluate(value, input.context, 'length')
    if (quantity?.type !== TYPES.length) return undefined
    const {amount} = quantity
    if (typeof amount === 'number') return limit(amount, range)

    const percent = amountOf(value, TYPES.percentage, input.context)
    if (percent !== undefined) return percentage(limit(percent, range))
    return {percent: undefined, resolve: (basis: number): number => limit(amount(basis), range)}
  })
}

export const NUMBER = numeric('number')
export const NON_NEGATIVE_NUMBER = numeric('number', NON_NEGATIVE)
export const INTEGER = integer(ANY)
export const NON_NEGATIVE_INTEGER = integer(NON_NEGATIVE)
export const POSITIVE_INTEGER = integer({...ANY, minimum: 1})
/** The number before `%`. */
export const PERCENTAGE = numeric('percentage')
export const NON_NEGATIVE_PERCENTAGE = numeric('percentage', NON_NEGATIVE)
/** In degrees. */
export const ANGLE = numeric('angle')
export const LENGTH = numeric('length')
export const NON_NEGATIVE_LENGTH = numeric('length', NON_NEGATIVE)
export const LENGTH_PERCENTAGE = lengthPercentage(ANY)
export const NON_NEGATIVE_LENGTH_PERCENTAGE = lengthPercentage(NON_NEGATIVE)

export const FACTOR = grammar('<number> | <percentage>', (input) => {
  const percent = input.read(PERCENTAGE)
  return percent === undefined ? input.read(NUMBER) : percent / 100
})

export const ALPHA = converted(FACTOR, (alpha) => clamp(alpha, 0, 1))

export const ANGLE_OR_ZERO = grammar('<angle>', (input) =>
  input.read(isZero(input.peek()) ? NUMBER : ANGLE)
)

/** The quotient, which is not finite or is zero for a degenerate ratio. */
export const RATIO = grammar('<ratio>', (input) => {
  const width = input.read(NON_NEGATIVE_NUMBER)
  const height = input.acceptDelimiter('/') ? input.read(NON_NEGATIVE_NUMBER) : 1
  return width === undefined || height === undefined ? undefined : width / height
})
