// The MathML nodes that our parser makes: counted, and quicker than MathJax's own.

import type {MmlFactory} from 'mathjax-full/js/core/MmlTree/MmlFactory.js'
import type {MmlNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js'
import type {Budget} from '../budget.js'
import type {Library} from '../library.js'
import {countingNode} from './count-work.js'
import {withFlatAttributes} from './flat-attributes.js'
import {type Class, directCreate, subclassing} from './hooks.js'

export function prepareNodes({version}: Library, factory: MmlFactory, budget: Budget): void {
  Object.assign(factory, {budget})
  const StockFactory = factory.constructor as typeof MmlFactory
  const stockClasses = new Set<unknown>(Object.values(StockFactory.defaultNodes))

  const create = directCreate<MmlNode>(factory, (Stock) => {
    let Node = Stock
    if ('nonSpaceLength' in Stock.prototype) Node = countingNode(quickRow(Stock))
    // Only nodes with something under or over them have this method.
    if ('setInheritedAccent' in Stock.prototype) Node = countingNode(Stock)
    return version === 3 && stockClasses.has(Stock) ? withFlatAttributes(Node, StockFactory) : Node
  })
  factory.create = (kind, properties, children) => {
    budget.spend('nodes', 1)
    return create(kind, properties, children)
  }
}

const quickRow = subclassing(
  (Stock: Class<{childNodes: MmlNode[]}>) =>
    class extends Stock {
      /** Each operator has its whole row counted, only to compare that with 1. So 2 is enough. */
      nonSpaceLength(): number {
        let count = 0
        for (const child of this.childNodes) {
          if (child && !child.isSpacelike && ++count > 1) break
        }
        return count
      }
    }
)
