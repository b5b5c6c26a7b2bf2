// Makes the library's SVG, which is meant for a browser, a part of the document.
import type {Element} from 'hast'
import type {Rectangle} from '../../base/geometry.js'
import {element, textElement} from '../../markup/elements.js'
import {childElements, descendantElements} from '../../markup/tree.js'
import type {InheritedFont} from '../../replaced/callback.js'
import type {VectorImage} from '../../replaced/content.js'
import {svgFile} from '../../replaced/images.js'
import {parseComponentValues} from '../../style/syntax/component-values.js'
import {sizeOf} from '../fit.js'
import type {DiagramColors} from './colors.js'
import {areaOf, fitText} from './fit-text.js'
import {repair} from './repairs.js'
import {withoutStandIns} from './syntax/labels.js'

interface Look {
  readonly font: InheritedFont
  readonly colors: DiagramColors
  readonly title: string | undefined
}

const TITLE = {size: 16, weight: 600, room: 32}

/** They follow the library's own. Its faintest text, such as a member's `+`, could not be read. */
const OWN_RULES = `
text { font-family: inherit }
svg { --_text: currentColor; --_text-faint: var(--muted) }`

export function finishPicture(image: VectorImage, {font, colors, title}: Look): VectorImage {
  const {svg} = image
  for (const {tagName, children} of descendantElements(svg)) {
    for (const child of children) {
      if (child.type !== 'text') continue
      child.value = tagName === 'style' ? withoutImports(child.value) : withoutStandIns(child.value)
    }
  }
  svg.children.push(textElement('style', {}, OWN_RULES))
  fitText(svg, font)
  const area = repair(svg, {x: 0, y: 0, ...sizeOf(image)}, font)
  if (colors.bg === 'transparent') interruptLines(svg, area)
  const {x, y, width, height} = title ? addTitle(svg, area, title, font) : area
  Object.assign(svg.properties, {width, height, viewBox: [x, y, width, height].join(' ')})
  return svgFile(svg)
}

/** The library imports web fonts. */
function withoutImports(css: string): string {
  const values = parseComponentValues(css)
  const firstBlock = values.findIndex(({type}) => type === 'block')
  const before = values.slice(0, firstBlock)
  return css.slice(before.findLast((value) => 'value' in value && value.value === ';')?.end)
}

/** A label hides its line with the background's colour. Without one, the line needs a gap. */
function interruptLines(svg: Element, area: Rectangle): void {
  const elements = [...descendantElements(svg)]
  const labels = elements.filter(
    ({tagName, properties}) => tagName === 'rect' && properties.fill === 'var(--bg)'
  )
  if (labels.length === 0) return
  const outlines = [area, ...labels.map(areaOf)].map(
    ({x, y, width, height}) => `M${x} ${y}h${width}v${height}h${-width}z`
  )
  for (const line of childElements(svg).filter(({tagName}) => tagName === 'polyline')) {
    line.properties.clipPath = 'url(#label-gaps)'
  }
  const gaps = element('path', {d: outlines.join(''), clipRule: 'evenodd'})
  svg.children.push(element('clipPath', {id: 'label-gaps'}, [gaps]))
}

/** Gives the area of the picture with its title. */
function addTitle(svg: Element, area: Rectangle, title: string, font: InheritedFont): Rectangle {
  const width = Math.max(area.width, font.measure(title, TITLE))
  const y = area.y - TITLE.room
  const place = {x: area.x + area.width / 2, y: y + TITLE.size, textAnchor: 'middle'}
  const style = {fontSize: TITLE.size, fontWeight: TITLE.weight, fill: 'currentColor'}
  svg.children.unshift(textElement('text', {...place, ...style}, title))
  return {x: area.x + (area.width - width) / 2, y, width, height: area.height + TITLE.room}
}
