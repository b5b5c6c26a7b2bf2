import type {Element} from 'hast'
import {find, html} from 'property-information'
import {type Rectangle, union} from '../base/geometry.js'
import {element, type Properties, rectangleProperties, round} from './markup.js'
import {type SceneBox, walkScene} from './scene.js'
import {isEmpty} from './shape.js'

/** What `getBoundingClientRect` gives for each wanted element that has a box, in tree order. */
export function elementBounds(
  scene: SceneBox,
  isWanted: (source: Element) => boolean
): Map<Element, Rectangle> {
  const bounds = new Map<Element, Rectangle>()
  walkScene(scene, (node) => {
    if (node.kind !== 'box') return
    const {element: source, role} = node.fragment.box
    if (role !== 'principal' || !isWanted(source)) return
    const known = bounds.get(source)
    if (!known || isEmpty(known)) bounds.set(source, node)
    else if (!isEmpty(node)) bounds.set(source, union(known, node))
  })
  return bounds
}

/** An unpainted rectangle for each element, with its `data-*` attributes and its `data-box`. */
export function describeBoxes(scene: SceneBox): Element[] {
  return Array.from(
    elementBounds(scene, () => true),
    ([source, box]) =>
      element('rect', {
        ...rectangleProperties(box),
        fill: 'none',
        ...dataProperties(source),
        dataBox: [box.x, box.y, box.width, box.height].map(round).join(' ')
      })
  )
}

function dataProperties({properties}: Element): Properties {
  const data: Properties = {}
  for (const [name, value] of Object.entries(properties)) {
    const {attribute, property} = find(html, name)
    if (attribute.startsWith('data-')) data[property] = value
  }
  return data
}
