// `::arrow[label]{attributes}`, on a line of its own.

import {markdownLineEnding} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Effects, Extension, State, TokenizeContext} from 'micromark-util-types'

/** An arrow's line, divided. The label starts after the opening and a bracket. */
export interface ArrowLine {
  labelLength: number
  restStart: number
  rest: string
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    latticeArrow: 'latticeArrow'
    latticeArrowSyntax: 'latticeArrowSyntax'
  }

  interface Token {
    _latticeArrow?: ArrowLine | undefined
  }
}

const opening = '::arrow'

export function arrowSyntax(): Extension {
  return {flow: {[codes.colon]: {name: 'latticeArrow', tokenize: tokenizeArrow}}}
}

/** The line is read twice, since only its end tells which bracket closes the label. */
function tokenizeArrow(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  let text = ''
  const lookAhead = {
    partial: true,
    tokenize: (inner: Effects, done: State): State =>
      consume(inner, 'latticeArrowSyntax', Number.POSITIVE_INFINITY, (code) => {
        const token = this.events.at(-1)?.[1]
        text = token ? this.sliceSerialize(token) : ''
        return done(code)
      })
  }
  return effects.check(lookAhead, start, nok)

  /**
   * ```markdown
   * > | ::arrow[uses]{from=a to=b}
   *     ^
   * ```
   */
  function start(code: Code): State | undefined {
    const line = divide(text)
    if (!line) return nok(code)
    effects.enter('latticeArrow', {_latticeArrow: line})
    const end = consume(effects, 'latticeArrowSyntax', Number.POSITIVE_INFINITY, (last) => {
      effects.exit('latticeArrow')
      return ok(last)
    })
    if (line.labelLength === 0) return end(code)
    const label = consume(effects, 'chunkText', line.labelLength, end)
    return consume(effects, 'latticeArrowSyntax', opening.length + 1, label)(code)
  }
}

/** One token of so many characters, or of the rest of the line. */
function consume(
  effects: Effects,
  type: 'latticeArrowSyntax' | 'chunkText',
  length: number,
  next: State
): State {
  let remaining = length
  return (code) => {
    effects.enter(type, type === 'chunkText' ? {contentType: 'text'} : {})
    return inside(code)
  }

  function inside(code: Code): State | undefined {
    const isCharacter = code !== codes.virtualSpace
    if ((remaining === 0 && isCharacter) || code === codes.eof || markdownLineEnding(code)) {
      effects.exit(type)
      return next(code)
    }
    effects.consume(code)
    if (isCharacter) remaining--
    return inside
  }
}

function divide(text: string): ArrowLine | undefined {
  const after = text.slice(opening.length)
  const hasLabel = after.startsWith('[')
  if (!text.startsWith(opening) || !(hasLabel || after.trimStart().startsWith('{')))
    return undefined
  const close = hasLabel ? labelEnd(text) : -1
  const restStart = close === -1 ? opening.length : close + 1
  return {
    labelLength: Math.max(0, close - opening.length - 1),
    restStart,
    rest: text.slice(restStart)
  }
}

/**
 * The last `]` before a `{` or the line's end, or else the last of all. Brackets are not paired,
 * as those of math need not be: `$[0, 1)$`.
 */
function labelEnd(text: string): number {
  return [...text.matchAll(/\]\s*(?:\{|$)/g)].at(-1)?.index ?? text.lastIndexOf(']')
}
