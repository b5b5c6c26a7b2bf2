// The gradients of colour glyphs, in the terms of SVG 1.1.

import type {Element} from 'hast'
import {isIdentity} from '../../base/matrix.js'
import {between} from '../../base/vectors.js'
import type {
  Circle,
  GlyphColor,
  GlyphStop,
  LinearFill,
  RadialFill,
  SweepFill
} from '../../text/color/color-paint.js'
import {opacityValue, stopElement} from '../color.js'
import {element, type Properties, round, transformValue} from '../elements.js'

export interface Wedge extends GlyphColor {
  /** In the gradient's coordinates. */
  readonly path: string
}

/** A stop cannot inherit the colour of the text that uses it. */
const FOREGROUND = '#000000'
const WEDGES = 180
const REACH = 30_000

export function gradientElement(fill: LinearFill | RadialFill): Element {
  // SVG's stops lie between 0 and 1, so the geometry moves to the first stop and the last.
  const first = fill.stops[0]?.offset ?? 0
  const span = (fill.stops.at(-1)?.offset ?? 0) - first || 1e-4
  const stops = fill.stops.map((stop) => ({...stop, offset: (stop.offset - first) / span}))
  const shared: Properties = {
    gradientUnits: 'userSpaceOnUse',
    ...(isIdentity(fill.matrix) ? {} : {gradientTransform: transformValue(fill.matrix)}),
    ...(fill.spread === 'pad' ? {} : {spreadMethod: fill.spread})
  }
  if (fill.type === 'radial') {
    const circleAt = (share: number): Circle => ({
      ...between(fill.from, fill.to, share),
      radius: mix(fill.from.radius, fill.to.radius, share)
    })
    return radialGradient(circleAt(first), circleAt(first + span), stops, shared)
  }
  const from = between(fill.from, fill.to, first)
  const to = between(fill.from, fill.to, first + span)
  const line = {x1: round(from.x), y1: round(from.y), x2: round(to.x), y2: round(to.y)}
  return element('linearGradient', {...shared, ...line}, stops.map(glyphStop))
}

/** SVG 1.1 starts from a point, which is the tip of the cone that the two circles lie on. */
function radialGradient(from: Circle, to: Circle, stops: GlyphStop[], shared: Properties): Element {
  if (from.radius > to.radius) {
    const reversed = stops.map((stop) => ({...stop, offset: 1 - stop.offset})).reverse()
    return radialGradient(to, from, reversed, shared)
  }
  const tip = between(from, to, from.radius / (from.radius - to.radius) || 0)
  const focus = Number.isFinite(tip.x + tip.y) ? tip : from
  const start = from.radius / to.radius || 0
  const circle = {cx: round(to.x), cy: round(to.y), r: round(Math.max(0, to.radius))}
  return element(
    'radialGradient',
    {...shared, ...circle, fx: round(focus.x), fy: round(focus.y)},
    stops.map((stop) => glyphStop({...stop, offset: mix(start, 1, stop.offset)}))
  )
}

function glyphStop({offset, hex = FOREGROUND, alpha}: GlyphStop): Element {
  return stopElement(opacityValue(Math.min(Math.max(offset, 0), 1)), hex, alpha)
}

/** SVG has no sweep, so it is a fan of flat colours. Opaque ones overlap, which hides the seams. */
export function sweepWedges(fill: SweepFill): Wedge[] {
  const {center, from, to} = fill
  const step = (2 * Math.PI) / WEDGES
  const corner = (angle: number): string =>
    `${Math.round(REACH * Math.cos(angle) + center.x)} ${Math.round(REACH * Math.sin(angle) + center.y)}`
  return Array.from({length: WEDGES}, (_, index) => {
    const color = colorAt(fill, ((index + 0.5) * step - from) / (to - from || 1e-6))
    const end = Math.min(index + (color.alpha === 1 ? 20 : 1), WEDGES)
    const path = `M${round(center.x)} ${round(center.y)}L${corner(index * step)} ${corner(end * step)}Z`
    return {...color, path}
  })
}

function colorAt({stops, spread}: SweepFill, position: number): GlyphColor {
  const first = stops[0]?.offset ?? 0
  const span = (stops.at(-1)?.offset ?? 0) - first
  let offset = position
  if (spread !== 'pad' && span > 0) {
    const turns = Math.floor((position - first) / span)
    const share = (position - first) / span - turns
    offset = first + span * (spread === 'reflect' && turns % 2 !== 0 ? 1 - share : share)
  }
  const after = stops.find((stop) => stop.offset > offset)
  const before = stops.findLast((stop) => stop.offset <= offset)
  if (!before || !after) return before ?? after ?? {hex: FOREGROUND, alpha: 0}
  const share = (offset - before.offset) / (after.offset - before.offset)
  const channelOf = ({hex = FOREGROUND}: GlyphColor, at: number): number =>
    Number.parseInt(hex.slice(at, at + 2), 16)
  const digits = [1, 3, 5].map((at) => {
    const channel = Math.round(mix(channelOf(before, at), channelOf(after, at), share))
    return channel.toString(16).padStart(2, '0')
  })
  return {hex: `#${digits.join('')}`, alpha: mix(before.alpha, after.alpha, share)}
}

function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share
}
