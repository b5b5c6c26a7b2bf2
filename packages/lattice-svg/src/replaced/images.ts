import type {Element} from 'hast'
import type {ResourceLoader} from '../resources/loader.js'
import type {RasterImage, VectorImage} from './content.js'
import {readRasterImage} from './raster.js'
import {descendantElements} from './svg/attributes.js'
import {naturalDimensionsOf} from './svg/natural-dimensions.js'
import {looksLikeXml, parseSvgFile} from './svg/parse-file.js'

export type ImageResult =
  | {readonly image: RasterImage | VectorImage}
  /** Why there is no image, as a clause that can follow "Cannot load X: ". */
  | {readonly failure: string}

/** The images of one document, each read once. */
export class ImageStore {
  readonly #loader: ResourceLoader
  readonly #results = new Map<string, ImageResult>()

  constructor(loader: ResourceLoader) {
    this.#loader = loader
  }

  load(reference: string): ImageResult {
    let result = this.#results.get(reference)
    if (!result) {
      const loaded = this.#loader.load(reference)
      result = 'bytes' in loaded ? readImage(loaded.bytes) : loaded
      this.#results.set(reference, result)
    }
    return result
  }
}

/** Recognises an image by its content, whatever its name or media type claims. */
export function readImage(bytes: Uint8Array): ImageResult {
  if (bytes.length === 0) return {failure: 'it is empty'}
  if (looksLikeXml(bytes)) {
    const parsed = parseSvgFile(bytes)
    return 'svg' in parsed ? {image: svgFile(parsed.svg)} : parsed
  }
  const image = readRasterImage(bytes)
  return image ? {image} : {failure: 'it is not a readable PNG, JPEG, GIF, WebP, AVIF or SVG image'}
}

export function inlineSvg(
  element: Element,
  findById: (id: string) => Element | undefined
): VectorImage {
  const natural = naturalDimensionsOf(element)
  return {kind: 'vector', natural, svg: element, isInline: true, findById}
}

function svgFile(svg: Element): VectorImage {
  const elementsById = new Map<string, Element>()
  for (const element of descendantElements(svg)) {
    const {id} = element.properties
    if (typeof id === 'string' && !elementsById.has(id)) elementsById.set(id, element)
  }
  const findById = (id: string): Element | undefined => elementsById.get(id)
  return {kind: 'vector', natural: naturalDimensionsOf(svg), svg, isInline: false, findById}
}
