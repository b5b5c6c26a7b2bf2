// https://drafts.csswg.org/css-color-4/#interpolation

import type {AbsoluteColor, InterpolationMethod} from '../../model/color.js'
import {keywordOf} from '../../syntax/component-values.js'
import {grammar, keywords} from '../grammar.js'
import {convertColor, FUNCTION_SPACES, isHue, PREDEFINED_SPACES} from './spaces.js'

const HUE_METHOD = keywords('shorter', 'longer', 'increasing', 'decreasing')

export const INTERPOLATION_METHOD = grammar<InterpolationMethod>(
  '<color-interpolation-method>',
  (input) => {
    if (!input.acceptKeyword('in')) return undefined
    const name = keywordOf(input.next()) ?? ''
    const space = PREDEFINED_SPACES.get(name) ?? FUNCTION_SPACES.get(name)
    if (!space || name === 'rgb') return undefined

    const hue = space.channels.some(isHue) ? input.read(HUE_METHOD) : undefined
    if (hue && !input.acceptKeyword('hue')) return undefined
    return {space, hue: hue ?? 'shorter'}
  }
)

/** Interpolates with premultiplied alpha. A missing component takes the other colour's. */
export function interpolateColors(
  from: AbsoluteColor,
  to: AbsoluteColor,
  progress: number,
  {space, hue}: InterpolationMethod
): AbsoluteColor {
  const start = convertColor(from, space).channels
  const end = convertColor(to, space).channels
  const startWeight = (from.alpha ?? to.alpha ?? 1) * (1 - progress)
  const endWeight = (to.alpha ?? from.alpha ?? 1) * progress
  const alpha = startWeight + endWeight

  const channels = space.channels.map((channel, index) => {
    const first = start[index] ?? end[index]
    const second = end[index] ?? first
    if (first === undefined || second === undefined) return undefined
    if (isHue(channel)) return normalizeHue(first + hueDistance(first, second, hue) * progress)
    return (first * startWeight + second * endWeight) / (alpha || 1)
  })
  return {space, channels, alpha: (from.alpha ?? to.alpha) === undefined ? undefined : alpha}
}

export function normalizeHue(degrees: number): number {
  return ((degrees % 360) + 360) % 360
}

function hueDistance(from: number, to: number, method: InterpolationMethod['hue']): number {
  const distance = to - from
  const otherWayRound = distance > 0 ? distance - 360 : distance + 360
  const isDirect = {
    shorter: Math.abs(distance) <= 180,
    longer: Math.abs(distance) >= 180,
    increasing: distance >= 0,
    decreasing: distance <= 0
  }[method]
  return isDirect ? distance : otherWayRound
}
