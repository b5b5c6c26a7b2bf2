import {markdownLineEnding} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Effects, State, TokenizeContext} from 'micromark-util-types'

/** A line that starts with three colons or more. */
export interface Fence {
  /** `other` opens a directive that is not ours. */
  kind: 'grid' | 'cell' | 'other' | 'closing'
  size: number
  /** What follows the name of a grid or a cell, with any white space. */
  rest: string
  /** How far into the fence that starts. */
  restStart: number
}

const minimumSize = 3
const names = ['grid', 'cell'] as const

/** Reads a fence to the end of its line, inside a token that the caller has opened. */
export function readFence(
  context: TokenizeContext,
  effects: Effects,
  done: (fence: Fence) => State,
  nok: State
): State {
  let size = 0
  return colons

  /**
   * ```markdown
   * > | :::cell{#a}
   *     ^^^^
   * ```
   */
  function colons(code: Code): State | undefined {
    if (code !== codes.colon) return size < minimumSize ? nok(code) : afterColons(code)
    effects.consume(code)
    size++
    return colons
  }

  function afterColons(code: Code): State | undefined {
    const start = context.now()
    return information(code)

    /**
     * ```markdown
     * > | :::cell{#a}
     *        ^^^^^^^^^
     * ```
     */
    function information(code: Code): State | undefined {
      if (code !== codes.eof && !markdownLineEnding(code)) {
        effects.consume(code)
        return information
      }
      const end = context.now()
      const text = end.offset === start.offset ? '' : context.sliceSerialize({start, end})
      return done(classify(size, text))(code)
    }
  }
}

function classify(size: number, text: string): Fence {
  const named = text.trimStart()
  if (named === '') return {kind: 'closing', size, rest: '', restStart: size}
  for (const name of names) {
    const rest = named.slice(name.length)
    const endsName = rest.trim() === '' || rest.startsWith('[') || rest.trimStart().startsWith('{')
    const restStart = size + text.length - rest.length
    if (named.startsWith(name) && endsName) return {kind: name, size, rest, restStart}
  }
  return {kind: 'other', size, rest: '', restStart: size}
}
