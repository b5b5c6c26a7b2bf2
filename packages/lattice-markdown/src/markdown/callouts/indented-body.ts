// Looks below the first line of an admonition for its body.
import {markdownLineEnding, markdownSpace} from 'micromark-util-character'
import {codes, constants} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'

/** Matches if the next line with content is indented by four more columns. `indent` is the marker's own. */
export function indentedBody(indent: number): Construct {
  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const least = widthBefore(this) - indent + constants.tabSize
    let width = 0
    let spaces = 0
    const firstLine: State = (code: Code) => {
      if (code === codes.eof || markdownLineEnding(code)) return prefix(code)
      effects.consume(code)
      return firstLine
    }
    const prefix: State = (code: Code) => {
      if (code === codes.eof) return nok(code)
      const isIndented = width >= least && spaces >= constants.tabSize
      const isQuoteMarker = code === codes.greaterThan && !isIndented
      if (!markdownLineEnding(code) && !markdownSpace(code) && !isQuoteMarker) {
        effects.exit('admonitionMarker')
        return isIndented ? ok(code) : nok(code)
      }
      width = markdownLineEnding(code) ? 0 : width + 1
      spaces = markdownSpace(code) ? spaces + 1 : 0
      effects.consume(code)
      return prefix
    }
    effects.enter('admonitionMarker')
    return firstLine
  }
  return {partial: true, tokenize}
}

/** The columns of this line that the quotes, items and boxes around take up. */
function widthBefore(document: TokenizeContext): number {
  const end = document.now()
  const lineAbove = document.events.findLast(([, {type}]) => type === 'chunkFlow')?.[1]
  const _index = lineAbove?.end._index ?? 0
  // Only a tab parts a line into several chunks.
  if (_index === end._index) return end.column - 1
  return document.sliceSerialize({start: {...end, _index, _bufferIndex: -1}, end}, true).length
}
