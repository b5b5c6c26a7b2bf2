import type {Element, ElementContent} from 'hast'
import type {Size} from '../base/geometry.js'
import {element} from '../paint/markup.js'
import {StripCutter} from './strips.js'
import {toSvgString} from './svg.js'
import {withNativeImages} from './transcode.js'

export interface PngOptions {
  /** The image's pixels for each pixel of the figure. */
  readonly scale?: number | undefined
  /** The most pixels that the image may have in all. */
  readonly maxPixels?: number | undefined
}

const DEFAULT_MAX_PIXELS = 250_000_000
/** The rasteriser's own limit. */
const MAX_WIDTH = 32_767
/** The height of the rasteriser's tiles. */
const STRIP_HEIGHT = 2000

/** Rasterises a painted figure. What the figure does not paint stays transparent. */
export async function toPng(svg: Element, options: PngOptions = {}): Promise<Uint8Array> {
  const {scale = 1, maxPixels = DEFAULT_MAX_PIXELS} = options
  const size = imageSize(svg, scale, maxPixels)
  const {default: sharp} = await import('sharp')
  try {
    const figure = await withNativeImages(withoutInvisibleText(svg), (bytes) =>
      sharp(bytes, {failOn: 'none'})
    )
    const strips = cutStrips(figure, size, scale)
    // The size is checked, and `unlimited` admits embedded images of over 10 MB.
    const input = {unlimited: true, limitInputPixels: false}
    const image =
      strips.length > 1 ? sharp(strips, {...input, join: {across: 1}}) : sharp(strips[0], input)
    return await image
      .extract({left: 0, top: 0, ...size})
      .png()
      .toBuffer()
  } catch (cause) {
    throw new Error(`Cannot make a PNG: ${cause instanceof Error ? cause.message : cause}`, {cause})
  }
}

function imageSize({properties}: Element, scale: number, maxPixels: number): Size {
  if (!(Number.isFinite(scale) && scale > 0)) {
    throw new RangeError(`The \`scale\` of a PNG must be a number above 0, not \`${scale}\``)
  }
  const width = Math.max(1, Math.round(Number(properties.width) * scale))
  const height = Math.max(1, Math.round(Number(properties.height) * scale))
  if (width <= MAX_WIDTH && width * height <= maxPixels) return {width, height}
  const limit = width > MAX_WIDTH ? `a width of ${MAX_WIDTH}` : `${maxPixels} in all`
  throw new RangeError(
    `Cannot make a PNG of ${width} × ${height} pixels, as the limit is ${limit}: lower the scale, or write SVG`
  )
}

function cutStrips(svg: Element, {width, height}: Size, scale: number): Buffer[] {
  const cutter = height > STRIP_HEIGHT ? new StripCutter(svg) : undefined
  const stripHeight = Math.min(height, STRIP_HEIGHT)
  return Array.from({length: Math.ceil(height / stripHeight)}, (_, index) => {
    const top = (index * stripHeight) / scale
    const bottom = top + stripHeight / scale
    const viewBox = `0 ${top} ${width / scale} ${stripHeight / scale}`
    const children = cutter?.cut({top, bottom}) ?? svg.children
    return Buffer.from(toSvgString(element('svg', {width, height: stripHeight, viewBox}, children)))
  })
}

/** The rasteriser would look for fonts and lay the text out, only to draw nothing. */
function withoutInvisibleText(parent: Element): Element {
  const children = parent.children.flatMap((child): ElementContent | [] => {
    if (child.type !== 'element') return child
    const {fillOpacity, fontFamily} = child.properties
    if (Number(fillOpacity) === 0 && (fontFamily || child.tagName === 'text')) return []
    return child.children.length > 0 ? withoutInvisibleText(child) : child
  })
  return {...parent, children}
}
