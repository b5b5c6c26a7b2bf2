import type {Parents} from 'mdast'
import type {Info, Options, State} from 'mdast-util-to-markdown'
import {serializeAttributes} from './attributes.js'
import {type Container, type Directive, type LatticeArrow, nameOf} from './nodes.js'

declare module 'mdast-util-to-markdown' {
  interface ConstructNameMap {
    latticeGrid: 'latticeGrid'
    latticeCell: 'latticeCell'
  }
}

export function gridToMarkdown(): Options {
  return {
    handlers: {latticeGrid: writeDirective, latticeCell: writeDirective, latticeArrow: writeArrow},
    unsafe: [
      {atBreak: true, character: ':', after: '::+(?:grid|cell)(?![\\w-])'},
      {atBreak: true, character: ':', after: ':arrow(?![\\w-])'}
    ]
  }
}

function writeDirective(node: Container, _: Parents | undefined, state: State, info: Info): string {
  const children = node.children.flatMap((child) =>
    child.type === 'latticeCell' && child.implicit ? child.children : [child]
  )
  const exit = state.enter(node.type)
  const content = state.containerFlow({...node, children}, info)
  exit()

  const fence = ':'.repeat(longestFence(content) + 1)
  const opening = fence + nameOf(node) + writeAttributes(node)
  return content ? `${opening}\n${content}\n${fence}` : `${opening}\n${fence}`
}

function writeArrow(node: LatticeArrow, _: Parents | undefined, state: State, info: Info): string {
  const exit = state.enter('phrasing')
  const label = state.containerPhrasing(node, {...info, before: '[', after: ']'})
  exit()
  // An arrow is one line.
  return `::arrow${label && `[${label.replaceAll('\n', '&#xA;')}]`}${writeAttributes(node)}`
}

/** What could not be read is written as it was, so that formatting a file loses nothing. */
function writeAttributes({attributes, data}: Directive): string {
  const parts = serializeAttributes(attributes)
  const unread = data?.unread
  if (!unread) return parts.length > 0 ? `{${parts.join(' ')}}` : ''
  if (parts.length === 0 && unread.startsWith('[')) return unread
  return unread.endsWith('}')
    ? `{${[...parts, unread].join(' ')}`
    : `{${parts.join(' ')}} ${unread}`
}

/** A fence longer than all inside it reads the same in every dialect of directives. */
function longestFence(content: string): number {
  let longest = 2
  for (const line of content.split('\n')) {
    const text = line.trimStart()
    let size = 0
    while (text[size] === ':') size++
    longest = Math.max(longest, size)
  }
  return longest
}
