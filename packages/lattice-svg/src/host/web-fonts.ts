// https://www.w3.org/TR/WOFF/ and https://www.w3.org/TR/WOFF2/

import {createRequire} from 'node:module'
import {inflateSync} from 'node:zlib'
import type {LoadResult} from '../resources/loader.js'
import {DAMAGED} from '../text/fonts/open-file.js'
import {joinTables, readTag, readUint16, readUint32} from '../text/fonts/sfnt.js'

type Decoder = typeof import('@napi-rs/woff-build')

const HEADER_SIZE = 44
const RECORD_SIZE = 20
const MAX_UNPACKED_BYTES = 128 * 1024 * 1024

/** Turns WOFF and WOFF2 into the font that they hold, and gives other bytes as they are. */
export function unpackWebFont(bytes: Uint8Array): LoadResult {
  const signature = readTag(bytes, 0)
  if (signature !== 'wOFF' && signature !== 'wOF2') return {bytes}
  if (readUint32(bytes, 16) > MAX_UNPACKED_BYTES)
    return {failure: 'it unpacks to more than 128 MiB'}
  const unpack = signature === 'wOFF' ? unpackWoff : loadDecoder()?.convertWOFF2ToTTF
  if (!unpack) return {failure: 'the WOFF2 decoder `@napi-rs/woff-build` is not installed'}
  try {
    return {bytes: unpack(bytes)}
  } catch {
    return DAMAGED
  }
}

function loadDecoder(): Decoder | undefined {
  try {
    return createRequire(import.meta.url)('@napi-rs/woff-build')
  } catch {
    return undefined
  }
}

function unpackWoff(woff: Uint8Array): Uint8Array {
  const tables = new Map<string, Uint8Array>()
  let room = MAX_UNPACKED_BYTES
  for (let index = 0; index < readUint16(woff, 12); index++) {
    const record = woff.subarray(HEADER_SIZE + index * RECORD_SIZE)
    const stored = woff.subarray(readUint32(record, 4)).subarray(0, readUint32(record, 8))
    const length = readUint32(record, 12)
    room -= length
    if (room < 0) throw new RangeError('The tables are larger than the header says')
    const table = stored.length === length ? stored : inflateSync(stored, {maxOutputLength: length})
    tables.set(readTag(record, 0), table)
  }
  return joinTables(tables, readUint32(woff, 4))
}
