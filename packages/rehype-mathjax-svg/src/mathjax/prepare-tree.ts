import type {MmlNode, TextNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js'
import type {MathLimits} from '../base/types.js'
import {limitError} from '../base/typeset-options.js'
import {makeSafe} from './safety.js'

export interface TreeSettings {
  trust: boolean
  limits: MathLimits
}

/** Readies the parser's MathML for a page without scripts, and says what that took away. */
export function prepareTree(root: MmlNode, {trust, limits}: TreeSettings): string[] {
  const warnings = new Set<string>()
  let pieces = 0

  function prepare(node: MmlNode, depth: number): void {
    if (!node) return
    pieces += countPieces(node)
    if (pieces > limits.nodes) throw limitError('nodes', limits)
    if (!node.attributes) return
    if (depth > limits.depth) throw limitError('depth', limits)
    dropSourceNotes(node)
    if (node.kind === 'maction') freezeAction(node, warnings)
    if (node.kind === 'mspace') followTextColor(node)
    if (!trust) makeSafe(node, warnings)
    for (const child of node.childNodes) prepare(child as MmlNode, depth + 1)
  }

  prepare(root, 0)
  return [...warnings]
}

/** The glyphs or cells that one node takes to draw. A table pads each row to its longest. */
function countPieces(node: MmlNode): number {
  if (node.kind === 'text') return (node as unknown as TextNode).getText().length
  if (node.kind !== 'mtable') return 0
  const rows = node.childNodes
  return rows.length * rows.reduce((most, row) => Math.max(most, row.childNodes.length), 0)
}

/** MathJax paints a `\rule` black, which a dark page would hide. */
function followTextColor({attributes}: MmlNode): void {
  if (attributes.getExplicit('mathbackground') === 'black') {
    attributes.set('mathbackground', 'currentColor')
  }
}

/** MathJax 4 repeats the TeX on every node. */
function dropSourceNotes(node: MmlNode): void {
  const attributes = node.attributes.getAllAttributes()
  if ('data-latex' in attributes) delete attributes['data-latex']
  if ('data-latex-item' in attributes) delete attributes['data-latex-item']
}

/** Only a tooltip of plain text works without event handlers. */
function freezeAction(node: MmlNode, warnings: Set<string>): void {
  const type = node.attributes.get('actiontype')
  if (type === 'tooltip' && node.childNodes[1]?.isKind('mtext')) return
  node.attributes.set('actiontype', 'none')
  warnings.add(`A ${type} needs a script, so only its first part is shown`)
}
