// The arguments of `rgb()`, `oklch()`, `color()` and their kin.

import type {AbsoluteColor, Channel, ColorSpace} from '../../model/color.js'
import {type ComponentValue, isDelimiter, keywordOf} from '../../syntax/component-values.js'
import {ALPHA, ANGLE, clamp, NUMBER, PERCENTAGE} from '../numeric.js'
import type {ValueStream} from '../stream.js'
import {normalizeHue} from './interpolation.js'
import {convertColor} from './spaces.js'

/** Reads the rest of `input`. With an `origin`, it is a relative colour. */
export function readChannels(
  input: ValueStream,
  space: ColorSpace,
  origin: AbsoluteColor | undefined
): AbsoluteColor | undefined {
  const values = origin
    ? input.over(replaceKeywords(input.rest(), channelKeywords(origin, space)))
    : input
  const channels: (number | undefined)[] = []
  for (const channel of space.channels) {
    const value = values.acceptKeyword('none') ? 'none' : readChannel(values, channel)
    if (value === undefined) return undefined
    channels.push(value === 'none' ? undefined : value)
  }

  let alpha = origin ? origin.alpha : 1
  if (values.acceptDelimiter('/')) {
    alpha = values.read(ALPHA)
    if (alpha === undefined && !values.acceptKeyword('none')) return undefined
  }
  return values.isAtEnd ? {space, channels, alpha} : undefined
}

/** The comma-separated form of `rgb()` and `hsl()`. */
export function readLegacyChannels(
  input: ValueStream,
  space: ColorSpace
): AbsoluteColor | undefined {
  const values = input.rest()
  const operands = values.filter((_, index) => index % 2 === 0)
  const hasCommas = values.every((value, index) => index % 2 === 0 || isDelimiter(value, ','))
  if (!hasCommas || (values.length !== 5 && values.length !== 7)) return undefined
  if (operands.some((operand) => keywordOf(operand) === 'none')) return undefined

  const channelValues = operands.slice(0, 3)
  const [first, second, third] = channelValues.map(
    (value) => input.over([value]).read(PERCENTAGE) !== undefined
  )
  const isConsistent = space.mode === 'rgb' ? first === second && second === third : second && third
  const color = isConsistent ? readChannels(input.over(channelValues), space, undefined) : undefined
  const alpha = operands.length === 3 ? 1 : input.over(operands.slice(3)).read(ALPHA)
  return color && alpha !== undefined ? {...color, alpha} : undefined
}

function readChannel(
  input: ValueStream,
  {full, scale, minimum, maximum}: Channel
): number | undefined {
  if (full === undefined) {
    const hue = input.read(NUMBER) ?? input.read(ANGLE)
    return hue === undefined ? undefined : normalizeHue(hue)
  }
  const percent = input.read(PERCENTAGE)
  const value = percent === undefined ? input.read(NUMBER) : (percent * full) / 100
  return value === undefined ? undefined : clamp(value, minimum, maximum) / scale
}

function channelKeywords(origin: AbsoluteColor, space: ColorSpace): Map<string, number> {
  const {channels, alpha} = convertColor(origin, space)
  const numbers = new Map([['alpha', alpha ?? 0]])
  for (const [index, {name, scale}] of space.channels.entries()) {
    numbers.set(name, (channels[index] ?? 0) * scale)
  }
  return numbers
}

function replaceKeywords(
  values: readonly ComponentValue[],
  numbers: ReadonlyMap<string, number>
): ComponentValue[] {
  return values.map((value) => {
    if ('children' in value) return {...value, children: replaceKeywords(value.children, numbers)}
    const number = numbers.get(keywordOf(value) ?? '')
    if (number === undefined) return value
    const {start, end} = value
    return {type: 'numeric', value: number, unit: '', isInteger: false, start, end}
  })
}
