// In `Eq.~\eqref{a}` the tilde is TeX's tie, a space at which no line breaks.
import type {Text} from 'mdast'
import type {CompileContext, Extension as TreeExtension} from 'mdast-util-from-markdown'
import {codes} from 'micromark-util-symbol'
import type {Code, Effects, Extension, State, Token, TokenizeContext} from 'micromark-util-types'
import {restOfChunk} from './rest-of-chunk.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    tie: 'tie'
  }
}

/** A reference or a citation, perhaps in parentheses or in a formula. */
const TIE = /^~\(?(?:\$|\\\()?\(?\\(?:(?:eq|auto|page|name|[cCv])?ref|[a-z]{0,5}cite[a-z]{0,6})\b/

export const TIE_SYNTAX: Extension = {text: {[codes.tilde]: {name: 'tie', tokenize}}}

export const TIE_TREE: TreeExtension = {exit: {tie: exitTie}}

function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  if (!TIE.test(restOfChunk(this))) return nok
  return (code: Code): State => {
    effects.enter('tie')
    effects.consume(code)
    effects.exit('tie')
    return ok
  }
}

/** The space joins the text around it. */
function exitTie(this: CompileContext, token: Token): undefined {
  this.config.enter.data?.call(this, token)
  const text = this.stack.at(-1) as Text
  this.config.exit.data?.call(this, token)
  text.value = `${text.value.slice(0, -1)}\u00a0`
}
