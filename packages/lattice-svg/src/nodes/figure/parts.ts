// How a node describes itself to the engine. The symbols keep this out of the public API.
import type {Element, ElementContent, Properties} from 'hast'
import type {ContentServices} from '../../replaced/callback.js'
import type {ReplacedContent} from '../../replaced/content.js'
import type {ComputedStyle} from '../../style/computed-style.js'
import type {Node} from '../node.js'
import type {Style} from '../style.js'

export const PARTS = Symbol('parts')
export const PLACED = Symbol('placed')
export const LAY_OUT = Symbol('lay out')
export const SETUP = Symbol('setup')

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
  readonly references?: Readonly<Record<string, Node | string>>
  /** For the formulas within it. */
  readonly backend?: string | undefined
  /** What the element shows in place of its children: content, or text that stands in for it. */
  content?(context: ContentContext): ReplacedContent | string | undefined
}

export interface ContentContext extends ContentServices {
  readonly element: Element
  readonly style: ComputedStyle
}
