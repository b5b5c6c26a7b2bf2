// Where TeX would let a line end within an inline formula: after a relation or a binary operator
// that is in no group.

import type {MmlNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js'

/** What MathJax measures and draws a node with. Its sizes are in `em`. */
export interface Wrapper {
  node: MmlNode
  childNodes: Wrapper[]
  getOuterBBox(): {w: number; h: number; d: number; L: number; R: number; rscale: number}
}

/** MathJax's numbers for TeX's classes of atoms. */
const texClass = {binary: 2, relation: 3, closing: 5, punctuation: 6}

interface Extent {
  left: number
  right: number
  height: number
  depth: number
}

interface Atom extends Extent {
  node: MmlNode
}

interface Piece extends Extent {
  end: 'rel' | 'bin' | 'end'
}

/** The value of `data-pieces` for a formula's top row, or nothing if it has only one piece. */
export function describePieces(row: Wrapper): string | undefined {
  const atoms: Atom[] = []
  collectAtoms(row, 0, 1, atoms)
  const pieces = joinAtoms(atoms)
  // Negative space can put an atom before an earlier one, and then no cut is clean.
  const isInOrder = pieces.every(
    ({left, right}, index) => left < right && left >= (pieces[index - 1]?.right ?? 0) - 0.001
  )
  if (pieces.length < 2 || !isInOrder) return undefined
  return pieces.map(describePiece).join(',')
}

function describePiece({left, right, height, depth, end}: Piece): string {
  return [...[left, right, height, depth].map((em) => Math.round(em * 1000)), end].join(' ')
}

function collectAtoms(row: Wrapper, start: number, outerScale: number, atoms: Atom[]): void {
  let x = start
  for (const child of row.childNodes) {
    const {node} = child
    const {w, h, d, L, R, rscale} = child.getOuterBBox()
    const scale = outerScale * rscale
    const left = x + L * scale
    const right = left + w * scale
    if (isTransparent(node)) collectAtoms(child, left, scale, atoms)
    else atoms.push({node, left, right, height: h * scale, depth: d * scale})
    x = right + R * scale
  }
}

/** `\color` and `\displaystyle` make a node of what follows them, which to TeX is no group. */
function isTransparent({kind, isInferred, attributes}: MmlNode): boolean {
  if (kind !== 'mstyle') return isInferred
  return ['mathbackground', 'style', 'href'].every((name) => !attributes.getExplicit(name))
}

function joinAtoms(atoms: readonly Atom[]): Piece[] {
  const pieces: Piece[] = []
  let piece: Piece = {left: 0, right: 0, height: 0, depth: 0, end: 'end'}
  for (const {node, left, right, height, depth} of atoms) {
    if (node.kind === 'mspace' && height + depth === 0) {
      if (node.attributes.get('linebreak') === 'nobreak') piece.end = 'end'
      continue
    }
    const ownClass = classOf(node)
    if (piece.end !== 'end' && mayStartLine(ownClass)) {
      pieces.push(piece)
      piece = {left, right, height: 0, depth: 0, end: 'end'}
    }
    piece.right = Math.max(piece.right, right)
    piece.height = Math.max(piece.height, height)
    piece.depth = Math.max(piece.depth, depth)
    piece.end =
      ownClass === texClass.relation ? 'rel' : ownClass === texClass.binary ? 'bin' : 'end'
  }
  return [...pieces, {...piece, end: 'end'}]
}

/** An operator with scripts or limits has the class of the operator. */
function classOf(node: MmlNode): number {
  const hasScripts = node.isKind('msubsup') || node.isKind('munderover')
  return hasScripts ? classOf(node.childNodes[0] as MmlNode) : node.texClass
}

function mayStartLine(ownClass: number): boolean {
  return ![texClass.relation, texClass.closing, texClass.punctuation].includes(ownClass)
}
