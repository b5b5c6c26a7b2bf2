import {markdownLineEnding} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {type Formula, formulaAt} from '../find/formula.js'
import {Passage} from '../find/passage.js'
import type {Settings} from '../options.js'
import {joinData} from './join-data.js'
import {type Line, readLines, textSince} from './look-ahead.js'

/** A paragraph, heading or cell, and for each line what to add to an offset to get an index. */
interface Text {
  passage: Passage
  firstLine: number
  shifts: number[]
  latest?: Formula | undefined
}

const texts = new WeakMap<TokenizeContext, Text>()
const afterBackslash = new Set<Code>([
  codes.leftParenthesis,
  codes.leftSquareBracket,
  codes.lowercaseB
])
const textLookAhead: Construct = {partial: true, tokenize: tokenizeLookAhead}

/** Math among other text, in any delimiter. */
export function mathSpan(settings: Settings): Construct {
  return {name: 'mathSpan', previous: mayStart, tokenize}

  /** Each failed attempt splits the text's token, and micromark is slow to join many of them. */
  function mayStart(this: TokenizeContext): boolean {
    joinData(this)
    return !texts.has(this) || formulaHere(this, settings) !== undefined
  }

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const self = this
    return start

    function start(code: Code): State | undefined {
      return texts.has(self) ? decide(code) : effects.check(textLookAhead, decide, nok)(code)
    }

    function decide(code: Code): State | undefined {
      const formula = formulaHere(self, settings)
      return formula ? tokenizeFormula(effects, ok, formula)(code) : nok(code)
    }
  }
}

function formulaHere(context: TokenizeContext, settings: Settings): Formula | undefined {
  const text = texts.get(context)
  if (!text) return undefined
  const {line, offset} = context.now()
  const index = offset + (text.shifts[line - text.firstLine] ?? 0)
  if (text.latest?.start === index) return text.latest
  if (text.passage.text[index] === '$' && continuesDollarRun(context)) return undefined
  text.latest = formulaAt(text.passage, index, settings)
  return text.latest
}

function continuesDollarRun(context: TokenizeContext): boolean {
  if (context.previous !== codes.dollarSign) return false
  const previous = context.events.at(-1)?.[1].type
  return previous !== 'characterEscape' && previous !== 'mathSpan'
}

/** Reads the text once, at its first dollar or at the first backslash that may open math. */
function tokenizeLookAhead(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const self = this
  const firstLine = self.now().line
  effects.enter('mathLookAhead')
  return start

  function start(code: Code): State | undefined {
    if (code !== codes.backslash) return readAll(code)
    effects.consume(code)
    return (next) => (afterBackslash.has(next) ? readAll(next) : nok(next))
  }

  function readAll(code: Code): State | undefined {
    const head = textSince(self, self.events[0]?.[1].start).replace(/\r\n?/g, '\n')
    return readLines(self, effects, head, (lines) => {
      texts.set(self, joinLines(lines, firstLine))
      return ok
    })(code)
  }
}

function joinLines(lines: Line[], firstLine: number): Text {
  let endIndex = -1
  const shifts = lines.map(({text, endOffset}) => {
    endIndex += text.length + 1
    return endIndex - endOffset
  })
  return {passage: new Passage(lines.map(({text}) => text).join('\n')), firstLine, shifts}
}

function tokenizeFormula(effects: Effects, ok: State, formula: Formula): State {
  const {delimiter, markerSize} = formula
  let remaining = formula.end - formula.start
  return start

  /**
   * ```markdown
   * > | \(a\)
   *     ^
   * ```
   */
  function start(code: Code): State | undefined {
    effects.enter('mathSpan', {_math: {delimiter, markerSize}})
    return between(code)
  }

  /**
   * ```markdown
   * > | \(a
   *     ^  ^
   * > | b\)
   *     ^  ^
   * ```
   */
  function between(code: Code): State | undefined {
    if (remaining === 0) {
      effects.exit('mathSpan')
      return ok(code)
    }
    if (markdownLineEnding(code)) {
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      remaining--
      return between
    }
    effects.enter('mathValue')
    return inside(code)
  }

  /**
   * ```markdown
   * > | \(a\)
   *     ^^^^^
   * ```
   */
  function inside(code: Code): State | undefined {
    if (remaining === 0 || markdownLineEnding(code)) {
      effects.exit('mathValue')
      return between(code)
    }
    effects.consume(code)
    if (code !== codes.virtualSpace) remaining--
    return inside
  }
}
