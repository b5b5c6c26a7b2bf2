// The `<mjx-container>` elements that rehype-mathjax-svg, rehype-mathjax or MathJax itself made.

import type {Element, Properties} from 'hast'
import {childElements, descendantElements, textContent} from '../markup/tree.js'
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

/** The TeX that a container states, which is lost from its `data` once it has been HTML. */
export function texIn(container: Element): string | undefined {
  const {data, properties} = container
  const tex = data && 'tex' in data ? data.tex : properties.ariaLabel
  return typeof tex === 'string' ? tex : undefined
}

/** The characters that a formula shows, to stand for TeX that nobody kept. */
export function drawnCharacters(svg: Element): string {
  let text = ''
  for (const element of descendantElements(svg)) {
    const codePoint = Number.parseInt(String(element.properties.dataC), 16)
    if (element.tagName === 'text') text += textContent(element)
    else if (element.children.length === 0 && codePoint >= 0 && codePoint <= 0x10ffff) {
      text += String.fromCodePoint(codePoint)
    }
  }
  // Stretched delimiters are made of private-use pieces, and italic letters have codes of their own.
  return text.replace(/\p{Private_Use}/gu, '').normalize('NFKC')
}

/** The glyphs that a formula defines for itself, which other formulas may name alike. */
export function ownGlyphs(svg: Element): Map<unknown, Element> {
  const definitions = childElements(svg).filter(({tagName}) => tagName === 'defs')
  return new Map(definitions.flatMap(childElements).map((glyph) => [glyph.properties.id, glyph]))
}
