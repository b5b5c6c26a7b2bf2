// https://svgwg.org/svg2-draft/painting.html#Markers

import type {Element} from 'hast'
import svgpath from 'svgpath'
import {rotation} from '../../base/matrix.js'
import {element, type Properties, precise} from '../../markup/elements.js'
import {aroundPoint} from '../read/transform.js'
import {parseQuantities} from '../read/values.js'
import {declaredValue} from '../style/cascade.js'
import {resolveLengths, viewBoxAttributes} from './definition-attributes.js'
import type {Drawing, Styled} from './drawing.js'
import {toElement, transformed} from './drawn.js'

const PLACES = [
  ['marker-start', 'markerStart'],
  ['marker-mid', 'markerMid'],
  ['marker-end', 'markerEnd']
] as const

const LENGTHS = {refX: '0', refY: '0', markerWidth: '3', markerHeight: '3'}

export function hasMarkers({style}: Styled): boolean {
  return PLACES.some(([name]) => style[name] !== 'none')
}

export function addMarkers(properties: Properties, shape: Styled, drawing: Drawing): void {
  const {fill, stroke, color} = shape.style
  for (const [name, property] of PLACES) {
    const reference = shape.style[name]
    const source = reference === 'none' ? undefined : drawing.resolve(reference.url, shape.element)
    if (source?.tagName !== 'marker') continue
    const definition = drawing.references.define(
      source,
      JSON.stringify([name, fill, stroke, color]),
      () => {
        const own = drawing.styledInPlace(source, shape)
        return marker({...own, marked: shape.style}, name === 'marker-start', drawing)
      },
      name === 'marker-mid' ? countVertices(properties) : 1
    )
    if (definition) drawing.context.definitions.refer(properties, property, definition)
  }
}

function countVertices({d, points}: Properties): number {
  let count = 0
  svgpath(String(d ?? `M${points ?? '0 0'}`)).iterate(() => void count++)
  return Math.max(count, 1)
}

function marker(node: Styled, isAtStart: boolean, drawing: Drawing): Element {
  const lengths = resolveLengths(node, LENGTHS, 'userSpaceOnUse')
  const orient = node.attributes.get('orient') ?? '0'
  // SVG 1.1 cannot reverse a marker, so its content is turned. It may then overflow the marker.
  const isReversed = isAtStart && orient === 'auto-start-reverse'
  const turn = aroundPoint(rotation(180), Number(lengths.refX), Number(lengths.refY))
  const children = drawing.drawChildren(node)
  const content = isReversed ? transformed(children, turn, false) : children

  const overflow = declaredValue(node.declarations, 'overflow')
  const properties = {
    ...lengths,
    ...viewBoxAttributes(node),
    orient: orient.startsWith('auto') ? 'auto' : precise(parseQuantities(orient)[0]?.value ?? 0),
    markerUnits:
      node.attributes.get('markerUnits') === 'userSpaceOnUse' ? 'userSpaceOnUse' : 'strokeWidth',
    ...(isReversed || overflow === 'visible' || overflow === 'auto' ? {overflow: 'visible'} : {})
  }
  return element('marker', properties, content.map(toElement))
}
