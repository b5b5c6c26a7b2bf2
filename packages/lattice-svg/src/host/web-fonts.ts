import {brotliDecompressSync, inflateSync} from 'node:zlib'
import type {LoadResult} from '../resources/loader.js'
import {unpackWith} from '../text/woff/unpack.js'

export function unpackWebFont(bytes: Uint8Array): LoadResult {
  return unpackWith(
    bytes,
    (data, size) => inflateSync(data, {maxOutputLength: size}),
    (data, size) => brotliDecompressSync(data, {maxOutputLength: size})
  )
}
