// The elements that arrange other elements. https://www.w3.org/TR/SVG11/struct.html

import type {Element} from 'hast'
import {translation} from '../../base/matrix.js'
import {element, textElement} from '../../markup/elements.js'
import {linkProperties} from '../../markup/links.js'
import {childElements, textContent} from '../../markup/tree.js'
import {declaredValue} from '../style/cascade.js'
import {type Drawing, lengthOf, type Styled} from './drawing.js'
import {type Drawn, drawn, group, toElement, transformed} from './drawn.js'
import {withEffects} from './effects.js'
import {drawnCharacters} from './formula-parts.js'
import {clipped, drawContainer, drawViewport} from './viewport.js'

export function overflows({declarations}: Styled): boolean {
  const overflow = declaredValue(declarations, 'overflow')
  return overflow === 'visible' || overflow === 'auto'
}

/** Draws a nested `<svg>` or a `<symbol>`. A size on the `<use>` that shows it replaces its own. */
export function drawNested(node: Styled, drawing: Drawing, use?: Styled): Drawn[] {
  const size = (name: string): number =>
    (use && lengthOf(use, name)) ?? lengthOf(node, name, '100%') ?? 0
  const origin = {x: lengthOf(node, 'x') ?? 0, y: lengthOf(node, 'y') ?? 0}
  const area = {...origin, width: size('width'), height: size('height')}
  const content = drawViewport(node, area, drawing)
  return overflows(node) ? content : clipped(content, area, drawing)
}

/** Draws a copy, since the target inherits its style from the `<use>`. Paths are still shared. */
export function drawUse(use: Styled, drawing: Drawing): Drawn[] {
  const href = use.attributes.get('href')
  const target = href === undefined ? undefined : drawing.resolve(href, use.element)
  if (!target) return []
  const scope: Styled = {...use, purpose: use.purpose === 'clip' ? 'clip' : 'reused'}
  const content = drawing.references.follow(target, () => {
    if (target.tagName !== 'symbol' && target.tagName !== 'svg') return drawing.draw(target, scope)
    const node = drawing.styled(target, scope)
    return withEffects(drawNested(node, drawing, use), node, drawing)
  })
  const offset = translation(lengthOf(use, 'x') ?? 0, lengthOf(use, 'y') ?? 0)
  return transformed(content ?? [], offset, use.purpose === 'clip')
}

/** Draws the first child that can be drawn. Diagram editors put plain text after their HTML. */
export function drawSwitch(node: Styled, drawing: Drawing): Drawn[] {
  const chosen = childElements(node.element).find(isAlternative)
  return chosen ? drawing.draw(chosen, node) : []
}

function isAlternative({tagName, properties}: Element): boolean {
  if (['foreignObject', 'title', 'desc', 'metadata'].includes(tagName)) return false
  const languages = String(properties.systemLanguage ?? 'en').split(',')
  const isEnglish = languages.some((language) => language.trim().split('-')[0] === 'en')
  return isEnglish && properties.requiredExtensions === undefined
}

export function drawLink(node: Styled, drawing: Drawing): Drawn[] {
  const content = drawContainer(node, drawing)
  const href = node.attributes.get('href')
  if (href === undefined || !drawing.isLive || content.length === 0) return content
  const properties = linkProperties(node.element, href, drawing.context)
  if (properties && drawing.isFormula) properties.ariaLabel = drawnCharacters(node.element)
  return properties ? [drawn(element('a', properties, content.map(toElement)))] : content
}

/** In a page, a `<title>` is an element's tooltip and accessible name. */
export function withTitle(items: Drawn[], source: Element): Drawn[] {
  const title = childElements(source).find(({tagName}) => tagName === 'title')
  if (!title || items.length === 0) return items
  return [group({}, [drawn(textElement('title', {}, textContent(title))), ...items])]
}
