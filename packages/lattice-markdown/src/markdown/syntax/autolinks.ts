// GFM tries an e-mail address at the start of every word, and afterwards searches the whole tree
// four times. A look ahead spares nearly all of that.
import type {Limits} from 'lattice-svg/limits'
import type {Nodes, Parents, Root, RootContent} from 'mdast'
import type {Transform} from 'mdast-util-from-markdown'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {countReading} from './guards.js'
import {restOfChunk} from './rest-of-chunk.js'

const STARTS: Readonly<Record<string, RegExp>> = {
  emailAutolink: /^[\w+.-]+@/,
  protocolAutolink: /^https?:\/\//i,
  wwwAutolink: /^www\./i
}

const HINT = /@|www\.|https?:\/\//i

/** The search takes quadratic time in a word. */
const LONG_WORD = /(?<!\S)\S{2000}/

/** Any construct but an autolink is returned as it is. */
export function withLookahead(construct: Construct, limits: Limits): Construct {
  const start = STARTS[construct.name ?? '']
  if (!start) return construct
  function mayStart(this: TokenizeContext, previous: Code): boolean {
    if (construct.previous?.call(this, previous) === false) return false
    return start?.test(restOfChunk(this)) !== false && !isInLabel(this)
  }
  return {
    ...construct,
    previous: mayStart,
    tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
      if (!mayStart.call(this, this.previous)) return nok
      countReading(this, limits, effects)
      return construct.tokenize.call(this, effects, ok, nok)
    }
  }
}

function isInLabel({_labelStarts: starts}: TokenizeContext): boolean {
  return starts?.findLast((start) => !start._balanced) !== undefined
}

/** Gives the search for links that the tokenizer missed only the texts that may hold one. */
export function onLikelyTexts(search: Transform): Transform {
  function linksIn(node: RootContent): RootContent[] {
    if (node.type !== 'text' || !HINT.test(node.value) || LONG_WORD.test(node.value)) return [node]
    const holder: Root = {type: 'root', children: [node]}
    search(holder)
    return holder.children
  }
  function walk(node: Nodes): void {
    if (!('children' in node) || node.type === 'link' || node.type === 'linkReference') return
    node.children.forEach(walk)
    const parent: {children: Parents['children']} = node
    if (node.children.some((child) => child.type === 'text' && HINT.test(child.value))) {
      parent.children = node.children.flatMap(linksIn)
    }
  }
  return (tree: Root): undefined => void walk(tree)
}
