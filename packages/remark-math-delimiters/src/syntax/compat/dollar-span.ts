// remark-math's inline math, for the `compat` option. It follows the rules of code spans.

import {markdownLineEnding} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import type {MathFields} from '../tokens.js'

/** `accepts` says which lengths of run open a formula. */
export function dollarSpan(accepts: (size: number) => boolean): Construct {
  return {name: 'mathText', previous: startsRun, tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const fields: MathFields = {delimiter: '$', markerSize: 0}
    const content: Code[] = []
    let size = 0
    if (!startsRun.call(this, this.previous)) return nok
    effects.enter('mathSpan', {_math: fields})
    effects.enter('mathValue')
    return opener

    /**
     * ```markdown
     * > | $$a$$
     *     ^^
     * ```
     */
    function opener(code: Code): State | undefined {
      if (code === codes.dollarSign) {
        effects.consume(code)
        fields.markerSize++
        return opener
      }
      if (fields.markerSize > 1) fields.delimiter = '$$'
      return accepts(fields.markerSize) ? inside(code) : nok(code)
    }

    /**
     * ```markdown
     * > | $$a$$
     *       ^^^
     * ```
     */
    function inside(code: Code): State | undefined {
      if (code !== codes.dollarSign && size === fields.markerSize) {
        fields.isPadded = isPadded(content.slice(0, -size))
        effects.exit('mathValue')
        effects.exit('mathSpan')
        return ok(code)
      }
      size = code === codes.dollarSign ? size + 1 : 0
      if (code === codes.eof) return nok(code)
      content.push(code)
      if (markdownLineEnding(code)) {
        effects.exit('mathValue')
        return lineStart(code)
      }
      effects.consume(code)
      return inside
    }

    /**
     * ```markdown
     *   | $$a
     * > | b$$
     *     ^
     * ```
     */
    function lineStart(code: Code): State | undefined {
      if (!markdownLineEnding(code)) {
        effects.enter('mathValue')
        return inside(code)
      }
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      return lineStart
    }
  }
}

function isPadded(content: Code[]): boolean {
  const isSpace = (code: Code = codes.eof): boolean =>
    code === codes.space || markdownLineEnding(code)
  return isSpace(content[0]) && isSpace(content.at(-1)) && !content.every(isSpace)
}

function startsRun(this: TokenizeContext, previous: Code): boolean {
  return previous !== codes.dollarSign || this.events.at(-1)?.[1].type === 'characterEscape'
}
