import type {Element} from 'hast'
import type {NaturalDimensions} from '../../markup/raster.js'
import {attributesOf} from '../../markup/tree.js'
import {INITIAL_FONT_SIZE, parseLength, parseViewBox} from './values.js'

/** https://svgwg.org/svg2-draft/coords.html#SizingSVGInCSS */
export function naturalDimensionsOf(svg: Element): NaturalDimensions {
  const attributes = attributesOf(svg)
  const width = absoluteLength(attributes.get('width'))
  const height = absoluteLength(attributes.get('height'))
  if (width && height) return {width, height, ratio: width / height}

  const viewBox = parseViewBox(attributes.get('viewBox'))
  return {width, height, ratio: viewBox && viewBox.width / viewBox.height}
}

function absoluteLength(value: string | undefined): number | undefined {
  const length = parseLength(value, {fontSize: INITIAL_FONT_SIZE})
  return length === undefined || length < 0 ? undefined : length
}
