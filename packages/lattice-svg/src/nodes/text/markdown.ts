import type {ElementContent, Nodes, Root} from 'hast'
import {raw} from 'hast-util-raw'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {toHast} from 'mdast-util-to-hast'
import {gfm} from 'micromark-extension-gfm'
import {mathDelimiters, mathDelimitersFromMarkdown} from 'remark-math-delimiters'
import {EXIT, visit} from 'unist-util-visit'

/** GFM with math and raw HTML. A lone paragraph gives its content. */
export function parseMarkdown(text: string): ElementContent[] {
  const source = fromMarkdown(text, {
    extensions: [gfm(), mathDelimiters()],
    mdastExtensions: [gfmFromMarkdown(), mathDelimitersFromMarkdown()]
  })
  const tree = toHast(source, {allowDangerousHtml: true})
  const {children} = (hasRawHtml(tree) ? raw(tree) : tree) as Root
  const content = children.filter((node) => node.type !== 'doctype')

  const [first] = content
  const isLoneParagraph = content.length === 1 && source.children[0]?.type === 'paragraph'
  if (isLoneParagraph && first?.type === 'element') return first.children
  trimMargins(content)
  return content
}

function hasRawHtml(tree: Nodes): boolean {
  let isFound = false
  visit(tree, 'raw', () => {
    isFound = true
    return EXIT
  })
  return isFound
}

/** The node's own padding and margin are all the room around its blocks. */
function trimMargins(content: readonly ElementContent[]): void {
  const blocks = content.filter((node) => node.type === 'element')
  for (const [block, side] of [
    [blocks[0], 'start'],
    [blocks.at(-1), 'end']
  ] as const) {
    if (block) block.properties.style = `margin-block-${side}: 0; ${block.properties.style ?? ''}`
  }
}
