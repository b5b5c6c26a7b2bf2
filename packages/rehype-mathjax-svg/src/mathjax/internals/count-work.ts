// Where MathJax's work is charged to the budget: as it reads TeX, makes nodes and measures them.

import type {MmlNode, TextNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js'
import type {BBox} from 'mathjax-full/js/util/BBox.js'
import type {Budget} from '../budget.js'
import {type Input, type Parser, xHeight} from '../library.js'
import {type Class, type Hook, intercept, type ParseOptions, subclassing} from './hooks.js'
import {textOptionsOf} from './input-watcher.js'

/** How many characters are skipped as an argument, or copied after a macro, in one step. */
const skippedPerStep = 4
const copiedPerStep = 200

const stepsPerWrapper = 3

export function countInput({parseOptions, postFilters}: Input, budget: Budget): void {
  const textOptions = textOptionsOf(parseOptions)
  countReading(parseOptions, budget)
  if (textOptions) countReading(textOptions, budget)
  countColumns(parseOptions, budget)
  postFilters.add(() => countTree(parseOptions.root, budget), Number.NEGATIVE_INFINITY)
}

/** MathJax's own count of macros is not enough, since it starts again in every argument. */
function countReading(options: ParseOptions, budget: Budget): void {
  intercept(options, 'character', (input, parse) => {
    const parser = input[0]
    const {string, i: start} = parser
    budget.spend('expansion', 1)
    budget.check('depth', options.parsers.length)
    const result = parse(input)
    const isExpanded = parser.string !== string
    const steps = isExpanded
      ? parser.string.length / copiedPerStep
      : (parser.i - start) / skippedPerStep
    if (steps >= 1) budget.spend('expansion', Math.floor(steps))
    return result
  })
}

/** For chemistry and CSS, whose parsers go over the rest of the text at each step. */
function chargeQuadraticReading(text: string, budget: Budget): void {
  budget.spend('expansion', Math.floor(text.length ** 2 / 20))
}

/** Calls `charge` to read a command's arguments, and then lets the command read them again. */
function inAdvance(charge: (parser: Parser, name: string) => void, isEnvironment = false): Hook {
  return (input, parse) => {
    const [parser, name] = input
    const {i, currentCS} = parser
    // MathJax names this in the error for a missing argument.
    parser.currentCS = isEnvironment ? `\\begin{${name}}` : `\\${name}`
    charge(parser, name)
    Object.assign(parser, {i, currentCS})
    return parse(input)
  }
}

function readCount(parser: Parser, name: string): number {
  return Math.max(1, Number.parseInt(parser.GetArgument(name), 10) || 0)
}

/** These commands can work for minutes before they make a node, so they pay first. */
export function costlyCommands(budget: Budget): Record<string, Hook> {
  const quadratic = inAdvance((parser, name) =>
    chargeQuadraticReading(parser.GetArgument(name), budget)
  )
  const imat = inAdvance((parser, name) => budget.spend('pieces', readCount(parser, name) ** 2))
  const xmat = inAdvance((parser, name) => {
    parser.GetStar()
    const entry = parser.GetArgument(name)
    const cells = readCount(parser, name) * readCount(parser, name)
    budget.spend('pieces', cells)
    budget.spend('expansion', cells * entry.length)
  })
  return {ce: quadratic, pu: quadratic, dmat: quadratic, imat, xmat}
}

interface ColumnParser {
  repeat(state: object): void
  getBraces(state: object): string
}

/** `\begin{alignat}{9999}`, and `*{9999}{c}` in MathJax 4, write out their columns first. */
function countColumns(options: ParseOptions, budget: Budget): void {
  const alignAt = inAdvance((parser, name) => {
    parser.GetBrackets(name)
    budget.spend('pieces', readCount(parser, name))
  }, true)
  intercept(options, 'environment', (input, parse) =>
    /^x{0,2}align(?:ed)?at\*?$/.test(input[1]) ? alignAt(input, parse) : parse(input)
  )

  const {columnParser} = options as {columnParser?: ColumnParser}
  if (!columnParser) return
  const {repeat} = columnParser
  columnParser.repeat = (state) => {
    const ahead = {...state}
    const count = Number(columnParser.getBraces(ahead))
    if (count > 0) budget.spend('pieces', count * Math.max(1, columnParser.getBraces(ahead).length))
    repeat.call(columnParser, state)
  }
}

/** Charges for the parser's tree before anything walks or draws it. */
export function countTree(node: MmlNode, budget: Budget, depth = 0): void {
  const {kind} = node
  if (kind === 'text') {
    budget.spend('pieces', (node as unknown as TextNode).getText().length)
    return
  }
  budget.check('depth', depth)
  if (kind === 'mtable') budget.spend('pieces', countCells(node))
  const style = node.attributes?.getExplicit('style')
  if (style) chargeQuadraticReading(String(style), budget)
  for (const child of node.childNodes) if (child) countTree(child as MmlNode, budget, depth + 1)
}

/** A table pads each row to its longest. */
function countCells({childNodes: rows}: MmlNode): number {
  return rows.length * rows.reduce((most, row) => Math.max(most, row.childNodes.length), 0)
}

/** Charges for making the wrappers of a tree. A proof has them made anew for each of its rules. */
export function countWrappers(node: MmlNode, budget: Budget): void {
  budget.spend('layout', stepsPerWrapper)
  for (const child of node.childNodes) if (child) countWrappers(child as MmlNode, budget)
}

/** A node or a wrapper, which finds the budget through its factory. */
export interface Counted {
  factory: {budget: Budget}
  childNodes: MmlNode[]
  setChildInheritedAttributes(...values: unknown[]): void
  computeBBox(box: BBox, recompute?: boolean): void
}

/** What stands over an arrow inherits its attributes twice, so nested arrows are exponential. */
export const countingNode = subclassing(
  (Stock: Class<Counted>) =>
    class extends Stock {
      override setChildInheritedAttributes(...values: unknown[]): void {
        this.factory.budget.spend('layout', this.childNodes.length)
        super.setChildInheritedAttributes(...values)
      }
    }
)

/** Tables and stretchy parts are measured again at each level around them. */
export const countingWrapper = subclassing(
  (Stock: Class<Counted>) =>
    class extends Stock {
      override computeBBox(box: BBox, recompute?: boolean): void {
        const {budget} = this.factory
        budget.spend('layout', 1 + this.childNodes.length)
        super.computeBBox(box, recompute)
        budget.check('size', Math.max(Math.abs(box.w), Math.abs(box.h), Math.abs(box.d)) / xHeight)
      }
    }
)
