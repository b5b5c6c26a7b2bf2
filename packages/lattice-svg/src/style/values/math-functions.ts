// https://drafts.csswg.org/css-values-4/#math

export interface MathFunction {
  readonly arity: readonly [minimum: number, maximum: number]
  /** `any` stands for one type that all arguments share. An angle arrives in radians. */
  readonly takes: 'any' | 'number' | 'number-or-angle'
  readonly gives: 'same' | 'number' | 'angle'
  apply(values: readonly number[]): number
}

const DEGREES_PER_RADIAN = 180 / Math.PI

function fixed(
  takes: MathFunction['takes'],
  gives: MathFunction['gives'],
  arity: MathFunction['arity'],
  calculate: (...values: number[]) => number
): MathFunction {
  const scale = gives === 'angle' ? DEGREES_PER_RADIAN : 1
  return {arity, takes, gives, apply: (values) => calculate(...values) * scale}
}

function folding(initial: number, combine: (left: number, right: number) => number): MathFunction {
  return {
    arity: [1, Number.POSITIVE_INFINITY],
    takes: 'any',
    gives: 'same',
    apply: (values) => values.reduce((left, right) => combine(left, right), initial)
  }
}

function rounding(toInteger: (value: number) => number): MathFunction {
  return fixed('any', 'same', [1, 2], (value, step = 1) => {
    const interval = Math.abs(step)
    return toInteger(value / interval) * interval
  })
}

export const ROUNDING_STRATEGIES: ReadonlyMap<string, MathFunction> = new Map([
  ['nearest', rounding(Math.round)],
  ['up', rounding(Math.ceil)],
  ['down', rounding(Math.floor)],
  ['to-zero', rounding(Math.trunc)]
])

export const MATH_FUNCTIONS: ReadonlyMap<string, MathFunction> = new Map(
  Object.entries({
    calc: fixed('any', 'same', [1, 1], (value) => value),
    min: folding(Number.POSITIVE_INFINITY, Math.min),
    max: folding(Number.NEGATIVE_INFINITY, Math.max),
    clamp: fixed('any', 'same', [3, 3], (low, value, high) => Math.max(low, Math.min(value, high))),
    round: rounding(Math.round),
    mod: fixed('any', 'same', [2, 2], (value, step) => value - step * Math.floor(value / step)),
    rem: fixed('any', 'same', [2, 2], (value, step) => value % step),
    abs: fixed('any', 'same', [1, 1], Math.abs),
    sign: fixed('any', 'number', [1, 1], Math.sign),
    hypot: folding(0, Math.hypot),
    pow: fixed('number', 'number', [2, 2], Math.pow),
    sqrt: fixed('number', 'number', [1, 1], Math.sqrt),
    exp: fixed('number', 'number', [1, 1], Math.exp),
    log: fixed(
      'number',
      'number',
      [1, 2],
      (value, base = Math.E) => Math.log(value) / Math.log(base)
    ),
    sin: fixed('number-or-angle', 'number', [1, 1], Math.sin),
    cos: fixed('number-or-angle', 'number', [1, 1], Math.cos),
    tan: fixed('number-or-angle', 'number', [1, 1], Math.tan),
    asin: fixed('number', 'angle', [1, 1], Math.asin),
    acos: fixed('number', 'angle', [1, 1], Math.acos),
    atan: fixed('number', 'angle', [1, 1], Math.atan),
    atan2: fixed('any', 'angle', [2, 2], Math.atan2)
  })
)

export const MATH_CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['e', Math.E],
  ['pi', Math.PI],
  ['infinity', Number.POSITIVE_INFINITY],
  ['-infinity', Number.NEGATIVE_INFINITY],
  ['nan', Number.NaN]
])
