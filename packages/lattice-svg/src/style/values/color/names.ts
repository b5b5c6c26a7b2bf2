import culori from 'culori/require'
import type {AbsoluteColor} from '../../model/color.js'
import {SRGB} from './spaces.js'

/** As in Chromium's light scheme. */
const SYSTEM_COLORS = {
  canvas: 0xffffff,
  canvastext: 0x000000,
  linktext: 0x0000ee,
  visitedtext: 0x551a8b,
  activetext: 0xff0000,
  buttonface: 0xefefef,
  buttontext: 0x000000,
  buttonborder: 0x000000,
  field: 0xffffff,
  fieldtext: 0x000000,
  graytext: 0x808080,
  mark: 0xffff00,
  marktext: 0x000000,
  highlight: 0x1967d2,
  highlighttext: 0xffffff,
  selecteditem: 0x1967d2,
  selecteditemtext: 0xffffff,
  accentcolor: 0x0075ff,
  accentcolortext: 0xffffff
}

const NAMED_COLORS: ReadonlyMap<string, number> = new Map(
  Object.entries({...culori.colorsNamed, ...SYSTEM_COLORS})
)

export function namedColor(name: string): AbsoluteColor | undefined {
  if (name === 'transparent') return {space: SRGB, channels: [0, 0, 0], alpha: 0}
  const bits = NAMED_COLORS.get(name)
  if (bits === undefined) return undefined
  return {
    space: SRGB,
    channels: [16, 8, 0].map((shift) => ((bits >> shift) & 0xff) / 255),
    alpha: 1
  }
}

export function hexColor(digits: string): AbsoluteColor | undefined {
  const color = culori.parseHex(`#${digits}`)
  return color && {space: SRGB, channels: [color.r, color.g, color.b], alpha: color.alpha ?? 1}
}
