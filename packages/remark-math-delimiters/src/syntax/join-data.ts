// Each construct that is tried in vain splits the text's token, as GFM's e-mail address does at
// every word. micromark joins the pieces at the end with one `splice` for each run, which takes
// quadratic time in a long paragraph. Joining them on the way leaves it nothing to do.

import type {Construct, Effects, State, TokenizeContext} from 'micromark-util-types'

/** Joins the pieces of text at each line's end, and never matches. */
export const joinAtLineEnd: Construct = {
  name: 'mathJoinData',
  previous(this: TokenizeContext): boolean {
    joinData(this)
    return false
  },
  tokenize: (_effects: Effects, _ok: State, nok: State): State => nok
}

/** Makes the open `data` token take in those just before it. Call it only between constructs. */
export function joinData({events}: TokenizeContext): void {
  const open = events[events.length - 1]
  if (open?.[0] !== 'enter' || open[1].type !== 'data') return
  let index = events.length - 1
  for (let piece = events[index - 1]; piece?.[1].type === 'data'; piece = events[index - 1]) {
    // Besides the start, this keeps the marks by which GFM avoids looking back twice.
    Object.assign(open[1], piece[1])
    index -= 2
  }
  events[index] = open
  events.length = index + 1
}
