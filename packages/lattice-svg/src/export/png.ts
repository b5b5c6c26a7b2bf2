import type {Element} from 'hast'
import {toSvgString} from './svg.js'

export interface PngOptions {
  /** Pixels of the image for each pixel of the figure. */
  readonly scale?: number | undefined
}

export async function toPng(svg: Element, {scale = 1}: PngOptions = {}): Promise<Uint8Array> {
  const {default: sharp} = await import('sharp')
  const width = Math.max(1, Math.round(Number(svg.properties.width) * scale))
  const height = Math.max(1, Math.round(Number(svg.properties.height) * scale))
  const source = toSvgString({...svg, properties: {...svg.properties, width, height}})
  return sharp(Buffer.from(source), {unlimited: true}).png().toBuffer()
}
