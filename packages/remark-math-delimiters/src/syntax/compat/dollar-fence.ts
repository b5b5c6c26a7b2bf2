// remark-math's block, for the `compat` option. It follows the rules of fenced code.

import {factorySpace} from 'micromark-factory-space'
import {codes, constants} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {endsLine, indentBefore} from '../look-ahead.js'

export const dollarFence: Construct = {name: 'mathFlow', concrete: true, tokenize: tokenizeFence}

const nextLineInContainer: Construct = {partial: true, tokenize: tokenizeNextLine}

function tokenizeFence(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const self = this
  const indent = indentBefore(self)
  let closingFence: Construct
  effects.enter('mathFlow')
  return dollars(effects, 2, afterDollars, nok)

  function afterDollars(size: number): State {
    closingFence = closingFenceOf(size)
    return factorySpace(effects, beforeMeta, 'whitespace')
  }

  /**
   * ```markdown
   * > | $$ meta
   *        ^
   * ```
   */
  function beforeMeta(code: Code): State | undefined {
    if (endsLine(code)) return afterOpeningFence(code)
    effects.enter('mathFlowFenceMeta')
    effects.enter('chunkString', {contentType: 'string'})
    return meta(code)
  }

  function meta(code: Code): State | undefined {
    if (code === codes.dollarSign) return nok(code)
    if (!endsLine(code)) {
      effects.consume(code)
      return meta
    }
    effects.exit('chunkString')
    effects.exit('mathFlowFenceMeta')
    return afterOpeningFence(code)
  }

  function afterOpeningFence(code: Code): State | undefined {
    effects.exit('mathFlowFence')
    if (self.interrupt) return ok(code)
    return lineEnd(code)
  }

  /**
   * ```markdown
   * > | $$
   *       ^
   * > | a
   *      ^
   * ```
   */
  function lineEnd(code: Code): State | undefined {
    if (code === codes.eof) return end(code)
    const content =
      indent > 0 ? factorySpace(effects, lineStart, 'linePrefix', indent + 1) : lineStart
    return effects.attempt(
      nextLineInContainer,
      effects.attempt(closingFence, end, content),
      end
    )(code)
  }

  /**
   * ```markdown
   *   | $$
   * > | a
   *     ^
   * ```
   */
  function lineStart(code: Code): State | undefined {
    if (endsLine(code)) return lineEnd(code)
    effects.enter('mathFlowValue')
    return value(code)
  }

  function value(code: Code): State | undefined {
    if (!endsLine(code)) {
      effects.consume(code)
      return value
    }
    effects.exit('mathFlowValue')
    return lineEnd(code)
  }

  function end(code: Code): State | undefined {
    effects.exit('mathFlow')
    return ok(code)
  }
}

/** Opens a fence token and reads a run of at least `minimum` dollars. */
function dollars(
  effects: Effects,
  minimum: number,
  next: (size: number) => State,
  nok: State
): State {
  let size = 0
  return inside

  function inside(code: Code): State | undefined {
    if (code !== codes.dollarSign) {
      if (size < minimum) return nok(code)
      effects.exit('mathFlowFenceSequence')
      return next(size)(code)
    }
    if (size++ === 0) {
      effects.enter('mathFlowFence')
      effects.enter('mathFlowFenceSequence')
    }
    effects.consume(code)
    return inside
  }
}

function closingFenceOf(size: number): Construct {
  return {partial: true, tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const anyIndent = this.parser.constructs.disable.null?.includes('codeIndented')
    const fence = dollars(effects, size, () => factorySpace(effects, after, 'whitespace'), nok)
    return factorySpace(effects, fence, 'linePrefix', anyIndent ? undefined : constants.tabSize)

    function after(code: Code): State | undefined {
      if (!endsLine(code)) return nok(code)
      effects.exit('mathFlowFence')
      return ok(code)
    }
  }
}

function tokenizeNextLine(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  return (lineEnding) => {
    effects.enter('lineEnding')
    effects.consume(lineEnding)
    effects.exit('lineEnding')
    return (code) => (this.parser.lazy[this.now().line] ? nok(code) : ok(code))
  }
}
