import type {Element, ElementContent} from 'hast'
import type {Sharp} from 'sharp'
import type {Rectangle, Size} from '../base/geometry.js'
import {LimitError, type LimitOptions, type Limits, resolveLimits} from '../base/limits.js'
import {checkOptions, countOf, isPositive, LIMITS, type OptionRules} from '../base/option-rules.js'
import {element} from '../markup/elements.js'
import {boundsOfRectangle} from '../paint/bounds.js'
import {checkImages, planPng} from './png-plan.js'
import {StripCutter, TILE_SIZE} from './strips.js'
import {toSvgString} from './svg.js'
import {drawInTiles} from './tiles.js'
import {decoderOptions, withNativeImages} from './transcode.js'

export interface PngOptions {
  /** The image's pixels for each pixel of the figure. */
  readonly scale?: number | undefined
  /** The most pixels that the image may have in all, in place of `limits.pixels`. */
  readonly maxPixels?: number | undefined
  readonly limits?: LimitOptions | undefined
}

export const PNG_RULES: OptionRules<PngOptions> = {
  scale: {expected: 'a number above 0', accepts: isPositive},
  maxPixels: countOf('pixels'),
  limits: LIMITS
}

/** The rasteriser's own limit. A wider image is put together from tiles. */
const MAX_WIDTH = 32_767
/** The size is checked already, and `unlimited` admits embedded images of over 10 MB. */
const INPUT = {unlimited: true, limitInputPixels: false}

interface Source {
  readonly sharp: typeof import('sharp').default
  readonly size: Size
  /** An SVG file of a part of the image. */
  cut(area: Rectangle): Buffer
}

/** Rasterises a painted figure. What the figure does not paint stays transparent. */
export async function toPng(svg: Element, options: PngOptions = {}): Promise<Uint8Array> {
  if (svg?.tagName !== 'svg')
    throw new TypeError('`toPng` takes a figure, as a hast `<svg>` element')
  checkOptions('`toPng`', options, PNG_RULES)
  const {scale = 1, maxPixels} = options
  const limits = resolveLimits(options.limits)
  const size = imageSize(svg, scale, {...limits, pixels: maxPixels ?? limits.pixels})
  checkImages(svg, limits)
  const {default: sharp} = await import('sharp')
  const native = await withNativeImages(withoutInvisibleText(svg), (bytes) =>
    sharp(bytes, decoderOptions(limits))
  )
  const {figure, insets, margin} = planPng(native, size, scale, limits)
  try {
    await insets.fill((part) =>
      sharp(Buffer.from(toSvgString(part)), INPUT)
        .png({compressionLevel: 1})
        .toBuffer()
    )
    const source = {sharp, size, cut: cutterFor(figure, size, scale)}
    const isTiled = margin > 0 || size.width > MAX_WIDTH
    const image = isTiled ? await fromTiles(source, margin) : fromStrips(source)
    return await image.png().toBuffer()
  } catch (cause) {
    throw new Error(`Cannot make a PNG: ${cause instanceof Error ? cause.message : cause}`, {cause})
  }
}

function imageSize({properties}: Element, scale: number, limits: Limits): Size {
  const width = Math.max(1, Math.round(Number(properties.width) * scale))
  const height = Math.max(1, Math.round(Number(properties.height) * scale))
  const subject = `A PNG of ${width} × ${height} pixels`
  if (width * height > limits.pixels) throw new LimitError(subject, 'pixels', limits)
  if (Math.max(width, height) > limits.pngSide) throw new LimitError(subject, 'pngSide', limits)
  return {width, height}
}

function cutterFor(svg: Element, size: Size, scale: number): Source['cut'] {
  const cutter = size.height > TILE_SIZE ? new StripCutter(svg) : undefined
  return ({x, y, width, height}: Rectangle): Buffer => {
    const area = {x: x / scale, y: y / scale, width: width / scale, height: height / scale}
    const viewBox = `${area.x} ${area.y} ${area.width} ${area.height}`
    const children = cutter?.cut(boundsOfRectangle(area)) ?? svg.children
    return Buffer.from(toSvgString(element('svg', {width, height, viewBox}, children)))
  }
}

function fromStrips({sharp, size, cut}: Source): Sharp {
  const height = Math.min(size.height, TILE_SIZE)
  const strips = Array.from({length: Math.ceil(size.height / height)}, (_, index) =>
    cut({x: 0, y: index * height, width: size.width, height})
  )
  const image =
    strips.length > 1 ? sharp(strips, {...INPUT, join: {across: 1}}) : sharp(strips[0], INPUT)
  return image.extract({left: 0, top: 0, ...size})
}

async function fromTiles({sharp, size, cut}: Source, margin: number): Promise<Sharp> {
  const pixels = await drawInTiles(size, margin, ({x, y, width, height}) => {
    const padded = {
      x: x - margin,
      y: y - margin,
      width: width + 2 * margin,
      height: height + 2 * margin
    }
    const tile = sharp(cut(padded), INPUT).extract({left: margin, top: margin, width, height})
    return tile.raw().toBuffer()
  })
  return sharp(pixels, {...INPUT, raw: {...size, channels: 4}})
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
