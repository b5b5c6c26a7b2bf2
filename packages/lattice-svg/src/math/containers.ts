// The `<mjx-container>` elements that rehype-mathjax-svg, rehype-mathjax or MathJax itself made.

import type {Element, Properties} from 'hast'
import {childElements} from '../markup/tree.js'
import {parseStyleAttribute} from '../svg-import/read/declarations.js'
import {parseLength} from '../svg-import/read/values.js'

export function drawingIn(element: Element): Element | undefined {
  if (element.tagName !== 'mjx-container') return undefined
  return childElements(element).find(({tagName}) => tagName === 'svg')
}

export function isDisplayContainer({properties}: Element): boolean {
  return properties.display === 'true'
}

/** Where MathJax's `displayAlign` puts a formula, unless in the centre. */
export function sideOf({justify}: Properties): 'left' | 'right' | undefined {
  return justify === 'left' || justify === 'right' ? justify : undefined
}

/** MathJax's `scale`, which it states as the container's font size. */
export function scaleOf({style}: Properties): number {
  const size = parseStyleAttribute(style).find(({property}) => property === 'font-size')
  return parseLength(size?.value, {fontSize: 1, percentBasis: 1}) ?? 1
}

/** A container's TeX. One that was parsed from HTML has no `data`, so its label serves. */
export function texIn(container: Element): string | undefined {
  const {data, properties} = container
  const tex = data && 'tex' in data ? data.tex : properties.ariaLabel
  return typeof tex === 'string' ? tex : undefined
}

/** The glyphs in a formula's own `<defs>`. Other formulas may use the same ids. */
export function ownGlyphs(svg: Element): Map<unknown, Element> {
  const definitions = childElements(svg).filter(({tagName}) => tagName === 'defs')
  return new Map(definitions.flatMap(childElements).map((glyph) => [glyph.properties.id, glyph]))
}
