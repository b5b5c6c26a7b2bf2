import {getOrCreate} from '../../base/collections.js'
import {CascadedValues, type MatchedBlock} from './cascaded-values.js'

/** Finds the one `CascadedValues` for a list of blocks, so that equal lists are cascaded once. */
export class BlockTrie {
  private children: Map<MatchedBlock, BlockTrie> | undefined
  private values: CascadedValues | undefined

  cascade(blocks: readonly MatchedBlock[]): CascadedValues {
    let node: BlockTrie = this
    for (const block of blocks) {
      node.children ??= new Map()
      node = getOrCreate(node.children, block, () => new BlockTrie())
    }
    node.values ??= new CascadedValues(blocks)
    return node.values
  }
}
