// `3~5` is a range. GFM would strike out all that lies between two of them.
import {codes} from 'micromark-util-symbol'
import type {Construct, Effects, Extension, State, TokenizeContext} from 'micromark-util-types'
import {restOfText} from './plain-text.js'
import {restOfChunk} from './rest-of-chunk.js'

/** A digit, and perhaps a short unit such as `%`, `°C` or `月`. */
const BEFORE = /\d[\p{L}%％°℃℉‰]{0,3}$/u
const LONGEST_BEFORE = 4
/** A digit, perhaps after a sign or a currency. */
const AFTER = /^~[-+−\p{Sc}]?\d/u

const tildeRange: Construct = {...restOfText, name: 'tildeRange', add: 'before', tokenize}

export const TILDE_RANGES: Extension = {text: {[codes.tilde]: tildeRange}}

function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const end = this.now()
  if (end._bufferIndex <= 0 || !AFTER.test(restOfChunk(this))) return nok
  const start = {...end, _bufferIndex: Math.max(0, end._bufferIndex - LONGEST_BEFORE)}
  if (!BEFORE.test(this.sliceSerialize({start, end}))) return nok
  return restOfText.tokenize.call(this, effects, ok, nok)
}
