// parse5 slows down with the depth of its tree, and the step from that tree to hast recurses. So
// HTML is first parsed only to be measured, which stops at the first element too many.
import type {Nodes, Root} from 'hast'
import {LimitError, type Limits} from 'lattice-svg/limits'
import type {DefaultTreeAdapterMap, Token, TreeAdapter} from 'parse5'
import type {Point} from 'unist'
import {pointAt} from '../messages.js'
import {loadParse5} from '../on-demand.js'

type Adapter = TreeAdapter<DefaultTreeAdapterMap>
type Locate = (offset: number) => Point | undefined

/** The parser's own elements around a fragment. The finished tree is checked exactly. */
const WRAPPERS = 2

/** Throws a `LimitError` for HTML that is too deep or has too many elements. */
export function checkHtml(
  html: string,
  limits: Limits,
  {
    isFragment = false,
    locate = (offset: number): Point | undefined => pointAt(html, offset)
  }: {isFragment?: boolean; locate?: Locate} = {}
): void {
  const {defaultTreeAdapter, parse, parseFragment} = loadParse5()
  let depth = 0
  let count = 0
  let offset = 0
  const spare = isFragment ? WRAPPERS : 0
  const refuse = (limit: keyof Limits): never => {
    throw new LimitError('The document', limit, limits, locate(offset))
  }
  const treeAdapter: Adapter = {
    ...defaultTreeAdapter,
    createElement(...parts: Parameters<Adapter['createElement']>) {
      if (++count > limits.elements + spare) refuse('elements')
      return defaultTreeAdapter.createElement(...parts)
    },
    setNodeSourceCodeLocation(_node: unknown, location: Token.Location | null): void {
      offset = location?.startOffset ?? offset
    },
    onItemPush(): void {
      if (++depth > limits.depth + spare) refuse('depth')
    },
    onItemPop(): void {
      depth--
    }
  }
  const options = {treeAdapter, sourceCodeLocationInfo: true, scriptingEnabled: false}
  if (isFragment) parseFragment(html, options)
  else parse(html, options)
}

/** The same for the raw HTML in a tree, amid the tags of the elements that end what it leaves open. */
export function checkRawHtml(tree: Root, limits: Limits): void {
  let html = ''
  const pieces: {offset: number; text: string; start: Point}[] = []
  function add(text: string, start: Point | undefined): void {
    if (start) pieces.push({offset: html.length, text, start})
    html += text
  }
  function write(node: Nodes): void {
    if (node.type === 'raw') add(node.value, node.position?.start)
    // Any text reopens the formatting elements that a block's end closed.
    else if (node.type === 'text') html += node.value.trim() && 'x'
    else if (node.type === 'root') node.children.forEach(write)
    else if (node.type === 'element') {
      add(`<${node.tagName}>`, node.position?.start)
      node.children.forEach(write)
      // `</br>` would count as another.
      if (node.tagName !== 'br') html += `</${node.tagName}>`
    }
  }
  function locate(offset: number): Point | undefined {
    const piece = pieces.findLast((candidate) => candidate.offset <= offset)
    if (!piece) return undefined
    const {line, column} = pointAt(piece.text, Math.min(offset - piece.offset, piece.text.length))
    const indent = line === 1 ? piece.start.column - 1 : 0
    return {line: piece.start.line + line - 1, column: indent + column}
  }

  write(tree)
  checkHtml(html, limits, {isFragment: true, locate})
}
