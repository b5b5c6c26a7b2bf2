import type {BlockContainer} from '../../boxes/box.js'
import {anonymousStyle} from '../../style/cascade/anonymous.js'
import type {ComputedStyle} from '../../style/computed-style.js'
import type {LayoutServices} from '../context.js'
import type {Placed} from '../fragment.js'
import {layoutFigure} from '../layout-figure.js'
import type {Canvas} from './canvas.js'
import type {PageBox} from './page-box.js'

/** As a share of the font size of running text. */
const NUMBER_SIZE = 0.8

/** Centres a number in the bottom margin. A margin that is too low for it gets none. */
export function placePageNumber(
  number: number,
  {paper, area}: PageBox,
  canvas: Canvas,
  services: LayoutServices
): Placed[] {
  const {element} = canvas.paper
  const style: ComputedStyle = {
    ...anonymousStyle(canvas.textStyle, 'block'),
    writingMode: 'horizontal-tb',
    textAlign: 'center',
    fontSize: NUMBER_SIZE * canvas.textStyle.fontSize,
    lineHeight: 'normal'
  }
  const text = {kind: 'text', text: String(number), style, source: element} as const
  const content = {level: 'inline', children: [text]} as const
  const box: BlockContainer = {
    kind: 'block',
    role: 'anonymous',
    element,
    style,
    content,
    marker: undefined
  }
  const fragment = layoutFigure(box, services, area)

  const top = area.y + area.height
  const spare = paper.height - top - fragment.height
  if (spare >= 0) return [{x: area.x, y: top + spare / 2, fragment}]
  const reason = 'Left out the page numbers, as the bottom margin is too low for them'
  services.report({ruleId: 'invalid-page', reason, place: undefined})
  return []
}
