import type {Element} from 'hast'
import {attributesOf, childElements} from '../markup/tree.js'
import type {Formula} from '../replaced/content.js'
import {parseStyleAttribute} from '../svg-import/read/declarations.js'
import {parseQuantities, partsOf, quantitiesIn, toPixels} from '../svg-import/read/values.js'

export interface FormulaFont {
  readonly size: number
  readonly xHeight: number
}

type Geometry = Pick<
  Formula,
  'width' | 'height' | 'depth' | 'fillsWidth' | 'exSize' | 'unitSize' | 'margins'
>

/** The x-height of MathJax's fonts, in the thousandths of an em that it draws in. */
export const UNITS_PER_EX = 442
/** The pixels in an ex that MathJax assumes when it cannot measure. */
const ASSUMED_EX_SIZE = 8

export function exSizeOf({size, xHeight}: FormulaFont): number {
  return xHeight > 0 ? xHeight : size / 2
}

/** The size of MathJax's `<svg>` in the text of a font, as a browser would give it. */
export function measureFormula(svg: Element, font: FormulaFont): Geometry {
  const exSize = exSizeOf(font)
  const pixels = (value: string | undefined): number => {
    const [quantity] = parseQuantities(value)
    if (!quantity) return 0
    if (quantity.unit === 'ex') return quantity.value * exSize
    return toPixels(quantity, {fontSize: font.size}) ?? 0
  }

  const attributes = attributesOf(svg)
  const declarations = parseStyleAttribute(attributes.get('style'))
  const style = new Map(declarations.map(({property, value}) => [property, value]))
  const fillsWidth = attributes.get('width')?.endsWith('%') ?? false
  return {
    width: Math.max(0, pixels(fillsWidth ? style.get('min-width') : attributes.get('width'))),
    height: Math.max(0, pixels(attributes.get('height'))),
    depth: 0 - pixels(style.get('vertical-align')),
    margins: {left: pixels(style.get('margin-left')), right: pixels(style.get('margin-right'))},
    fillsWidth,
    exSize,
    unitSize: fillsWidth ? exSize / assumedExSize(svg) : 1
  }
}

/** Without a `viewBox`, MathJax scales its drawing to pixels by the first transform. */
function assumedExSize(svg: Element): number {
  const transform = childElements(svg).find(({tagName}) => tagName === 'g')?.properties.transform
  const [first] = partsOf(transform)
  const isScale = first?.type === 'function' && first.name === 'scale'
  const scale = isScale ? quantitiesIn(first.children)[0]?.value : undefined
  return scale ? scale * UNITS_PER_EX : ASSUMED_EX_SIZE
}
