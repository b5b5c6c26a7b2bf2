import type {Nodes as HtmlNodes} from 'hast'
import type {Literal} from 'mdast'
import type {VFile} from 'vfile'
import {type Place, warn} from '../../messages.js'
import type {Attribute} from './list.js'

/** The end of an environment that numbers its own equations, and so must hold the label. */
const NUMBERED_END = /\\end\{(?:equation|align|alignat|flalign|gather|multline|eqnarray)\}\s*$/

/** `$$ … $$ {#name}` is the equation's `\label`. */
export function labelFormula(
  formula: Literal,
  attributes: readonly Attribute[],
  file: VFile,
  place: Place
): void {
  for (const {name, value} of attributes) {
    if (name === 'id') formula.value = withLabel(formula.value, value)
    else {
      const typed = name === 'class' ? `.${value}` : name
      warn(file, 'invalid-attribute', `Skipped \`${typed}\`: a formula takes only \`#id\``, place)
    }
  }
  setTex(formula, formula.value)
}

export function setTex(formula: Literal, tex: string): void {
  formula.value = tex
  // The node holds the TeX a second time, for its element.
  function setText(node: HtmlNodes): void {
    if (node.type === 'text') node.value = formula.value
    else if ('children' in node) node.children.forEach(setText)
  }
  formula.data?.hChildren?.forEach(setText)
}

export function withLabel(tex: string, name: string): string {
  const label = `\\label{${name}}`
  if (tex.includes(label)) return tex
  const end = NUMBERED_END.exec(tex)?.index
  if (end !== undefined) return `${tex.slice(0, end)}${label}${tex.slice(end)}`
  // After a comment it would be a part of that comment.
  return tex.includes('%') ? `${label}${tex}` : `${tex} ${label}`
}
