import {markdownLineEnding} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Chunk, Code, Effects, Point, State, TokenizeContext} from 'micromark-util-types'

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
  return fetch

  /** Reads all the chunks that the tokenizer has been given, which may be the whole input. */
  function fetch(code: Code): State | undefined {
    const start = context.now()
    const chunks = context.sliceStream({start, end: {...start, _index: Infinity, _bufferIndex: -1}})
    let endOffset = start.offset
    let size = 0
    for (const chunk of chunks) {
      if (typeof chunk !== 'string' && endsLine(chunk)) {
        lines.push({text, endOffset})
        text = ''
      } else {
        text += textOf(chunk)
      }
      endOffset += widthOf(chunk)
      size += typeof chunk === 'string' ? chunk.length : 1
    }
    return chunks.at(-1) === codes.eof ? done(lines)(code) : skip(size)(code)
  }

  /** The tokenizer is given more only once it has consumed what it has. */
  function skip(size: number): State {
    let remaining = size
    return function next(code: Code): State {
      effects.consume(code)
      return --remaining > 0 ? next : fetch
    }
  }
}

function textOf(chunk: Chunk): string {
  if (typeof chunk === 'string') return chunk
  if (chunk === codes.virtualSpace || chunk === codes.eof) return ''
  return chunk === codes.horizontalTab ? '\t' : String.fromCharCode(chunk)
}

/** How far a chunk moves the offset. */
function widthOf(chunk: Chunk): number {
  if (typeof chunk === 'string') return chunk.length
  if (chunk === codes.virtualSpace) return 0
  return chunk === codes.carriageReturnLineFeed ? 2 : 1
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
