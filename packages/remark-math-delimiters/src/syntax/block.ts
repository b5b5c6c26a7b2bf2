import {factorySpace} from 'micromark-factory-space'
import {markdownLineEnding} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {type Display, findDisplay} from '../find/display.js'
import {markerSizeOf} from '../find/formula.js'
import type {Settings} from '../options.js'
import {endOffsetOf, viewLine} from './document-lines.js'
import {endsLine, indentBefore} from './look-ahead.js'

/** Display math that starts a line and ends one. */
export function mathBlock(settings: Settings): Construct {
  return {name: 'mathBlock', concrete: true, tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const view = viewLine(this)
    const display = view && findDisplay(view, 0, settings)
    if (display?.rest.trim() !== '') return nok
    // An unindented `$$a$$` under a list item's text stays in that text, and keeps the list open.
    const isLazyLine = display.distance === 0 && this.parser.lazy[this.now().line]
    if (this.interrupt) return isLazyLine ? nok : ok
    return tokenizeDisplay(this, effects, ok, nok, display)
  }
}

/** Makes a block of display math, and paragraphs of any text on its first and last lines. */
export function tokenizeDisplay(
  context: TokenizeContext,
  effects: Effects,
  ok: State,
  nok: State,
  {opener, start, distance, rest}: Display
): State {
  const indent = indentBefore(context)
  const lastLine = context.now().line + distance
  const startOffset = context.now().offset + start
  const endOffset = endOffsetOf(context, lastLine) - rest.length
  return start === 0 ? opening : paragraph(context, effects, startOffset, opening)

  /**
   * ```markdown
   * > | \[
   *     ^
   *   | a \]
   * ```
   */
  function opening(code: Code): State | undefined {
    const fields = {delimiter: opener.delimiter, markerSize: markerSizeOf(opener)}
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
    if (!markdownLineEnding(code)) {
      effects.enter('mathValue')
      return inside(code)
    }
    effects.enter('lineEnding')
    effects.consume(code)
    effects.exit('lineEnding')
    return indent > 0 ? factorySpace(effects, lineStart, 'linePrefix', indent + 1) : lineStart
  }

  /**
   * ```markdown
   *   | \[
   * > | a \]
   *     ^^^^^
   * ```
   */
  function inside(code: Code): State | undefined {
    const isClosed = context.now().offset >= endOffset
    if (!isClosed && !endsLine(code)) {
      effects.consume(code)
      return inside
    }
    effects.exit('mathValue')
    if (!isClosed) return lineStart(code)
    effects.exit('mathBlock')
    return factorySpace(effects, after, 'whitespace')(code)
  }

  /**
   * ```markdown
   *   | \[
   * > | a \] b
   *          ^
   * ```
   */
  function after(code: Code): State | undefined {
    if (endsLine(code)) return ok(code)
    return paragraph(context, effects, Number.POSITIVE_INFINITY, ok)(code)
  }
}

/** A paragraph that ends at `endOffset` or with its line. */
function paragraph(
  context: TokenizeContext,
  effects: Effects,
  endOffset: number,
  next: State
): State {
  effects.enter('paragraph')
  effects.enter('chunkText', {contentType: 'text'})
  return inside

  function inside(code: Code): State | undefined {
    if (endsLine(code) || (context.now().offset >= endOffset && code !== codes.virtualSpace)) {
      effects.exit('chunkText')
      effects.exit('paragraph')
      return next(code)
    }
    effects.consume(code)
    return inside
  }
}
