import type {Element, ElementContent} from 'hast'
import {element, textElement} from '../markup/elements.js'
import {nonNegative, numberList} from './numbers.js'

export interface SvgOptions {
  readonly width: number
  readonly height: number
  /** The part of the plane that shows. Default: `[0, 0, width, height]`. */
  readonly viewBox?: readonly [x: number, y: number, width: number, height: number] | undefined
  /** Its accessible name. */
  readonly title?: string | undefined
}

type Definitions = Map<unknown, ElementContent>

/** A drawing, in which what has no paint takes the colour of the text around it. */
export function svg(children: readonly Element[], options: SvgOptions): Element {
  const width = nonNegative(options.width, '`width`')
  const height = nonNegative(options.height, '`height`')
  const {viewBox = [0, 0, width, height], title} = options
  const definitions: Definitions = new Map()
  const content = children.flatMap((child) => gather(child, false, definitions))
  const properties = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: numberList(viewBox),
    fill: 'currentColor'
  }
  return element('svg', properties, [
    ...(title ? [textElement('title', {}, title)] : []),
    ...(definitions.size > 0 ? [element('defs', {}, [...definitions.values()])] : []),
    ...content
  ])
}

/** A copy of a node, less the definitions that it carried, and with a stroke on each bare line. */
function gather(
  node: ElementContent,
  inheritsStroke: boolean,
  definitions: Definitions
): ElementContent[] {
  if (node.type !== 'element') return [node]
  const {tagName, properties} = node
  if (tagName === 'defs') {
    for (const child of node.children) {
      definitions.set((child.type === 'element' && child.properties.id) || child, child)
    }
    return []
  }
  const hasStroke = inheritsStroke || properties.stroke !== undefined
  const children = node.children.flatMap((child) => gather(child, hasStroke, definitions))
  if (tagName === 'g' && Object.keys(properties).length === 0) return children

  const isLine = tagName === 'line' || (tagName === 'polyline' && properties.fill === 'none')
  const stroke = isLine && !hasStroke ? {stroke: 'currentColor'} : {}
  return [element(tagName, {...properties, ...stroke}, children)]
}
