import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {restOfChunk} from '../syntax/rest-of-chunk.js'

const REST_OF_WIKILINK = /^\[\[[^[\]]+\]\]/

/** GFM's table, in which the bar of `[[Note|alias]]` does not end a cell while wikilinks are read. */
export function withWikilinksInCells(table: Construct): Construct {
  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    if (this.parser.constructs.disable.null?.includes('wikilink')) {
      return table.tokenize.call(this, effects, ok, nok)
    }
    let linkEnd = 0
    let current: Code = codes.eof
    let hasLeft = false
    const leaveTo = (next: State): State => {
      return (): State | undefined => {
        hasLeft = true
        return next(current)
      }
    }
    // The table is shown a letter for each such bar, but micromark must get the bar.
    const tableEffects = {...effects, consume: (): undefined => effects.consume(current)}
    let state = table.tokenize.call(this, tableEffects, leaveTo(ok), leaveTo(nok))
    const watch: State = (code: Code) => {
      current = code
      const {offset} = this.now()
      if (code === codes.leftSquareBracket && offset >= linkEnd) {
        linkEnd = offset + (REST_OF_WIKILINK.exec(restOfChunk(this))?.[0].length ?? 0)
      }
      state = state(
        code === codes.verticalBar && offset < linkEnd ? codes.lowercaseA : code
      ) as State
      return hasLeft ? state : watch
    }
    return watch
  }
  return {...table, tokenize}
}
