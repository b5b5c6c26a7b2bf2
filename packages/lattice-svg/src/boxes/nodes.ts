// What elements generate before anonymous boxes put it in order.

import type {Display} from '../style/model/layout.js'
import {anonymousStyle} from '../style/resolver.js'
import {type Box, type BoxBase, type InlineNode, isFloated, isOutOfFlow} from './box.js'

/** A row, a cell or another internal table box that has yet to find its table. */
export interface TablePart extends BoxBase {
  readonly kind: 'table-part'
  readonly children: readonly GeneratedNode[]
}

export type GeneratedNode = InlineNode | TablePart

const INLINE_LEVEL: ReadonlySet<Display> = new Set([
  'inline',
  'inline-block',
  'inline-flex',
  'inline-grid',
  'inline-table'
])

const WHITE_SPACE = /^[ \t\n\r\f]*$/

export function isBox(node: GeneratedNode): node is Box {
  const {kind} = node
  return kind !== 'text' && kind !== 'inline' && kind !== 'break' && kind !== 'table-part'
}

export function isInFlow(box: Box): boolean {
  return !isOutOfFlow(box.style) && !isFloated(box.style)
}

export function isInFlowBlock(node: GeneratedNode): boolean {
  if (!isBox(node) || !isInFlow(node)) return false
  const {display} = node.style
  // A replaced element cannot be a part of a table, and stays inline.
  if (node.kind === 'replaced' && display.startsWith('table-')) return false
  return !INLINE_LEVEL.has(display)
}

export function isWhiteSpace(node: GeneratedNode): boolean {
  return node.kind === 'text' && WHITE_SPACE.test(node.text)
}

/** Whether a node is white space that leaves nothing on a line of its own. */
export function collapsesAway(node: GeneratedNode): boolean {
  if (node.kind !== 'text' || !isWhiteSpace(node)) return false
  const collapse = node.style.whiteSpaceCollapse
  if (collapse === 'preserve-breaks') return !node.text.includes('\n')
  return collapse === 'collapse' || node.text === ''
}

export function anonymousBase(parent: BoxBase, display: Display): BoxBase {
  return {style: anonymousStyle(parent.style, display), element: parent.element, role: 'anonymous'}
}

/** Replaces each run of neighbours that pass the test by what `wrap` makes of it. */
export function wrapRuns<Item, Wrapped>(
  items: readonly Item[],
  belongs: (item: Item) => boolean,
  wrap: (run: Item[]) => readonly Wrapped[]
): (Item | Wrapped)[] {
  const result: (Item | Wrapped)[] = []
  let run: Item[] = []
  const closeRun = (): void => {
    if (run.length === 0) return
    for (const wrapped of wrap(run)) result.push(wrapped)
    run = []
  }
  for (const item of items) {
    if (belongs(item)) {
      run.push(item)
    } else {
      closeRun()
      result.push(item)
    }
  }
  closeRun()
  return result
}
