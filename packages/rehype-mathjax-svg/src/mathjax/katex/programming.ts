// TeX's commands for defining and expanding macros. Each definition ends as one of MathJax's own,
// which last for the file.

import {checkExpandedLength, expandTo, joinTex} from '../expand.js'
import {contextOf} from '../formula-context.js'
import {type Definitions, isDefinedElsewhere, isMacro, type Method} from '../internals/tables.js'
import type {Parser} from '../library.js'

/** Each call gives a new method, since `InputWatcher` tells commands apart by their method. */
export function ignored(): Method {
  return () => undefined
}

/** Reads one character or command, or nothing at the end. */
function readToken(parser: Parser): string {
  const character = parser.GetNext()
  parser.i += character.length
  return character === '\\' ? character + parser.GetCS() : character
}

/** Expands the next token once if it is a macro, and tells whether it was. */
function expandNext(parser: Parser): boolean {
  parser.GetNext()
  const start = parser.i
  const token = readToken(parser)
  const isExpandable =
    token.startsWith('\\') &&
    (token === '\\expandafter' || isMacro(parser.configuration, token.slice(1)))
  parser.i = isExpandable ? start + 1 : start
  // Read as a character, the command is charged to the budget.
  if (isExpandable) parser.parse('character', [parser, '\\'])
  return isExpandable
}

/** Gives `tex` with every macro expanded, but for those after `\noexpand`. */
function expandFully(parser: Parser, tex: string): string {
  const {string, i} = parser
  const pieces: string[] = []
  let length = 0
  Object.assign(parser, {string: tex, i: 0})
  while (parser.i < parser.string.length) {
    contextOf(parser).budget.spend('expansion', 1)
    let piece = parser.string.charAt(parser.i)
    if (piece !== '\\') parser.i++
    else if (expandNext(parser)) continue
    else piece = readUnexpanded(parser)
    pieces.push(piece)
    length += piece.length
    checkExpandedLength(parser, length)
  }
  Object.assign(parser, {string, i})
  return pieces.join('')
}

function readUnexpanded(parser: Parser): string {
  const token = readToken(parser)
  return joinTex(token === '\\noexpand' ? readToken(parser) : token, '')
}

function defineExpanded(parser: Parser, name: string): undefined {
  const bodyStart = parser.string.indexOf('{', parser.i)
  if (bodyStart === -1) throw new Error(`Missing replacement for ${name}`)
  const head = parser.string.slice(parser.i, bodyStart)
  parser.i = bodyStart
  return expandTo(parser, `\\def${head}{${expandFully(parser, parser.GetArgument(name))}}`)
}

/** A command that only this package has counts as undefined, so that the user's meaning wins. */
function provideCommand(parser: Parser, name: string): undefined {
  parser.GetStar()
  const command = parser.GetArgument(name).trim()
  if (!isDefinedElsewhere(parser.configuration, command.slice(1))) {
    return expandTo(parser, `\\newcommand{${command}}`)
  }
  // The number of arguments, the default of the first, and the replacement.
  parser.GetBrackets(name)
  parser.GetBrackets(name)
  parser.GetArgument(name)
}

function expandAfter(parser: Parser): undefined {
  const token = readToken(parser)
  expandNext(parser)
  return expandTo(parser, token)
}

function futureLet(parser: Parser): undefined {
  const [command, first, second] = [readToken(parser), readToken(parser), readToken(parser)]
  return expandTo(parser, `\\let${command}=${joinTex(second, joinTex(first, second))}`)
}

/** Reads two arguments, and goes on with the first if `condition` then holds. */
function choose(parser: Parser, name: string, condition: () => boolean): undefined {
  const [first, second] = [parser.GetArgument(name), parser.GetArgument(name)]
  return expandTo(parser, condition() ? first : second)
}

function peekToken(parser: Parser): string {
  const {i} = parser
  const token = readToken(parser)
  parser.i = i
  return token
}

/** MathJax takes `@` for a sign and not a letter, so all of LaTeX's `\@…` begin as one command. */
function readInternalCommand(parser: Parser): false | undefined {
  const pattern = /firstoftwo|secondoftwo|ifstar|ifnextchar/y
  pattern.lastIndex = parser.i
  const [word] = pattern.exec(parser.string) ?? []
  if (!word) return false
  parser.i += word.length
  const name = `\\@${word}`
  if (word === 'ifstar') return choose(parser, name, () => parser.GetStar())
  if (word !== 'ifnextchar') return choose(parser, name, () => word === 'firstoftwo')
  const expected = parser.GetArgument(name)
  return choose(parser, name, () => peekToken(parser) === expected)
}

/** These work in math and in text. KaTeX writes the last three to the console. */
export const controlCommands: Definitions = {
  '@': readInternalCommand,
  relax: ignored(),
  noexpand: ignored(),
  bgroup: '{',
  egroup: '}',
  begingroup: '{',
  endgroup: '}',
  message(parser, name): undefined {
    parser.GetArgument(name)
  },
  errmessage(parser, name): undefined {
    contextOf(parser).warnings.add(parser.GetArgument(name))
  },
  show(parser): undefined {
    readToken(parser)
  }
}

export const definingCommands: Definitions = {
  global: ignored(),
  long: ignored(),
  gdef: (parser) => expandTo(parser, '\\def'),
  edef: defineExpanded,
  xdef: defineExpanded,
  futurelet: futureLet,
  expandafter: expandAfter,
  providecommand: provideCommand
}
