import {brotliDecompressSync, inflateSync} from 'node:zlib'
import type {LoadResult} from '../resources/loader.js'
import {unpackWith} from '../text/woff/unpack.js'
import {startShaper} from './shaper.js'

/** Every font passes here before it is opened, so this is also where HarfBuzz is loaded. */
export function unpackWebFont(bytes: Uint8Array): LoadResult {
  startShaper()
  return unpackWith(
    bytes,
    (data, size) => inflateSync(data, {maxOutputLength: size}),
    (data, size) => brotliDecompressSync(data, {maxOutputLength: size})
  )
}
