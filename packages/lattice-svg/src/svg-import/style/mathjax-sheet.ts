import type {Element} from 'hast'
import {type Declaration, parseStyleAttribute} from '../read/declarations.js'

const NONE: readonly Declaration[] = []
const RULE = parseStyleAttribute('stroke-width: 70; fill: none')
const DASHED_RULE = [...RULE, ...parseStyleAttribute('stroke-dasharray: 140')]
const DOTTED_RULE = [
  ...RULE,
  ...parseStyleAttribute('stroke-dasharray: 0 140; stroke-linecap: round')
]
const OVERFLOWING = parseStyleAttribute('overflow: visible')
const ERROR = parseStyleAttribute('fill: red; stroke: red')
const LINK_AREA = parseStyleAttribute('fill: black; fill-opacity: 0')
const ERROR_BACKGROUND = parseStyleAttribute('fill: yellow; stroke: none')

/** What MathJax's style sheet would declare for an element. Its own attributes come first. */
export function mathJaxDeclarations(element: Element): readonly Declaration[] {
  const {tagName, properties} = element
  if (properties.dataLine || properties.dataFrame) {
    return properties.strokeWidth === undefined ? ruleDeclarations(element) : NONE
  }
  if (tagName === 'svg' && (properties.dataTable || properties.dataLabels)) return OVERFLOWING
  if (properties.dataHitbox) return LINK_AREA
  if (properties.dataBackground && properties.fill === undefined) return ERROR_BACKGROUND
  return properties.dataMmlNode === 'merror' && properties.fill === undefined ? ERROR : NONE
}

function ruleDeclarations({properties: {className}}: Element): readonly Declaration[] {
  const classes: readonly unknown[] = Array.isArray(className) ? className : [className]
  if (classes.includes('mjx-dashed')) return DASHED_RULE
  return classes.includes('mjx-dotted') ? DOTTED_RULE : RULE
}
