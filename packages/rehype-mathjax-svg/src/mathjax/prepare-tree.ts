import type {MmlNode, TextNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js'
import type {Budget} from './budget.js'
import {SafetyFilter} from './safety.js'

/** Refuses a tree that is too deep, or would take too much to draw, before anything works on it. */
export function measureTree(node: MmlNode, budget: Budget, depth = 0): void {
  const {kind} = node
  if (kind === 'text') {
    budget.spendOnPieces((node as unknown as TextNode).getText().length)
    return
  }
  budget.check('depth', depth)
  if (kind === 'mtable') budget.spendOnPieces(countCells(node))
  for (const child of node.childNodes) {
    if (child) measureTree(child as MmlNode, budget, depth + 1)
  }
}

/** A table pads each row to its longest. */
function countCells({childNodes: rows}: MmlNode): number {
  return rows.length * rows.reduce((most, row) => Math.max(most, row.childNodes.length), 0)
}

/** Readies the parser's MathML for a page without scripts, and says what that took away. */
export function prepareTree(root: MmlNode, trust: boolean, budget: Budget): string[] {
  const warnings = new Set<string>()
  const filter = trust ? undefined : new SafetyFilter(warnings)

  function prepare(node: MmlNode): void {
    if (!node?.attributes) return
    const {kind} = node
    const attributes = node.attributes.getAllAttributes()
    // MathJax 4 repeats the TeX on every node.
    if (attributes['data-latex'] !== undefined) delete attributes['data-latex']
    if (attributes['data-latex-item'] !== undefined) delete attributes['data-latex-item']
    if (attributes.style) budget.spendOnCostlyReading(String(attributes.style).length)
    if (kind === 'maction') freezeAction(node, warnings)
    if (kind === 'mspace') followTextColor(node)
    filter?.makeSafe(node)
    for (const child of node.childNodes) prepare(child as MmlNode)
  }

  prepare(root)
  return [...warnings]
}

/** MathJax paints a `\rule` black, which a dark page would hide. */
function followTextColor({attributes}: MmlNode): void {
  if (attributes.getExplicit('mathbackground') === 'black') {
    attributes.set('mathbackground', 'currentColor')
  }
}

/** Only a tooltip of plain text works without event handlers. */
function freezeAction(node: MmlNode, warnings: Set<string>): void {
  const type = node.attributes.get('actiontype')
  if (type === 'tooltip' && node.childNodes[1]?.isKind('mtext')) return
  node.attributes.set('actiontype', 'none')
  warnings.add(`A ${type} needs a script, so only its first part is shown`)
}
