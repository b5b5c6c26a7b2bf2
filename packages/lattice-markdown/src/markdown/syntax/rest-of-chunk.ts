import type {TokenizeContext} from 'micromark-util-types'

/** The text from the current character up to the next tab or line ending. */
export function restOfChunk(context: TokenizeContext): string {
  const start = context.now()
  const end = {...start, _index: start._index + 1, _bufferIndex: -1}
  return String(context.sliceStream({start, end})[0])
}
