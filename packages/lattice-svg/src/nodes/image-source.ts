import {DEFAULT_LIMITS, type Limits} from '../base/limits.js'
import {host} from '../hosted.js'
import type {RasterImage, VectorImage} from '../replaced/content.js'
import {type ImageResult, readImage} from '../replaced/images.js'
import {decodeDataUrl} from '../resources/data-url.js'
import type {LoadResult} from '../resources/loader.js'
import {isRemote} from '../resources/remote/url.js'
import type {ContentContext} from './figure/parts.js'
import {fetchOwnUrl, type LoadOptions} from './figure/remote.js'

const URL_START = /^(?:https?|file|data):/i

export function isUrl(text: string): boolean {
  return URL_START.test(text)
}

/** An image that a program names itself, read at first need. Its path may lead anywhere. */
export class ImageSource {
  readonly #source: string | URL | Uint8Array
  #bytes: Uint8Array | undefined
  #latest: {readonly limits: Limits; readonly result: ImageResult} | undefined

  constructor(source: string | URL | Uint8Array | ArrayBuffer) {
    if (source instanceof ArrayBuffer) this.#source = new Uint8Array(source)
    else if (typeof source === 'string') this.#source = isUrl(source) ? new URL(source) : source
    else if (source instanceof URL || source instanceof Uint8Array) this.#source = source
    else throw new TypeError('Expected a path, a URL or bytes first, and then the options')
  }

  async load(options: LoadOptions): Promise<void> {
    const source = this.#source
    if (this.#bytes || !(source instanceof URL && isRemote(source))) return
    this.#bytes = await fetchOwnUrl(source, options)
  }

  require(): RasterImage | VectorImage {
    const result = this.#read(this.#latest?.limits ?? DEFAULT_LIMITS)
    if ('image' in result) return result.image
    throw new Error(this.#explain(result.failure))
  }

  /** The image, or `undefined` once the reason has been reported. */
  show({element, report, limits}: ContentContext): RasterImage | VectorImage | undefined {
    const result = this.#read(limits)
    if ('image' in result) return result.image
    const reason = this.#explain(result.failure)
    report({ruleId: 'missing-image', reason, place: element.position})
    return undefined
  }

  #read(limits: Limits): ImageResult {
    if (this.#latest?.limits === limits) return this.#latest.result
    const loaded = this.#bytes ? {bytes: this.#bytes} : loadLocal(this.#source)
    if ('failure' in loaded) return loaded
    this.#bytes = loaded.bytes
    this.#latest = {limits, result: readImage(loaded.bytes, limits)}
    return this.#latest.result
  }

  #explain(failure: string): string {
    const source = this.#source
    const isNamed = source instanceof URL ? source.protocol !== 'data:' : typeof source === 'string'
    return `Cannot load the image${isNamed ? ` \`${source}\`` : ''}: ${failure}`
  }
}

function loadLocal(source: string | URL | Uint8Array): LoadResult {
  if (source instanceof Uint8Array) return {bytes: source}
  if (source instanceof URL && source.protocol !== 'file:') {
    if (isRemote(source)) return {failure: 'it is remote, so `await node.load()` first'}
    if (source.protocol === 'data:') return decodeDataUrl(source.href)
    return {failure: `${source.protocol} URLs are not supported`}
  }
  return host.createLoader('.').loadTrusted(source)
}
