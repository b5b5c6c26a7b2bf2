// Places where beautiful-mermaid 1.1 draws a part wrongly. Each repair changes nothing in a
// picture that lacks the part.
import type {Element, ElementContent} from 'hast'
import type {Rectangle} from '../../base/geometry.js'
import {childElements, descendantElements, textContent} from '../../markup/tree.js'
import type {InheritedFont} from '../../replaced/callback.js'
import {linesOf} from './fit-text.js'
import {hasClass, hasMark} from './parts.js'
import {arrangeRows} from './sequence-rows.js'
import {MARKS} from './syntax/labels.js'

const DIAMONDS = ['cls-composition', 'cls-aggregation']

/** From below an actor's icon to above it, and the room that a line of its name takes, in pixels. */
const ACTOR_NAME = {rise: 62, lineHeight: 17}

/** Gives the area that the picture then needs. */
export function repair(svg: Element, drawn: Rectangle, font: InheritedFont): Rectangle {
  const area = arrangeRows(svg, drawn, font)
  for (const element of descendantElements(svg)) {
    const {properties} = element
    // They would lie under their class's box.
    if (DIAMONDS.includes(String(properties.id))) properties.refX = properties.markerWidth
    // Its shape points backwards already.
    if (String(properties.id).startsWith('arrowhead-start')) properties.orient = 'auto'
    if (hasMark(element, MARKS.noArrowhead)) {
      for (const part of [element, ...childElements(element)]) delete part.properties.markerEnd
    }
    if (hasClass(element, 'entity')) element.children = element.children.filter(isAuthors)
  }
  // These would cross the labels of a sequence's blocks.
  const isBehind = (node: ElementContent): boolean =>
    hasClass(node, 'lifeline') || hasClass(node, 'activation')
  svg.children = [
    ...svg.children.filter(isBehind),
    ...svg.children.filter((node) => !isBehind(node))
  ]
  const actors = childElements(svg).filter(({properties}) => properties.dataType === 'actor')
  const y = Math.min(area.y, ...actors.map(raiseName))
  return {...area, y, height: area.height + area.y - y}
}

/** Below its icon, the name would lie on the first message. Gives the name's new top. */
function raiseName(actor: Element): number {
  const name = childElements(actor).find(({tagName}) => tagName === 'text')
  if (!name) return 0
  const height = linesOf(name).length * ACTOR_NAME.lineHeight
  const middle = Number(name.properties.y) - ACTOR_NAME.rise - (height - ACTOR_NAME.lineHeight) / 2
  name.properties.y = String(middle)
  return middle - height / 2
}

/** An entity without attributes gets a remark of the library's, in English. */
function isAuthors(node: ElementContent): boolean {
  return node.type !== 'element' || textContent(node) !== '(no attributes)'
}
