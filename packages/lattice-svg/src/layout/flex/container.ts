// https://drafts.csswg.org/css-flexbox-1/#box-model
import type {ItemContainer} from '../../boxes/box.js'
import type {ComputedStyle} from '../../style/computed-style.js'
import type {AlignmentKeyword} from '../../style/model/layout.js'
import {type Edge, edgeOf} from '../alignment.js'
import type {Space} from '../constraints.js'
import type {Frame} from '../context.js'
import {type Axis, crossAxis, flowOf} from '../flow.js'
import {gapOf} from '../sizing/edges.js'

export interface FlexContainer {
  readonly frame: Frame<ItemContainer>
  /** The content box, as far as it is known before the items are. */
  readonly space: Space
  readonly main: Axis
  readonly cross: Axis
  readonly isMainReversed: boolean
  readonly isCrossReversed: boolean
  readonly isMultiLine: boolean
  readonly mainGap: number
  readonly crossGap: number
}

export function flexContainer(frame: Frame<ItemContainer>, space: Space): FlexContainer {
  const {style} = frame
  const main = style.flexDirection.startsWith('row') ? 'inline' : 'block'
  const cross = crossAxis(main)
  return {
    frame,
    space,
    main,
    cross,
    isMainReversed: style.flexDirection.endsWith('reverse'),
    isCrossReversed: style.flexWrap === 'wrap-reverse',
    isMultiLine: style.flexWrap !== 'nowrap',
    mainGap: gapOf(style, main, space[main]) ?? 0,
    crossGap: gapOf(style, cross, space[cross]) ?? 0
  }
}

const FLEX_START_KEYWORDS: readonly AlignmentKeyword[] = [
  'flex-start',
  'normal',
  'stretch',
  'space-between'
]

/** The edge that a keyword names, in the container's flow. Only the flex-relative ones reverse. */
export function flexEdge(
  container: FlexContainer,
  keyword: AlignmentKeyword,
  axis: Axis,
  subject?: ComputedStyle
): Edge {
  const isReversed = axis === container.main ? container.isMainReversed : container.isCrossReversed
  if (keyword === 'flex-end') return isReversed ? 'start' : 'end'
  if (FLEX_START_KEYWORDS.includes(keyword)) return isReversed ? 'end' : 'start'
  const {flow} = container.frame
  return edgeOf(keyword, axis, flow, subject ? flowOf(subject) : flow)
}
