import type {MmlNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js'
import {SafetyFilter} from './safety.js'

/** Readies the parser's MathML for a page without scripts, and says what that took away. */
export function prepareTree(root: MmlNode, trust: boolean): string[] {
  const warnings = new Set<string>()
  const filter = trust ? undefined : new SafetyFilter(warnings)

  function prepare(node: MmlNode): void {
    if (!node?.attributes) return
    const {kind} = node
    const attributes = node.attributes.getAllAttributes()
    // MathJax 4 repeats the TeX on every node.
    if (attributes['data-latex'] !== undefined) delete attributes['data-latex']
    if (attributes['data-latex-item'] !== undefined) delete attributes['data-latex-item']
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
