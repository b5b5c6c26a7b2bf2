// https://www.w3.org/TR/SVG11/pservers.html

import type {Element} from 'hast'
import {alphaOf, colorValue, stopElement} from '../../markup/color.js'
import type {Definition} from '../../markup/definitions.js'
import {element, precise} from '../../markup/elements.js'
import {childElements} from '../../markup/tree.js'
import {parseOpacity} from '../style/values.js'
import {
  type Lengths,
  ownColor,
  ownOpacity,
  resolveLengths,
  transformAttribute,
  unitsOf,
  viewBoxAttributes
} from './definition-attributes.js'
import type {Drawing, Styled} from './drawing.js'
import {toElement} from './drawn.js'

const GRADIENT_LENGTHS: ReadonlyMap<string, Lengths> = new Map<string, Lengths>([
  ['linearGradient', {x1: '0', y1: '0', x2: '100%', y2: '0'}],
  ['radialGradient', {cx: '50%', cy: '50%', r: '50%', fx: undefined, fy: undefined}]
])

const MAX_TEMPLATES = 32

export function paintServerOf(url: string, user: Styled, drawing: Drawing): Definition | undefined {
  const source = drawing.resolve(url, user.element)
  if (!source) return undefined
  return drawing.references.define(source, 'paint', () => {
    const lengths = GRADIENT_LENGTHS.get(source.tagName)
    if (!lengths && source.tagName !== 'pattern') return undefined
    const server = withTemplates(drawing.styledInPlace(source, user), drawing)
    return lengths ? gradient(source.tagName, lengths, server, drawing) : pattern(server, drawing)
  })
}

/** A gradient or pattern takes missing attributes and content from the one that its `href` names. */
function withTemplates(own: Styled, drawing: Drawing): Styled {
  let attributes = own.attributes
  let content = own
  let current = own
  for (let count = 0; count < MAX_TEMPLATES; count++) {
    const href = current.attributes.get('href')
    const template = href ? drawing.resolve(href, current.element) : undefined
    if (!template) break
    current = drawing.styledInPlace(template, own)
    attributes = new Map([...current.attributes, ...attributes])
    if (childElements(content.element).length === 0) content = current
  }
  return {...content, attributes}
}

function gradient(tagName: string, lengths: Lengths, server: Styled, drawing: Drawing): Element {
  const gradientUnits = unitsOf(server, 'gradientUnits', 'objectBoundingBox')
  const spreadMethod = server.attributes.get('spreadMethod')
  const properties = {
    gradientUnits,
    ...resolveLengths(server, lengths, gradientUnits),
    ...transformAttribute(server, 'gradientTransform'),
    ...(spreadMethod === 'reflect' || spreadMethod === 'repeat' ? {spreadMethod} : {})
  }
  const stops = childElements(server.element)
    .filter((child) => child.tagName === 'stop')
    .map((child) => stop(drawing.styled(child, server), drawing))
  return element(tagName, properties, stops)
}

function stop(node: Styled, {context}: Drawing): Element {
  const color = ownColor(node, 'stop-color')
  const opacity = alphaOf(color) * ownOpacity(node, 'stop-opacity')
  const offset = parseOpacity(node.attributes.get('offset') ?? '') ?? 0
  return stopElement(precise(offset), colorValue(color, context), opacity)
}

function pattern(server: Styled, drawing: Drawing): Element {
  const patternUnits = unitsOf(server, 'patternUnits', 'objectBoundingBox')
  const properties = {
    patternUnits,
    patternContentUnits: unitsOf(server, 'patternContentUnits', 'userSpaceOnUse'),
    ...resolveLengths(server, {x: '0', y: '0', width: '0', height: '0'}, patternUnits),
    ...transformAttribute(server, 'patternTransform'),
    ...viewBoxAttributes(server)
  }
  return element('pattern', properties, drawing.drawChildren(server).map(toElement))
}
