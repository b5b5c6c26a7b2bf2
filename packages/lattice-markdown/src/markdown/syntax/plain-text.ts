// Where a mark turns out to be plain text, micromark starts a new piece of text, and later joins
// each run of pieces by moving the rest of the paragraph. These constructs leave it nothing to join.
import {codes} from 'micromark-util-symbol'
import type {
  Code,
  Construct,
  Effects,
  Event,
  Extension,
  State,
  TokenizeContext
} from 'micromark-util-types'

/** Tried after every construct of the character. */
export const restOfText: Construct = {
  tokenize: tokenizeRest,
  resolveTo: joinLastPiece,
  add: 'after'
}

/** Marks that found no partner within a link or emphasis become text later on. */
const joinPieces = {resolveAll: joinAllPieces}

export const PLAIN_TEXT: Extension = {
  text: {null: restOfText},
  insideSpan: {null: [joinPieces]}
}

function tokenizeRest(this: TokenizeContext, effects: Effects, ok: State): State {
  const {text} = this.parser.constructs
  const mayStart = (code: number): boolean => {
    const list = text[code] as Construct[] | undefined
    return list?.some(({previous}) => !previous || previous.call(this, this.previous)) ?? false
  }
  const inside: State = (code: Code) => {
    if (code === codes.eof || mayStart(code)) {
      effects.exit('data')
      return ok(code)
    }
    effects.consume(code)
    return inside
  }
  return (code: Code): State => {
    effects.enter('data')
    effects.consume(code)
    return inside
  }
}

function joinLastPiece(events: Event[]): Event[] {
  const before = events.at(-3)?.[1]
  const last = events.at(-1)?.[1]
  if (before?.type !== 'data' || !last) return events
  before.end = last.end
  events.length -= 2
  return events
}

function joinAllPieces(events: Event[]): Event[] {
  const joined: Event[] = []
  for (const event of events) {
    joined.push(event)
    if (event[0] === 'exit' && event[1].type === 'data') joinLastPiece(joined)
  }
  return joined
}
