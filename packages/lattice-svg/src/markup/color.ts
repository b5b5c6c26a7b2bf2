import type {Element} from 'hast'
import type {Color, PaintStyle, Rgba, TextColor} from '../style/model/paint.js'
import {element, type Properties} from './elements.js'

export {isSameColor} from '../style/model/paint.js'

interface PageColor {
  readonly pageColor: string
}

export function usedColor(color: Color | TextColor, currentColor: TextColor): TextColor {
  return color === 'currentcolor' ? currentColor : color
}

/** What glyphs are filled with. */
export function textFillOf({textFillColor, color}: PaintStyle): TextColor {
  return usedColor(textFillColor, color)
}

export function alphaOf(color: TextColor): number {
  return color === 'page' ? 1 : color.alpha
}

/** The colour without its alpha. */
export function colorValue(color: TextColor, context: PageColor): string {
  return color === 'page' ? context.pageColor : toHex(color)
}

export function opacityValue(opacity: number): number {
  return Math.round(opacity * 1000) / 1000
}

export function fillWith(color: TextColor, context: PageColor): Properties {
  const fill = colorValue(color, context)
  const alpha = alphaOf(color)
  return alpha < 1 ? {fill, fillOpacity: opacityValue(alpha)} : {fill}
}

export function strokeWith(color: TextColor, context: PageColor): Properties {
  const stroke = colorValue(color, context)
  const alpha = alphaOf(color)
  return alpha < 1 ? {stroke, strokeOpacity: opacityValue(alpha)} : {stroke}
}

export function stopElement(offset: number, stopColor: string, alpha: number): Element {
  return element('stop', {
    offset,
    stopColor,
    ...(alpha < 1 ? {stopOpacity: opacityValue(alpha)} : {})
  })
}

export function toHex({red, green, blue}: Rgba): string {
  const value = (1 << 24) | (toByte(red) << 16) | (toByte(green) << 8) | toByte(blue)
  return `#${value.toString(16).slice(1)}`
}

export function toByte(channel: number): number {
  return Math.round(Math.min(Math.max(channel, 0), 1) * 255)
}
