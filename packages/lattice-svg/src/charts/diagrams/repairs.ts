// Places where beautiful-mermaid 1.1 draws one part over another. Each repair changes nothing in a
// picture that lacks the part.
import type {Element, ElementContent} from 'hast'
import type {Rectangle} from '../../base/geometry.js'
import {childElements, descendantElements, textContent} from '../../markup/tree.js'

const DIAMONDS = ['cls-composition', 'cls-aggregation']

/** From below an actor's icon to above it, and the room that a line of its name takes, in pixels. */
const ACTOR_NAME = {rise: 62, lineHeight: 17}

/** Gives the area that the picture then needs. */
export function repair(svg: Element, area: Rectangle): Rectangle {
  for (const element of descendantElements(svg)) {
    const {properties} = element
    // They would lie under their class's box.
    if (DIAMONDS.includes(String(properties.id))) properties.refX = properties.markerWidth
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
  const lines = childElements(name).filter(({properties}) => properties.x !== undefined)
  const height = Math.max(1, lines.length) * ACTOR_NAME.lineHeight
  const middle = Number(name.properties.y) - ACTOR_NAME.rise - (height - ACTOR_NAME.lineHeight) / 2
  name.properties.y = String(middle)
  return middle - height / 2
}

/** An entity without attributes gets a remark of the library's, in English. */
function isAuthors(node: ElementContent): boolean {
  return node.type !== 'element' || textContent(node) !== '(no attributes)'
}

function hasClass(node: ElementContent, name: string): boolean {
  return node.type === 'element' && [node.properties.className].flat().includes(name)
}
