import type {TokenizeContext} from 'micromark-util-types'
import type {Fence} from './fence.js'

/** A grid or a cell whose closing fence has not been read yet. */
export interface OpenDirective {
  fence: Fence
  line: number
  indent: number
  /** The fence sizes of other plugins' directives that are open directly inside this one. */
  foreign: number[]
}

const stacks = new WeakMap<TokenizeContext, OpenDirective[]>()

/** The open directives of a document, outermost first. */
export function openDirectives(document: TokenizeContext): OpenDirective[] {
  const stack = stacks.get(document) ?? []
  stacks.set(document, stack)
  return stack
}

/** What a closing fence ends: a directive, or the foreign one at `foreignIndex` inside it. */
export interface Closed {
  directive: OpenDirective
  foreignIndex: number | undefined
}

/** The innermost directive with a fence of this size, or else the innermost with a shorter one. */
export function closedBy(stack: OpenDirective[], size: number): Closed | undefined {
  return (
    findInnermost(stack, (opening) => opening === size) ??
    findInnermost(stack, (opening) => opening < size)
  )
}

function findInnermost(
  stack: OpenDirective[],
  matches: (size: number) => boolean
): Closed | undefined {
  for (const directive of stack.toReversed()) {
    const foreignIndex = directive.foreign.findLastIndex(matches)
    if (foreignIndex !== -1) return {directive, foreignIndex}
    if (matches(directive.fence.size)) return {directive, foreignIndex: undefined}
  }
  return undefined
}
