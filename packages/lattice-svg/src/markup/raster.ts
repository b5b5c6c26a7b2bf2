import type {Element} from 'hast'
import {getOrCreate} from '../base/collections.js'
import type {Matrix, Rectangle} from '../base/geometry.js'
import {IDENTITY, multiply, scaling} from '../base/matrix.js'
import {encodeDataUrl} from '../resources/data-url.js'
import type {MarkupContext} from './context.js'
import {fingerprint} from './digest.js'
import {element, transformValue} from './elements.js'

/** https://drafts.csswg.org/css-images-3/#natural-dimensions, in pixels. */
export interface NaturalDimensions {
  readonly width: number | undefined
  readonly height: number | undefined
  readonly ratio: number | undefined
}

export interface RasterImage {
  readonly kind: 'raster'
  readonly natural: NaturalDimensions
  readonly mediaType: string
  readonly bytes: Uint8Array
  /** The EXIF orientation, 1 to 8, which drawing applies. It has been removed from `bytes`. */
  readonly orientation?: number
}

/** How each EXIF orientation maps the unit square of the stored pixels to that of the picture. */
const ORIENTATIONS: Readonly<Record<number, Matrix>> = {
  2: [-1, 0, 0, 1, 1, 0],
  3: [-1, 0, 0, -1, 1, 1],
  4: [1, 0, 0, -1, 0, 1],
  5: [0, 1, 1, 0, 0, 0],
  6: [0, 1, -1, 0, 1, 0],
  7: [0, -1, -1, 0, 1, 1],
  8: [0, -1, 1, 0, 0, 1]
}

const encodedImages = new WeakMap<RasterImage, {readonly url: string; readonly key: string}>()

/** Stretches an image over an area. Its bytes are embedded once, however often it is drawn. */
export function rasterElement(
  image: RasterImage,
  area: Rectangle,
  context: MarkupContext
): Element {
  const {orientation = 1, natural} = image
  const width = (orientation >= 5 ? natural.height : natural.width) ?? 1
  const height = (orientation >= 5 ? natural.width : natural.height) ?? 1
  const {url, key} = getOrCreate(encodedImages, image, encode)
  const definition = context.definitions.define(key, () =>
    element('image', {width, height, preserveAspectRatio: 'none', [context.hrefProperty]: url})
  )

  const toUnitSquare = multiply(
    ORIENTATIONS[orientation] ?? IDENTITY,
    scaling(1 / width, 1 / height)
  )
  const matrix = multiply([area.width, 0, 0, area.height, area.x, area.y], toUnitSquare)
  return context.definitions.use(definition, {transform: transformValue(matrix)})
}

function encode(image: RasterImage): {readonly url: string; readonly key: string} {
  const url = encodeDataUrl(image.mediaType, image.bytes)
  return {url, key: `image ${url.length} ${fingerprint(url)}`}
}
