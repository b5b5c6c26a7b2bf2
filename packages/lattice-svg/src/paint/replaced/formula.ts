import type {Element} from 'hast'
import type {Rectangle} from '../../base/geometry.js'
import {multiply} from '../../base/matrix.js'
import type {BoxBase} from '../../boxes/box.js'
import type {Formula} from '../../replaced/content.js'
import type {WritingMode} from '../../style/model/layout.js'
import {toElement, transformed} from '../../svg-import/draw/drawn.js'
import {flatten} from '../../svg-import/flatten.js'
import {formulaSource} from '../../svg-import/sources.js'
import type {PaintContext} from '../context.js'
import {type Baseline, baselineIn} from '../text/text-space.js'

/** Layout's sizes are in 64ths of a pixel, and a formula that lacks no more than that fits. */
const LAYOUT_UNIT = 1 / 64

export function paintFormula(
  formula: Formula,
  area: Rectangle,
  box: BoxBase,
  context: PaintContext
): Element[] {
  const {writingMode} = box.style
  const fit = fitOf(formula, area, writingMode)
  if (!(fit > 0)) return []
  const {matrix, length} = formulaBaseline(formula, area, writingMode)
  const {unitSize = 1} = formula
  const viewport = {
    width: (formula.fillsWidth ? length / fit : formula.width) / unitSize,
    height: formula.height / unitSize
  }
  const scale = fit * unitSize
  const content = flatten(
    formulaSource(formula, box.style, box.element.position),
    viewport,
    scale,
    context
  )
  const top = (formula.depth - formula.height) * fit
  return transformed(content, multiply(matrix, [scale, 0, 0, scale, 0, top]), false).map(toElement)
}

/** Rounded first as layout rounds it, so that it goes to the same pixel as the text's beside it. */
export function formulaBaseline(formula: Formula, area: Rectangle, mode: WritingMode): Baseline {
  const ascent = (formula.height - formula.depth) * fitOf(formula, area, mode)
  return baselineIn(area, Math.round((area.y + ascent) / LAYOUT_UNIT) * LAYOUT_UNIT - area.y, mode)
}

/** By how much the formula is shrunk to fit. */
function fitOf(formula: Formula, {width, height}: Rectangle, mode: WritingMode): number {
  const [along, across] = mode === 'horizontal-tb' ? [width, height] : [height, width]
  const share = (room: number, size: number): number =>
    room + LAYOUT_UNIT < size ? room / size : 1
  return Math.min(share(along, formula.width), share(across, formula.height))
}
