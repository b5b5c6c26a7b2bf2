// Commands that do much work before they make a node, and so pay for it in advance.

import type {Budget} from './budget.js'
import type {Parser} from './library.js'

/** Reads the arguments of the command called `name`, and charges for what they ask. */
export type Charge = (parser: Parser, name: string, budget: Budget) => void

function chargeSquareOfLength(parser: Parser, name: string, budget: Budget): void {
  budget.spendOnCostlyReading(parser.GetArgument(name).length)
}

function chargeIdentityMatrix(parser: Parser, name: string, budget: Budget): void {
  budget.spendOnPieces(readCount(parser, name) ** 2)
}

function chargeFilledMatrix(parser: Parser, name: string, budget: Budget): void {
  parser.GetStar()
  const entry = parser.GetArgument(name)
  const cells = readCount(parser, name) * readCount(parser, name)
  budget.spendOnPieces(cells)
  budget.spendOnReading(cells * entry.length)
}

function chargeColumns(parser: Parser, name: string, budget: Budget): void {
  parser.GetBrackets(name)
  budget.spendOnPieces(readCount(parser, name))
}

function readCount(parser: Parser, name: string): number {
  return Math.max(1, Number.parseInt(parser.GetArgument(name), 10) || 0)
}

export const commandCharges: ReadonlyMap<string, Charge> = new Map([
  ['ce', chargeSquareOfLength],
  ['pu', chargeSquareOfLength],
  // Those of the `physics` package.
  ['dmat', chargeSquareOfLength],
  ['imat', chargeIdentityMatrix],
  ['xmat', chargeFilledMatrix]
])

export function environmentCharge(name: string): Charge | undefined {
  return /^x{0,2}align(?:ed)?at\*?$/.test(name) ? chargeColumns : undefined
}

/** Leaves the arguments for the command itself to read. */
export function chargeInAdvance(
  charge: Charge,
  parser: Parser,
  name: string,
  budget: Budget
): void {
  const {i: start, currentCS} = parser
  parser.currentCS = `\\${name}`
  charge(parser, name, budget)
  parser.i = start
  parser.currentCS = currentCS
}
