// What the checks of a corpus expect to read.

import type {Nodes} from 'mdast'

/** What a reader should find, list numbers included. Each formula's TeX is added to `formulas`. */
export function textOf(node: Nodes, formulas: string[]): string {
  if (node.type === 'math' || node.type === 'inlineMath') formulas.push(node.value)
  if (node.type === 'html') return ''
  // The corpus comes without its images, so their alternative text is shown.
  if (node.type === 'image') return node.alt ?? ''
  if ('value' in node) return node.value
  if (!('children' in node)) return ''
  const parts = node.children.map((child) => textOf(child, formulas))
  if (node.type !== 'list' || !node.ordered) return parts.join('')
  return parts.map((part, index) => `${(node.start ?? 1) + index}.${part}`).join('')
}

export function squeeze(text: string): string {
  return text.replace(/\s+/g, '')
}

export function compareText(expected: string, actual: string): string | undefined {
  if (expected === actual) return undefined
  let index = 0
  while (expected[index] === actual[index]) index++
  const around = (text: string): string => text.slice(Math.max(0, index - 30), index + 30)
  return `its text has \`${around(actual)}\` for \`${around(expected)}\``
}
