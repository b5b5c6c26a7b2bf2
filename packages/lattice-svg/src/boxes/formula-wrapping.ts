// The math plugin adds spans that tell a browser how to wrap around a formula. Line breaking here
// knows formulas, so the spans are passed over and the text that they cut is whole again.

import type {ElementContent} from 'hast'
import {WRAPPING_CLASS} from '../../../../common/src/attached-punctuation.js'
import type {TextRun} from './box.js'
import type {GeneratedNode} from './nodes.js'

function isWrappingSpan(node: ElementContent): boolean {
  if (node.type !== 'element' || node.tagName !== 'span') return false
  const {className} = node.properties
  return Array.isArray(className) && className[0] === WRAPPING_CLASS
}

/** The same list if it has no such span. */
export function withoutWrappingSpans(nodes: readonly ElementContent[]): readonly ElementContent[] {
  if (!nodes.some(isWrappingSpan)) return nodes
  return nodes.flatMap((node) =>
    isWrappingSpan(node) && 'children' in node ? withoutWrappingSpans(node.children) : node
  )
}

export function joinTextRuns(nodes: readonly GeneratedNode[]): GeneratedNode[] {
  const joined: GeneratedNode[] = []
  for (const node of nodes) {
    const previous = joined.at(-1)
    if (node.kind === 'text' && previous?.kind === 'text' && previous.style === node.style) {
      joined[joined.length - 1] = joinRuns(previous, node)
    } else {
      joined.push(node)
    }
  }
  return joined
}

/** Messages point into a run's source, so it is that of the longer part. */
function joinRuns(first: TextRun, second: TextRun): TextRun {
  const longer = first.text.length >= second.text.length ? first : second
  return {...longer, text: first.text + second.text}
}
