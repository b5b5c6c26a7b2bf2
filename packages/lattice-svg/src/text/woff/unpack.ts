// https://www.w3.org/TR/WOFF/

import type {LoadResult} from '../../resources/loader.js'
import {DAMAGED} from '../fonts/open-file.js'
import {type FaceTables, joinFaces, readTag, readUint16, readUint32} from '../fonts/sfnt.js'
import {type Decompress, readWoff2} from './woff2.js'

const HEADER_SIZE = 44
const RECORD_SIZE = 20
const MAX_UNPACKED_BYTES = 128 * 1024 * 1024

/** Turns WOFF and WOFF2 into the font that they hold, and gives other bytes as they are. */
export function unpackWith(bytes: Uint8Array, inflate: Decompress, brotli: Decompress): LoadResult {
  const signature = readTag(bytes, 0)
  if (signature !== 'wOFF' && signature !== 'wOF2') return {bytes}
  if (readUint32(bytes, 16) > MAX_UNPACKED_BYTES)
    return {failure: 'it unpacks to more than 128 MiB'}
  try {
    if (signature === 'wOFF') return {bytes: joinFaces([readWoff(bytes, inflate)])}
    return {bytes: joinFaces(readWoff2(bytes, brotli, MAX_UNPACKED_BYTES))}
  } catch {
    return DAMAGED
  }
}

function readWoff(woff: Uint8Array, inflate: Decompress): FaceTables {
  const tables = new Map<string, Uint8Array>()
  let room = MAX_UNPACKED_BYTES
  for (let index = 0; index < readUint16(woff, 12); index++) {
    const record = woff.subarray(HEADER_SIZE + index * RECORD_SIZE)
    const stored = woff.subarray(readUint32(record, 4)).subarray(0, readUint32(record, 8))
    const length = readUint32(record, 12)
    room -= length
    if (room < 0) throw new RangeError('The tables are larger than the header says')
    tables.set(readTag(record, 0), stored.length === length ? stored : inflate(stored, length))
  }
  return {tables, version: readUint32(woff, 4)}
}
