// https://drafts.csswg.org/css-values-4/#calc-syntax

import {type ComponentValue, type Group, keywordOf, splitAt} from '../syntax/component-values.js'
import type {ValueContext} from './context.js'
import {
  MATH_CONSTANTS,
  MATH_FUNCTIONS,
  type MathFunction,
  ROUNDING_STRATEGIES
} from './math-functions.js'
import {ValueStream} from './stream.js'
import {UNITS} from './units.js'

/** Each base type's exponent is one digit in base 256, so multiplying values adds their types. */
export const TYPES = {
  number: 0,
  length: 1,
  angle: 2 ** 8,
  time: 2 ** 16,
  resolution: 2 ** 24,
  percentage: 2 ** 32
} as const

/** A function while it waits for the basis of a percentage. */
export type Amount = number | ((basis: number) => number)

export interface Quantity {
  readonly type: number
  readonly amount: Amount
}

/** Whether a percentage is a type of its own or stands for a length. */
export type PercentageType = 'percentage' | 'length'

/** Evaluates a number, a dimension or a math function. */
export function evaluate(
  value: ComponentValue | undefined,
  context: ValueContext,
  percentages: PercentageType
): Quantity | undefined {
  if (value?.type === 'function') return evaluateFunction(value, context, percentages)
  if (value?.type !== 'numeric') return undefined

  const {value: amount, unit} = value
  if (unit === '') return {type: TYPES.number, amount}
  if (unit === '%') {
    if (percentages === 'percentage') return {type: TYPES.percentage, amount}
    return {type: TYPES.length, amount: (basis) => (basis * amount) / 100}
  }
  const definition = UNITS.get(unit)
  return definition && {type: TYPES[definition.type], amount: amount * definition.size(context)}
}

function evaluateFunction(
  {name, children}: Group,
  context: ValueContext,
  percentages: PercentageType
): Quantity | undefined {
  let definition = MATH_FUNCTIONS.get(name)
  if (!definition) return undefined

  const parts = splitAt(children, ',')
  const strategy = name === 'round' && ROUNDING_STRATEGIES.get(loneKeyword(parts[0]))
  if (strategy) {
    definition = strategy
    parts.shift()
  }
  const operands = parts.map((part) => evaluateSum(new ValueStream(part, context), percentages))
  const middle = operands[1]
  if (name === 'clamp' && middle) {
    if (loneKeyword(parts[0]) === 'none')
      operands[0] = {...middle, amount: Number.NEGATIVE_INFINITY}
    if (loneKeyword(parts[2]) === 'none')
      operands[2] = {...middle, amount: Number.POSITIVE_INFINITY}
  }
  if (!operands.every((operand) => operand !== undefined)) return undefined
  const lacksStep = name === 'round' && operands.length === 1 && operands[0]?.type !== TYPES.number
  return lacksStep ? undefined : call(definition, operands)
}

function loneKeyword(values: readonly ComponentValue[] | undefined): string {
  return (values?.length === 1 && keywordOf(values[0])) || ''
}

function call(
  {arity, takes, gives, apply}: MathFunction,
  operands: Quantity[]
): Quantity | undefined {
  const type = operands[0]?.type
  if (type === undefined || operands.length < arity[0] || operands.length > arity[1])
    return undefined
  if (operands.some((operand) => operand.type !== type)) return undefined

  const isAngle = takes === 'number-or-angle' && type === TYPES.angle
  if (takes !== 'any' && type !== TYPES.number && !isAngle) return undefined
  const amount = combine(operands, (values) => apply(isAngle ? values.map(toRadians) : values))
  return {type: gives === 'same' ? type : TYPES[gives], amount}
}

function toRadians(degrees: number): number {
  return (degrees * Math.PI) / 180
}

/** Reads the whole of `input`. */
function evaluateSum(input: ValueStream, percentages: PercentageType): Quantity | undefined {
  const first = evaluateProduct(input, percentages)
  if (!first || input.isAtEnd) return first

  const terms = [first]
  const signs = [1]
  while (!input.isAtEnd) {
    const operator = input.next()
    if (operator?.type !== 'delimiter' || !operator.isSpaced) return undefined
    if (operator.value !== '+' && operator.value !== '-') return undefined
    const term = evaluateProduct(input, percentages)
    if (term?.type !== first.type) return undefined
    terms.push(term)
    signs.push(operator.value === '+' ? 1 : -1)
  }
  const amount = combine(terms, (values) =>
    values.reduce((sum, value, index) => sum + value * (signs[index] ?? 1))
  )
  return {type: first.type, amount}
}

function evaluateProduct(input: ValueStream, percentages: PercentageType): Quantity | undefined {
  const factors: Quantity[] = []
  const divides: boolean[] = []
  let type = 0
  let isDivisor = false
  do {
    const factor = evaluateOperand(input.next(), input.context, percentages)
    if (!factor) return undefined
    factors.push(factor)
    divides.push(isDivisor)
    type += isDivisor ? -factor.type : factor.type
    isDivisor = input.acceptDelimiter('/')
  } while (isDivisor || input.acceptDelimiter('*'))

  if (factors.length === 1) return factors[0]
  const amount = combine(factors, (values) =>
    values.reduce((product, value, index) => (divides[index] ? product / value : product * value))
  )
  return {type, amount}
}

function evaluateOperand(
  value: ComponentValue | undefined,
  context: ValueContext,
  percentages: PercentageType
): Quantity | undefined {
  if (value?.type === 'block' && value.name === '(') {
    return evaluateSum(new ValueStream(value.children, context), percentages)
  }
  const constant = MATH_CONSTANTS.get(keywordOf(value) ?? '')
  if (constant !== undefined) return {type: TYPES.number, amount: constant}
  return evaluate(value, context, percentages)
}

function combine(operands: readonly Quantity[], apply: (values: number[]) => number): Amount {
  const amounts = operands.map((operand) => operand.amount)
  if (amounts.every((amount) => typeof amount === 'number')) return apply(amounts)
  return (basis) =>
    apply(amounts.map((amount) => (typeof amount === 'number' ? amount : amount(basis))))
}
