// Characters that TeX reserves, in the places where an author means the character itself.

import {contextOf} from './formula-context.js'
import type {ParseOptions} from './internals/hooks.js'
import {textOptionsOf} from './internals/input-watcher.js'
import {addTable, characterTable, priorities} from './internals/tables.js'
import type {Parser, TextParser} from './library.js'

const longestQuoted = 40

const inMath = characterTable('percent', {'%': readPercentInMath})
const inText = characterTable('text', {'%': readPercentInText, _: addToText, '&': addToText})

export function readPlainCharacters(options: ParseOptions): void {
  addTable(options, 'character', inMath(options), priorities.beforeBase)
  const textOptions = textOptionsOf(options)
  if (textOptions) addTable(textOptions, 'character', inText(options), priorities.beforeText)
}

function addToText(parser: Parser, character: string): undefined {
  const textParser = parser as TextParser
  textParser.text += character
}

/** It starts a comment only if the text goes on in the next line. */
function readPercentInText(parser: Parser): undefined {
  if (endsOnThisLine(parser) || followsDigit(parser)) return addToText(parser, '%')
  skipComment(parser)
  // In text, a comment also takes the end of its line.
  parser.i++
}

function readPercentInMath(parser: Parser): undefined {
  const {tex} = contextOf(parser).source
  // A macro that was defined over several lines may hold a real comment after a digit.
  const isSign = followsDigit(parser) && endsOnThisLine(parser) && !tex.trim().includes('\n')
  if (isSign) parser.parse('macro', [parser, '%'])
  else skipComment(parser)
}

function endsOnThisLine({string, i}: Parser): boolean {
  return !string.includes('\n', i) || string.trimEnd().indexOf('\n', i) === -1
}

/** The few characters before the `%` that has just been read. */
function textBefore({string, i}: Parser): string {
  return string.slice(Math.max(0, i - 5), i - 1)
}

function followsDigit(parser: Parser): boolean {
  const before = textBefore(parser)
  if (/\d$/.test(before)) return true
  // MathJax has put a space after the digit of `10^5%`.
  return (
    /[_^]\d $/.test(before) && contextOf(parser).source.tex.includes(`${before.slice(-3, -1)}%`)
  )
}

function skipComment(parser: Parser): void {
  const {source, warnings} = contextOf(parser)
  const lineEnd = parser.string.indexOf('\n', parser.i)
  const end = lineEnd === -1 ? parser.string.length : lineEnd
  const comment = parser.string.slice(parser.i - 1, end).trimEnd()
  // In `5 %` and `5\,%` it is the sign itself that is lost.
  const dropsText =
    comment !== '%' || (lineEnd === -1 && /\d(?: |~|\\[ ,;])$/.test(textBefore(parser)))
  const isInMacro = lineEnd !== -1 && !source.tex.includes(comment)
  // Display math often has real comments, but nobody puts a thin space before one.
  const isLostSign = /\d\\,$/.test(textBefore(parser))
  if (isLostSign || (dropsText && !source.display && !isInMacro))
    warnings.add(describeComment(comment))
  parser.i = end
}

function describeComment(comment: string): string {
  const quoted = comment.length > longestQuoted ? `${comment.slice(0, longestQuoted)}…` : comment
  return `\`${quoted}\` is a TeX comment and is not drawn: write \`\\%\` for a percent sign`
}
