import type {BlockContent, Data, DefinitionContent, Parent, PhrasingContent} from 'mdast'
// Declares `hName` and its kin.
import type {} from 'mdast-util-to-hast'
import type {Position} from 'unist'

interface DirectiveData extends Data {
  /** No closing fence was found. */
  unclosed?: boolean | undefined
  /** The part of the opening line that is not valid attribute syntax. */
  unread?: string | undefined
}

interface DirectiveFields extends Parent {
  attributes: Record<string, string>
  children: (BlockContent | DefinitionContent)[]
  data?: DirectiveData | undefined
}

export interface LatticeGrid extends DirectiveFields {
  type: 'latticeGrid'
}

export interface LatticeCell extends DirectiveFields {
  type: 'latticeCell'
  /** Made around blocks that stand directly in a grid, so it has no fences of its own. */
  implicit?: boolean | undefined
}

export interface LatticeArrow extends Omit<DirectiveFields, 'children'> {
  type: 'latticeArrow'
  /** Its label. */
  children: PhrasingContent[]
}

export type Container = LatticeGrid | LatticeCell

export type Directive = Container | LatticeArrow

declare module 'mdast' {
  interface BlockContentMap {
    latticeGrid: LatticeGrid
    latticeCell: LatticeCell
    latticeArrow: LatticeArrow
  }

  interface RootContentMap {
    latticeGrid: LatticeGrid
    latticeCell: LatticeCell
    latticeArrow: LatticeArrow
  }
}

export interface Places {
  fence: Position
  attributes: Map<string, Position>
  unread?: Position | undefined
  /** The values that lack their quotes, each as it should have been written. */
  unquoted: {quoted: string; position: Position}[]
}

/** Where the parts of each opening line stood. Kept out of the tree, which tools compare. */
export const places = new WeakMap<Directive, Places>()

export function nameOf(node: Directive): string {
  return {latticeGrid: 'grid', latticeCell: 'cell', latticeArrow: 'arrow'}[node.type]
}
