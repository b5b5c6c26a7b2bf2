// `==marked==` text.
import type {Limits} from 'lattice-svg/limits'
import type {CompileContext, Extension as TreeExtension} from 'mdast-util-from-markdown'
import {markdownLineEndingOrSpace} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Effects, Extension, State, Token, TokenizeContext} from 'micromark-util-types'
import {HIGHLIGHT, pairMarks} from '../syntax/marks.js'
import {restOfChunk} from '../syntax/rest-of-chunk.js'

export function highlightSyntax(limits: Limits): Extension {
  const resolver = {resolveAll: pairMarks(HIGHLIGHT, limits)}
  return {
    text: {[codes.equalsTo]: {name: 'highlight', previous: mayStart, tokenize, ...resolver}},
    insideSpan: {null: [resolver]}
  }
}

/** Exactly two signs make a mark. */
function mayStart(this: TokenizeContext, previous: Code): boolean {
  return previous !== codes.equalsTo && /^==(?!=)/.test(restOfChunk(this))
}

/**
 * ```markdown
 * > | ==a==
 *     ^^ ^^
 * ```
 */
function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const {previous} = this
  if (!mayStart.call(this, previous)) return nok
  const token = effects.enter(HIGHLIGHT.runType)
  const inside: State = (code: Code) => {
    if (code === codes.equalsTo) {
      effects.consume(code)
      return inside
    }
    effects.exit(HIGHLIGHT.runType)
    token._open = !isSpace(code)
    token._close = !isSpace(previous)
    return ok(code)
  }
  return inside
}

function isSpace(code: Code): boolean {
  return code === codes.eof || markdownLineEndingOrSpace(code)
}

export const HIGHLIGHT_TREE: TreeExtension = {
  enter: {
    highlight(this: CompileContext, token: Token): undefined {
      this.enter({type: 'emphasis', children: [], data: {hName: 'mark'}}, token)
    }
  },
  exit: {
    highlight(this: CompileContext, token: Token): undefined {
      this.exit(token)
    }
  }
}
