import {type ImageMeta, imageMeta} from 'image-meta'
import {looksLikeRaster} from '../resources/file-kinds.js'
import type {RasterImage} from './content.js'

const MEDIA_TYPES: ReadonlyMap<string | undefined, string> = new Map([
  ['png', 'image/png'],
  ['jpg', 'image/jpeg'],
  ['gif', 'image/gif'],
  ['webp', 'image/webp'],
  ['avif', 'image/avif']
])

const JPEG_MARKER = 0xff
const JPEG_METADATA = 0xe1
const JPEG_START_OF_SCAN = 0xda

/** Recognises an image by its header, or gives `undefined`. */
export function readRasterImage(bytes: Uint8Array): RasterImage | undefined {
  const header = looksLikeRaster(bytes) ? readHeader(bytes) : undefined
  const mediaType = MEDIA_TYPES.get(header?.type)
  if (!header || !mediaType || !(header.width > 0 && header.height > 0)) return undefined

  const {orientation = 1} = header
  const isTurned = orientation >= 5 && orientation <= 8
  const width = isTurned ? header.height : header.width
  const height = isTurned ? header.width : header.height
  const natural = {width, height, ratio: width / height}
  if (orientation < 2 || orientation > 8) return {kind: 'raster', natural, mediaType, bytes}
  // Browsers obey the orientation inside an SVG and other viewers do not, so none may see it.
  return {kind: 'raster', natural, mediaType, bytes: withoutExif(bytes), orientation}
}

function readHeader(bytes: Uint8Array): ImageMeta | undefined {
  try {
    return imageMeta(bytes)
  } catch {
    return undefined
  }
}

function withoutExif(jpeg: Uint8Array): Uint8Array {
  const result = new Uint8Array(jpeg.length)
  let length = 0
  const keep = (part: Uint8Array): void => {
    result.set(part, length)
    length += part.length
  }

  let offset = 2
  keep(jpeg.subarray(0, offset))
  while (jpeg[offset] === JPEG_MARKER && jpeg[offset + 1] !== JPEG_START_OF_SCAN) {
    const isFillByte = jpeg[offset + 1] === JPEG_MARKER
    const size = isFillByte ? 1 : 2 + (jpeg[offset + 2] ?? 0) * 256 + (jpeg[offset + 3] ?? 0)
    if (jpeg[offset + 1] !== JPEG_METADATA) keep(jpeg.subarray(offset, offset + size))
    offset += size
  }
  keep(jpeg.subarray(offset))
  return result.subarray(0, length)
}
