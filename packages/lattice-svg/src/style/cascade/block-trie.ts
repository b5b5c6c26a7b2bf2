import {CascadedValues, type MatchedBlock} from './cascaded-values.js'

/** Finds the one `CascadedValues` for a list of blocks, so that equal lists are cascaded once. */
export class BlockTrie {
  private children: Map<MatchedBlock, BlockTrie> | undefined
  private values: CascadedValues | undefined

  cascade(blocks: readonly MatchedBlock[]): CascadedValues {
    let node: BlockTrie = this
    for (const block of blocks) node = node.child(block)
    node.values ??= new CascadedValues(blocks)
    return node.values
  }

  private child(block: MatchedBlock): BlockTrie {
    this.children ??= new Map()
    let child = this.children.get(block)
    if (!child) {
      child = new BlockTrie()
      this.children.set(block, child)
    }
    return child
  }
}
