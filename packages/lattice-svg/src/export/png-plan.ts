// What is settled, and what is refused, before the rasteriser starts.

import type {Element} from 'hast'
import type {Size} from '../base/geometry.js'
import {LimitError, type Limits} from '../base/limits.js'
import {scaling} from '../base/matrix.js'
import {element} from '../markup/elements.js'
import {childElements} from '../markup/tree.js'
import {transformBounds} from '../paint/bounds.js'
import {Insets} from './insets.js'
import {Picture} from './picture.js'
import {RasterWork} from './raster-work.js'
import {StripCutter, TILE_SIZE} from './strips.js'
import {filterMargin} from './tiles.js'

export interface PngPlan {
  /** With an image, still empty, in the place of each inset. */
  readonly figure: Element
  readonly insets: Insets
  /** How far the filters that remain look around a pixel. */
  readonly margin: number
  /** The estimated work of all strips. */
  readonly steps: number
}

/** A smaller strip is allowed as much work as one of this many pixels. */
export const LEAST_PIXELS = 500_000

/** The rasteriser keeps each image that it has decoded. */
export function checkImages(svg: Element, limits: Limits): void {
  const pixels = childElements(svg)
    .filter(({tagName}) => tagName === 'defs')
    .flatMap(childElements)
    .filter(({tagName}) => tagName === 'image')
    .reduce((sum, {properties: {width, height}}) => sum + Number(width) * Number(height), 0)
  if (pixels > limits.pixels)
    throw new LimitError('The sum of the figure’s images', 'pixels', limits)
}

/** Throws if any strip of the image is too much work. */
export function planPng(
  svg: Element,
  {width, height}: Size,
  scale: number,
  limits: Limits
): PngPlan {
  const picture = new Picture(svg)
  const state = {toPage: scaling(scale), paint: {}}
  const stripHeight = Math.min(height, TILE_SIZE)
  const insets = new Insets(
    picture,
    Math.max(Math.min(width, TILE_SIZE) * stripHeight, LEAST_PIXELS) / 2
  )
  const marked = insets.mark(svg, state)
  const figure = insets.byImage.size > 0 ? withoutUnusedDefinitions(marked, picture) : svg
  const margin = filterMargin(figure, scale)

  const allowed = limits.rasterWork * Math.max(width * stripHeight, LEAST_PIXELS)
  const pixels = (width + 2 * margin) * (stripHeight + 2 * margin)
  const cutter = height > TILE_SIZE ? new StripCutter(figure) : undefined
  let steps = 0
  for (let top = 0; top < height; top += TILE_SIZE) {
    const strip = {
      left: -margin,
      top: top - margin,
      right: width + margin,
      bottom: top + TILE_SIZE + margin
    }
    const content = cutter?.cut(transformBounds(strip, scaling(1 / scale))) ?? childElements(figure)
    const work = new RasterWork(picture, insets.byImage, allowed, limits)
    work.add(content, state, pixels)
    steps += work.spent
  }
  return {figure, insets, margin, steps}
}

function withoutUnusedDefinitions(figure: Element, picture: Picture): Element {
  const content = childElements(figure).filter(({tagName}) => tagName !== 'defs')
  const definitions = element('defs', {}, picture.definitionsFor(element('g', {}, content)))
  return {...figure, children: [definitions, ...content]}
}
