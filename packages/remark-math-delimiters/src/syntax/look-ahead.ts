import {markdownLineEnding} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Effects, Point, State, TokenizeContext} from 'micromark-util-types'

export interface Line {
  text: string
  /** The offset of the line's end. Counting from there is not upset by prefixes or tabs. */
  endOffset: number
}

/**
 * Reads all lines that are left in a tokenizer and hands them to `done`, after which the
 * tokenizer must rewind. `head` is what the first line holds so far.
 */
export function readLines(
  context: TokenizeContext,
  effects: Effects,
  head: string,
  done: (lines: Line[]) => State
): State {
  const lines: Line[] = []
  let text = head
  return inside

  function inside(code: Code): State | undefined {
    if (code === codes.eof || markdownLineEnding(code)) {
      lines.push({text, endOffset: context.now().offset})
      text = ''
    } else if (code !== codes.virtualSpace) {
      text += code === codes.horizontalTab ? '\t' : String.fromCharCode(code)
    }
    if (code === codes.eof) return done(lines)(code)
    effects.consume(code)
    return inside
  }
}

export function endsLine(code: Code): boolean {
  return code === codes.eof || markdownLineEnding(code)
}

/** The source from `start` up to the tokenizer's position. */
export function textSince(context: TokenizeContext, start: Point | undefined): string {
  const end = context.now()
  if (!start || (start._index === end._index && end._bufferIndex <= 0)) return ''
  // A point at the head of a chunk has the index -1, which a slice within one chunk refuses.
  const isOneChunk = start._index === end._index
  const from = isOneChunk ? {...start, _bufferIndex: Math.max(0, start._bufferIndex)} : start
  return context.sliceSerialize({start: from, end})
}

/** The width of the indent that the flow tokenizer has just passed. */
export function indentBefore(context: TokenizeContext): number {
  const token = context.events.at(-1)?.[1]
  return token?.type === 'linePrefix' ? context.sliceSerialize(token, true).length : 0
}
