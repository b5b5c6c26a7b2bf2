import {factorySpace} from 'micromark-factory-space'
import {markdownLineEnding} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {findDisplayEnd} from '../find/display.js'
import {markerSizeOf} from '../find/formula.js'
import {openerAt, opensDisplay} from '../find/opener.js'
import type {Settings} from '../options.js'
import {viewLine} from './document-lines.js'
import {indentBefore} from './look-ahead.js'
import type {MathFields} from './tokens.js'

/** Display math that starts a line and ends one. */
export function mathBlock(settings: Settings): Construct {
  return {name: 'mathBlock', concrete: true, tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const view = viewLine(this)
    const opener = view && openerAt(view.passage.text, 0, settings)
    if (!view || !opener || !opensDisplay(opener)) return nok
    const end = findDisplayEnd(view, 0, opener)
    if (end?.rest.trim() !== '') return nok
    // An unindented `$$a$$` under a list item's text stays in that text, and keeps the list open.
    const isLazyLine = end.distance === 0 && this.parser.lazy[this.now().line]
    if (this.interrupt) return isLazyLine ? nok : ok

    const fields = {delimiter: opener.delimiter, markerSize: markerSizeOf(opener)}
    return tokenizeLines(this, effects, ok, nok, {fields, lastLine: this.now().line + end.distance})
  }
}

function tokenizeLines(
  context: TokenizeContext,
  effects: Effects,
  ok: State,
  nok: State,
  {fields, lastLine}: {fields: MathFields; lastLine: number}
): State {
  const indent = indentBefore(context)
  return start

  /**
   * ```markdown
   * > | \[
   *     ^
   *   | a \]
   * ```
   */
  function start(code: Code): State | undefined {
    effects.enter('mathBlock', {_math: fields})
    return lineStart(code)
  }

  /**
   * ```markdown
   *   | \[
   * > | a \]
   *     ^
   * ```
   */
  function lineStart(code: Code): State | undefined {
    // A container ended where the look-ahead did not expect it to.
    if (code === codes.eof) return nok(code)
    if (markdownLineEnding(code)) return lineEnd(code)
    effects.enter('mathValue')
    return inside(code)
  }

  /**
   * ```markdown
   *   | \[
   * > | a \]
   *     ^^^^
   * ```
   */
  function inside(code: Code): State | undefined {
    if (code === codes.eof || markdownLineEnding(code)) {
      effects.exit('mathValue')
      return lineEnd(code)
    }
    effects.consume(code)
    return inside
  }

  /**
   * ```markdown
   * > | \[
   *       ^
   * > | a \]
   *         ^
   * ```
   */
  function lineEnd(code: Code): State | undefined {
    if (context.now().line === lastLine) {
      effects.exit('mathBlock')
      return ok(code)
    }
    if (code === codes.eof) return nok(code)
    effects.enter('lineEnding')
    effects.consume(code)
    effects.exit('lineEnding')
    return indent > 0 ? factorySpace(effects, lineStart, 'linePrefix', indent + 1) : lineStart
  }
}
