import type {LatticeCell, LatticeGrid} from '../mdast/nodes.js'
import {holdsOnlyArrows} from './arrows.js'

type Block = LatticeGrid['children'][number]

/**
 * These get no cell of their own. Definitions draw nothing, arrows take no room, and raw HTML may be a comment, a style
 * sheet or half an element; an element in it is an item of the grid as it stands.
 */
const unwrapped = new Set(['definition', 'footnoteDefinition', 'html', 'latticeArrow', 'mdxjsEsm'])

/** Parses `h1` to `h6`. */
export function headingDepth(text: string): number | undefined {
  return /^h[1-6]$/i.test(text) ? Number(text.slice(1)) : undefined
}

/** Makes a cell of each loose block or, given a heading depth, of each section. */
export function wrapInCells(blocks: Block[], splitDepth: number | undefined): Block[] {
  const groups = splitDepth ? sectionsOf(blocks, splitDepth) : blocks.map((block) => [block])
  return groups.flatMap((group) => (needsCell(group) ? [implicitCell(group)] : group))
}

function sectionsOf(blocks: Block[], depth: number): Block[][] {
  const sections: Block[][] = []
  for (const block of blocks) {
    const section = sections.at(-1)
    const startsSection =
      block.type === 'latticeCell' || (block.type === 'heading' && block.depth <= depth)
    if (!section || startsSection || section[0]?.type === 'latticeCell') sections.push([block])
    else section.push(block)
  }
  return sections
}

function needsCell(group: Block[]): boolean {
  const isDirective = group[0]?.type === 'latticeCell' || group[0]?.type === 'latticeGrid'
  const areArrows = group.slice(1).every(({type}) => type === 'latticeArrow')
  if (isDirective && areArrows) return false
  return group.some((block) => !unwrapped.has(block.type) && !holdsOnlyArrows(block))
}

function implicitCell(children: Block[]): LatticeCell {
  const start = children[0]?.position?.start
  const end = children.at(-1)?.position?.end
  const position = start && end && {start: {...start}, end: {...end}}
  return {type: 'latticeCell', implicit: true, attributes: {}, children, position}
}
