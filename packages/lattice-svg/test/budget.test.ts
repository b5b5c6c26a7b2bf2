import {expect, test} from 'vitest'
import {Budget} from '../src/base/budget.js'
import {resolveLimits} from '../src/base/limits.js'

const budgetWith = (limits) => new Budget(resolveLimits(limits))

test('a refusal takes nothing, and the last step can be spent', () => {
  const budget = budgetWith({work: 10})
  expect([11, 10, 1].map((count) => budget.spend('track', count))).toEqual([false, true, false])
})

test('an account earns and spends apart from the others', () => {
  const budget = budgetWith({work: 1, svgCopies: 1})
  budget.earn('work', 'element')
  expect([budget.spend('svgElement', 2), budget.spend('track', 2)]).toEqual([false, true])
})

test('raising `expansion` raises its account, and lowering it does not lower it', () => {
  const affords = (expansion, count) => budgetWith({expansion}).spend('substitution', count)
  expect(affords(20_000, 4_000_000)).toBe(false)
  expect(affords(40_000, 4_000_000)).toBe(true)
  expect(affords(1, 2_000_000)).toBe(true)
})

test('an infinite limit is never used up', () => {
  const budget = budgetWith({svgCopies: Number.POSITIVE_INFINITY})
  expect(budget.spend('svgElement', Number.POSITIVE_INFINITY)).toBe(true)
  expect(budget.spend('svgElement', 1)).toBe(true)
})
