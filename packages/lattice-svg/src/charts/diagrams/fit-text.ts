// beautiful-mermaid sizes its boxes by an estimate of Inter's widths, and measures no text.
import type {Element} from 'hast'
import type {Rectangle} from '../../base/geometry.js'
import {childElements, descendantElements, textContent} from '../../markup/tree.js'
import type {InheritedFont} from '../../replaced/callback.js'

const ASSUMED_FAMILY = 'Inter'
const CODE_FAMILY = "'JetBrains Mono', monospace"

/** The least room between a text and the side of its box, in pixels. */
const INSET = 3

/** Makes all text smaller if its font is wider than Inter, and each that would still leave its box. */
export function fitText(svg: Element, font: InheritedFont): void {
  const elements = [...descendantElements(svg)]
  const prose = elements.filter((element) => element.tagName === 'text' && !isCode(element))
  const total = (family: string): number =>
    prose.reduce((sum, text) => sum + widthOf(text, font, family), 0)
  const scale = total(ASSUMED_FAMILY) / total(font.family)
  if (scale < 1) for (const text of prose) shrink(text, scale)

  for (const group of elements.filter(({tagName}) => tagName === 'g')) {
    const children = childElements(group)
    const box = children.find(({tagName}) => tagName === 'rect')
    if (!box) continue
    for (const text of children.filter(({tagName}) => tagName === 'text')) {
      const room = roomFor(text, areaOf(box))
      const width = widthOf(text, font, isCode(text) ? CODE_FAMILY : font.family)
      if (room > 0 && width > room) shrink(text, room / width)
    }
  }
}

export function areaOf({properties: {x, y, width, height}}: Element): Rectangle {
  return {x: Number(x), y: Number(y), width: Number(width), height: Number(height)}
}

/** Not above 0 for a text that does not start in the box. */
function roomFor({properties}: Element, box: Rectangle): number {
  const [x, y] = [Number(properties.x), Number(properties.y)]
  if (y < box.y || y > box.y + box.height) return 0
  const before = x - box.x - INSET
  const after = box.x + box.width - x - INSET
  if (properties.textAnchor === 'middle') return 2 * Math.min(before, after)
  return properties.textAnchor === 'end' ? before : after
}

/** A `<tspan>` with an `x` starts a line. */
export function linesOf(text: Element): Element[] {
  const spans = childElements(text).filter(({properties}) => properties.x !== undefined)
  return spans.length > 0 ? spans : [text]
}

/** Of its longest line. */
export function widthOf(text: Element, font: InheritedFont, family: string): number {
  const {fontSize, fontWeight = 400} = text.properties
  const choice = {family, size: Number(fontSize) || 0, weight: Number(fontWeight) || 400}
  return linesOf(text).reduce(
    (most, line) => Math.max(most, font.measure(textContent(line), choice)),
    0
  )
}

function shrink({properties}: Element, scale: number): void {
  if (properties.fontSize) properties.fontSize = String(Number(properties.fontSize) * scale)
}

function isCode({properties: {className}}: Element): boolean {
  return [className].flat().includes('mono')
}
