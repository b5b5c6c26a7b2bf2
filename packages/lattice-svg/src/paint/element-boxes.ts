import type {Element} from 'hast'
import {find, html} from 'property-information'
import {type Point, type Rectangle, union} from '../base/geometry.js'
import type {BoxFragment, Fragment} from '../layout/fragment.js'
import {element, type Properties, rectangleProperties, round} from '../markup/elements.js'
import {isEmpty} from '../markup/shape.js'
import {boundsOfRectangle, transformBounds} from './bounds.js'
import {type SceneBox, walkScene} from './scene.js'
import {toPictureFrom} from './space.js'

/** What `getBoundingClientRect` gives for each wanted element that has a box, in tree order. */
export function elementBounds(
  scene: SceneBox,
  isWanted: (source: Element) => boolean
): Map<Element, Rectangle> {
  const bounds = new Map<Element, Rectangle>()
  walkScene(scene, (node) => {
    if (node.kind !== 'box' || !isWanted(node.fragment.box.element)) return
    const toPicture = toPictureFrom(node.space)
    const {left, top, right, bottom} = transformBounds(boundsOfRectangle(node), toPicture)
    addArea(bounds, node.fragment, {x: left, y: top, width: right - left, height: bottom - top})
  })
  return bounds
}

function addArea(bounds: Map<Element, Rectangle>, {box}: BoxFragment, area: Rectangle): void {
  if (box.role !== 'principal') return
  const known = bounds.get(box.element)
  if (!known || isEmpty(known)) bounds.set(box.element, area)
  else if (!isEmpty(area)) bounds.set(box.element, union(known, area))
}

/** The same as if there were no transforms. */
function layoutBounds(root: BoxFragment): Map<Element, Rectangle> {
  const bounds = new Map<Element, Rectangle>()
  const visit = (fragment: Fragment, {x, y}: Point): void => {
    if (fragment.kind === 'box')
      addArea(bounds, fragment, {x, y, width: fragment.width, height: fragment.height})
    if (!('children' in fragment)) return
    for (const child of fragment.children) visit(child.fragment, {x: x + child.x, y: y + child.y})
  }
  visit(root, {x: 0, y: 0})
  return bounds
}

/** An unpainted rectangle for each element, with its `data-*` attributes and its `data-box`. */
export function describeBoxes(scene: SceneBox): Element[] {
  return Array.from(layoutBounds(scene.fragment), ([source, box]) =>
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
