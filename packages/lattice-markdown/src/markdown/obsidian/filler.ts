// What stands in for a remark while the text is parsed, and how it leaves the tree.
import type {Nodes, RootContent, TableRow} from 'mdast'
import {setTex} from '../attributes/labels.js'

/** It counts as punctuation, like the marks that it replaces, so emphasis beside it still works. */
export const FILLER = '\ufffc'

/** A node of these types goes too if a remark was all that it held. */
const WRAPPERS = new Set(['paragraph', 'heading', 'blockquote', 'list', 'listItem'])

/** Tells whether the node held filler and nothing else. */
export function removeFiller(node: Nodes): boolean {
  let hadFiller = false
  for (const [key, value] of Object.entries(node)) {
    if (typeof value !== 'string' || !value.includes(FILLER)) continue
    Reflect.set(node, key, value.replace(/\ufffc[\ufffc\n]*\ufffc|\ufffc/g, ''))
    hadFiller = true
  }
  if (node.type === 'text') return hadFiller && node.value === ''
  if (hadFiller && (node.type === 'math' || node.type === 'inlineMath')) setTex(node, node.value)
  if (!('children' in node)) return false
  if (node.type === 'table') {
    node.children = node.children.filter((row, index) => index === 0 || !isRemark(row))
  }

  const parent: {children: RootContent[]} = node
  const count = parent.children.length
  const hasRemark = parent.children.some(
    (child) => 'value' in child && child.value.includes(FILLER)
  )
  parent.children = parent.children.filter((child) => !removeFiller(child))
  if (hasRemark && (node.type === 'heading' || node.type === 'paragraph')) trimEnds(parent.children)
  const isEmpty = parent.children.every((child) => child.type === 'text' && child.value === '')
  return WRAPPERS.has(node.type) && count > 0 && isEmpty && !node.data
}

/** The space beside a remark must not stay behind at an end, where it would get into a heading's id. */
function trimEnds(children: readonly RootContent[]): void {
  const [first] = children
  const last = children.at(-1)
  if (first?.type === 'text') first.value = first.value.replace(/^[ \n]+/, '')
  if (last?.type === 'text') last.value = last.value.trimEnd()
}

/** A line straight below a table is read as one more row. */
function isRemark(row: TableRow): boolean {
  const content = row.children.flatMap((cell) => cell.children)
  const isFiller = (node: Nodes): boolean => node.type === 'text' && /^[\ufffc ]+$/.test(node.value)
  return content.length > 0 && content.every(isFiller)
}
