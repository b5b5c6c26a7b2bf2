// Colour ramps as SVG's gradient elements.

import {colorValue, opacityValue, stopElement} from '../../markup/color.js'
import type {Definition} from '../../markup/definitions.js'
import {element, type Properties} from '../../markup/elements.js'
import type {Rgba} from '../../style/model/paint.js'
import type {PaintContext} from '../context.js'
import type {ColorRamp} from './color-ramp.js'
import {lengthOf, startOf} from './ramp-parts.js'

export interface Ramp {
  readonly stops: ColorRamp
  /** The stops give only the opacity of the page's text colour, which is not known here. */
  readonly isPageColor: boolean
}

export function fillFromRamp(color: Rgba, ramp: Ramp, context: PaintContext): Properties {
  const fill = colorValue(ramp.isPageColor ? 'page' : color, context)
  return color.alpha < 1 ? {fill, fillOpacity: opacityValue(color.alpha)} : {fill}
}

/** The ramp is stretched from 0 to 1. `geometry` is in the user space of the shape that it fills. */
export function defineGradient(
  tagName: 'linearGradient' | 'radialGradient',
  geometry: Properties,
  ramp: Ramp,
  context: PaintContext
): Definition {
  const start = startOf(ramp.stops)
  const length = lengthOf(ramp.stops)
  const stops = ramp.stops.map(({offset, color}) => {
    const share = Math.round(((offset - start) / length) * 1e5) / 1e5
    return stopElement(share, colorValue(ramp.isPageColor ? 'page' : color, context), color.alpha)
  })
  const properties = {gradientUnits: 'userSpaceOnUse', ...geometry}
  return context.definitions.intern(element(tagName, properties, stops))
}
