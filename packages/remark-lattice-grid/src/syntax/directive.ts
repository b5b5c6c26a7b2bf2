// Grids and cells are containers, like block quotes. micromark tries containers before any other
// block, so they are ours wherever remark-directive stands, and their content is read only once.

import {factorySpace} from 'micromark-factory-space'
import {codes, constants} from 'micromark-util-symbol'
import type {
  Code,
  Construct,
  Effects,
  Extension,
  State,
  TokenizeContext
} from 'micromark-util-types'
import {VFileMessage} from 'vfile-message'
import {openBlock} from '../../../../common/src/open-block.js'
import type {Settings} from '../options.js'
import {type Fence, readFence} from './fence.js'
import {closedBy, type OpenDirective, openDirectives} from './open-directives.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    latticeDirective: 'latticeDirective'
    latticeOpeningFence: 'latticeOpeningFence'
    latticeClosingFence: 'latticeClosingFence'
  }

  interface Token {
    _latticeFence?: Fence | undefined
  }

  interface ContainerState {
    latticeDirective?: OpenDirective | undefined
  }
}

export function gridSyntax(settings: Settings): Extension {
  const directive: Construct = {
    name: 'latticeDirective',
    tokenize(effects, ok, nok) {
      return tokenizeOpening(this, effects, ok, nok, settings)
    },
    continuation: {tokenize: tokenizeContinuation},
    exit(effects) {
      forget(this)
      effects.exit('latticeDirective')
    }
  }
  return {document: {[codes.colon]: directive}}
}

/**
 * ```markdown
 * > | :::cell{#a}
 *     ^
 * ```
 */
function tokenizeOpening(
  document: TokenizeContext,
  effects: Effects,
  ok: State,
  nok: State,
  {maxDepth}: Settings
): State {
  const previous = document.events.at(-1)?.[1]
  const indent =
    previous?.type === 'linePrefix' ? document.sliceSerialize(previous, true).length : 0
  const token = effects.enter('latticeDirective', {_container: true})
  effects.enter('latticeOpeningFence')
  return readFence(document, effects, afterFence, nok)

  function afterFence(fence: Fence): State {
    if (fence.kind !== 'grid' && fence.kind !== 'cell') return nok
    effects.exit('latticeOpeningFence')
    token._latticeFence = fence

    const {line, column, offset} = token.start
    const stack = openDirectives(document)
    // micromark reads a container's start twice: to see that it is one, and to keep it.
    if (stack.at(-1)?.line === line) stack.pop()
    if (stack.length >= maxDepth) {
      throw new VFileMessage(`Grids and cells nest deeper than \`maxDepth\` (${maxDepth})`, {
        place: {line, column, offset},
        ruleId: 'max-depth',
        source: 'remark-lattice-grid'
      })
    }
    const directive: OpenDirective = {fence, line, indent, foreign: []}
    stack.push(directive)
    if (document.containerState) document.containerState.latticeDirective = directive
    return ok
  }
}

/**
 * ```markdown
 *   | :::cell
 * > | a
 *     ^
 * > | :::
 *     ^
 * ```
 */
function tokenizeContinuation(
  this: TokenizeContext,
  effects: Effects,
  ok: State,
  nok: State
): State {
  const state = this.containerState
  const directive = state?.latticeDirective
  if (!state || !directive) return nok

  const {indent} = directive
  const content = indent > 0 ? factorySpace(effects, ok, 'listItemIndent', indent + 1) : ok
  let fence: Fence | undefined
  const closingFence = fenceLine(indent, (found) => {
    fence = found
  })

  const atFence = (code: Code): State | undefined => {
    const action = fence && actionAt(this, directive, fence)
    if (action === 'end') return nok(code)
    if (action) state._closeFlow = true
    if (action !== 'close') return content(code)
    forget(this)
    return effects.attempt(closingFence, ok, nok)(code)
  }
  return effects.check(closingFence, atFence, content)
}

/** A line that holds a fence. The token is kept only if the fence closes the directive. */
function fenceLine(indent: number, found: (fence: Fence) => void): Construct {
  return {partial: true, tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const afterFence = (fence: Fence): State => {
      effects.exit('latticeClosingFence')
      found(fence)
      return ok
    }
    const start = (code: Code): State | undefined => {
      if (code !== codes.colon) return nok(code)
      effects.enter('latticeClosingFence')
      return readFence(this, effects, afterFence, nok)(code)
    }
    const anyIndent = this.parser.constructs.disable.null?.includes('codeIndented')
    return factorySpace(
      effects,
      start,
      'linePrefix',
      anyIndent ? undefined : indent + constants.tabSize
    )
  }
}

/**
 * What a fence inside a directive means for it: `close` it, `end` it without a closing fence,
 * `interrupt` the block that is open in it, or nothing.
 */
function actionAt(
  document: TokenizeContext,
  directive: OpenDirective,
  fence: Fence
): 'close' | 'end' | 'interrupt' | undefined {
  const stack = openDirectives(document)
  const block = openBlock(document)
  if (block === 'verbatim') return undefined

  if (fence.kind === 'closing') {
    const closed = closedBy(stack, fence.size)
    if (closed?.directive !== directive) return undefined
    if (closed.foreignIndex === undefined) return 'close'
    directive.foreign.length = closed.foreignIndex
    return undefined
  }

  if (stack.at(-1) !== directive) return undefined
  if (fence.kind === 'other' || block === 'foreign') {
    directive.foreign.push(fence.size)
    return undefined
  }
  // The author forgot to close a cell before the next one.
  const isSibling = directive.fence.kind === 'cell' && directive.fence.size === fence.size
  if (fence.kind === 'cell' && isSibling && stack.at(-2)?.fence.kind === 'grid') return 'end'
  return block === 'html' ? 'interrupt' : undefined
}

/** Takes the current container off the stack, after which it continues on no further line. */
function forget(document: TokenizeContext): void {
  const state = document.containerState
  if (!state?.latticeDirective) return
  const stack = openDirectives(document)
  stack.splice(stack.lastIndexOf(state.latticeDirective), 1)
  state.latticeDirective = undefined
}
