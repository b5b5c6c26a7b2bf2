import type {Element} from 'hast'
import type {LoadResult, ResourceLoader} from '../resources/loader.js'
import type {DrawingStyles} from '../style/drawing-styles.js'
import type {RasterImage, VectorImage} from './content.js'
import {readRasterImage} from './raster.js'
import {findDamage} from './raster-damage.js'
import {descendantElements} from './svg/attributes.js'
import {naturalDimensionsOf} from './svg/natural-dimensions.js'
import {looksLikeXml, parseSvgFile} from './svg/parse-file.js'

export type ImageResult =
  /** `flaw` says, as a clause, why viewers may show the image in part or not at all. */
  | {readonly image: RasterImage | VectorImage; readonly flaw?: string}
  /** Why there is no image, as a clause that can follow "Cannot load X: ". */
  | {readonly failure: string}

export type ImageBytes = Readonly<Record<string, Uint8Array | ArrayBuffer>>

export interface ImageStoreOptions {
  /** Images by the references that stand for them. They come before files. */
  readonly given?: ImageBytes | undefined
  /** Turns an image into PNG or JPEG. */
  readonly transcode?: ((bytes: Uint8Array) => LoadResult) | undefined
}

/** Browsers show these within an SVG, but many other viewers leave a blank. */
const TRANSCODED_TYPES: ReadonlySet<string> = new Set(['image/webp', 'image/avif'])

/** The images of one document, each read once. */
export class ImageStore {
  readonly #loader: ResourceLoader
  readonly #options: ImageStoreOptions
  readonly #results = new Map<string, ImageResult>()

  constructor(loader: ResourceLoader, options: ImageStoreOptions = {}) {
    this.#loader = loader
    this.#options = options
  }

  load(reference: string): ImageResult {
    let result = this.#results.get(reference)
    if (!result) {
      const loaded = this.#givenBytes(reference) ?? this.#loader.load(reference)
      result = 'bytes' in loaded ? this.#transcoded(readImage(loaded.bytes)) : loaded
      this.#results.set(reference, result)
    }
    return result
  }

  #givenBytes(reference: string): LoadResult | undefined {
    const {given} = this.#options
    if (!given) return undefined
    const name = [reference, withoutEscapes(reference)].find((key) => Object.hasOwn(given, key))
    const bytes = name === undefined ? undefined : given[name]
    return bytes && {bytes: ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes)}
  }

  #transcoded(result: ImageResult): ImageResult {
    const {transcode} = this.#options
    if (!transcode || 'failure' in result || result.flaw) return result
    const {image} = result
    if (image.kind !== 'raster' || !TRANSCODED_TYPES.has(image.mediaType)) return result
    const transcoded = transcode(image.bytes)
    if ('bytes' in transcoded) return readImage(transcoded.bytes)
    return {image, flaw: `it cannot be converted to PNG (${transcoded.failure})`}
  }
}

/** Markdown escapes the spaces and the letters beyond ASCII of a reference. */
function withoutEscapes(reference: string): string {
  try {
    return decodeURIComponent(reference)
  } catch {
    return reference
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
  if (!image) return {failure: 'it is not a readable PNG, JPEG, GIF, WebP, AVIF or SVG image'}
  const flaw = findDamage(image.mediaType, bytes)
  return flaw ? {image, flaw} : {image}
}

export function inlineSvg(
  element: Element,
  findById: (id: string) => Element | undefined,
  pageStyles: DrawingStyles
): VectorImage {
  const natural = naturalDimensionsOf(element)
  return {kind: 'vector', natural, svg: element, isInline: true, findById, pageStyles}
}

export function svgFile(svg: Element): VectorImage {
  const elementsById = new Map<string, Element>()
  for (const element of descendantElements(svg)) {
    const {id} = element.properties
    if (typeof id === 'string' && !elementsById.has(id)) elementsById.set(id, element)
  }
  const findById = (id: string): Element | undefined => elementsById.get(id)
  return {kind: 'vector', natural: naturalDimensionsOf(svg), svg, isInline: false, findById}
}
