// A CID-keyed font in the Compact Font Format (Adobe Technical Notes 5176 and 5177), made from
// outlines. That way TrueType, CFF2, collections and instances of variable fonts embed alike.

import {joinBytes} from '../../base/bytes.js'
import type {Segment} from './paths.js'

type Bytes = readonly number[]

const HEADER = [1, 0, 4, 4]
const FIRST_OWN_STRING = 391
const KEYS = {
  fontBox: [5],
  charset: [15],
  charStrings: [17],
  private: [18],
  defaultWidth: [20],
  registry: [12, 30],
  cidCount: [12, 34],
  fontDictionaries: [12, 36],
  fontSelector: [12, 37]
}
const OPERATORS = {m: 21, l: 5, c: 8}
const END_CHARACTER = 14

/** Each glyph's CID is its place in the list, which has `.notdef` and at least one more. */
export function encodeCff(name: string, glyphs: readonly Uint8Array[], box: Bytes): Uint8Array {
  const count = glyphs.length
  const charset = [2, ...bigEndian(1, 2), ...bigEndian(count - 2, 2)]
  const selector = [3, ...bigEndian(1, 2), ...bigEndian(0, 2), 0, ...bigEndian(count, 2)]
  const charStrings = joinBytes([Uint8Array.from(indexHead(glyphs)), ...glyphs])
  const privateDictionary = entry(KEYS.defaultWidth, 0)

  // Operands have one size, so the offsets do not change the length of what holds them.
  const front = (start: number): Bytes => {
    const charStringsStart = start + charset.length + selector.length
    const top = [
      entry(KEYS.registry, FIRST_OWN_STRING, FIRST_OWN_STRING + 1, 0),
      entry(KEYS.fontBox, ...box),
      entry(KEYS.cidCount, count),
      entry(KEYS.charset, start),
      entry(KEYS.fontSelector, start + charset.length),
      entry(KEYS.charStrings, charStringsStart),
      entry(KEYS.fontDictionaries, charStringsStart + charStrings.length + privateDictionary.length)
    ].flat()
    const strings = index([ascii('Adobe'), ascii('Identity')])
    return [HEADER, index([ascii(name)]), index([top]), strings, index([])].flat()
  }
  const body = [front(front(0).length), charset, selector].flat()
  const privateStart = body.length + charStrings.length
  const fontDictionaries = index([entry(KEYS.private, privateDictionary.length, privateStart)])
  const back = [...privateDictionary, ...fontDictionaries]
  return joinBytes([Uint8Array.from(body), charStrings, Uint8Array.from(back)])
}

/** Takes thousandths of an em, with y up. */
export function encodeGlyph(width: number, segments: readonly Segment[]): Uint8Array {
  const bytes = [...operand(width)]
  const pen = [0, 0]
  for (const {operator, coordinates} of segments) {
    if (operator === 'h') continue
    for (const [place, coordinate] of coordinates.entries()) {
      const rounded = Math.round(coordinate)
      bytes.push(...operand(rounded - (pen[place % 2] ?? 0)))
      pen[place % 2] = rounded
    }
    bytes.push(OPERATORS[operator])
  }
  return Uint8Array.from([...bytes, END_CHARACTER])
}

function operand(value: number): Bytes {
  if (Math.abs(value) <= 107) return [value + 139]
  if (Math.abs(value) > 1131) return [28, ...bigEndian(value, 2)]
  const rest = Math.abs(value) - 108
  return [(value > 0 ? 247 : 251) + (rest >> 8), rest & 0xff]
}

function entry(key: Bytes, ...operands: number[]): Bytes {
  return [...operands.flatMap((value) => [29, ...bigEndian(value, 4)]), ...key]
}

function index(items: readonly Bytes[]): Bytes {
  return [...indexHead(items), ...items.flat()]
}

function indexHead(items: readonly ArrayLike<number>[]): Bytes {
  if (items.length === 0) return [0, 0]
  let offset = 1
  const ends = items.flatMap((item) => {
    offset += item.length
    return bigEndian(offset, 4)
  })
  return [bigEndian(items.length, 2), [4], bigEndian(1, 4), ends].flat()
}

function bigEndian(value: number, size: number): Bytes {
  return Array.from({length: size}, (_, place) => (value >> (8 * (size - 1 - place))) & 0xff)
}

function ascii(text: string): Bytes {
  return [...new TextEncoder().encode(text)]
}
