// How a node describes itself to the engine. The symbols keep this out of the public API.
import type {Element, ElementContent, Properties} from 'hast'
import {LimitError, type Limits} from '../../base/limits.js'
import type {ContentServices} from '../../replaced/callback.js'
import type {ReplacedContent} from '../../replaced/content.js'
import type {ComputedStyle} from '../../style/computed-style.js'
import type {Placement} from '../placement.js'
import type {Style} from '../style.js'
import type {Fragments} from './fragments.js'

export const PARTS = Symbol('parts')
export const PLACED = Symbol('placed')
export const LAY_OUT = Symbol('lay out')
export const SETUP = Symbol('setup')

/** What a figure needs of a node. */
export interface FigureNode {
  readonly id: string | undefined
  readonly title: string | undefined
  readonly declaredStyle: Style
  readonly placement: Placement
  [PARTS](limits: Limits): Parts
  [PLACED](fragments: Fragments): void
}

/** The element that a node stands for. Its id, its style and its child nodes are added to it. */
export interface Parts {
  /** `div` by default. */
  readonly tagName?: string
  readonly properties?: Properties
  /** The node's own, since their positions are overwritten. */
  readonly children?: ElementContent[]
  /** What the node's own style overrides. */
  readonly style?: Style
  /** Properties that name a node, which is given an id if it has none. */
  readonly references?: Readonly<Record<string, FigureNode | string>>
  /** For the formulas within it. */
  readonly backend?: string | undefined
  /** What the element shows in place of its children: content, or text that stands in for it. */
  content?(context: ContentContext): ReplacedContent | string | undefined
}

export function partsOf(node: FigureNode, limits: Limits): Parts {
  try {
    return node[PARTS](limits)
  } catch (error) {
    // The parsers of markup recurse, so they meet a deep tree before it can be measured.
    const isTooDeep = error instanceof RangeError && error.message.includes('call stack')
    throw isTooDeep ? new LimitError('The markup', 'depth', limits) : error
  }
}

export interface ContentContext extends ContentServices {
  readonly element: Element
  readonly style: ComputedStyle
}
