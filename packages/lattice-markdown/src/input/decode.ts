// The one place where bytes become text.
import {isUtf8} from 'node:buffer'
import {LimitError, type Limits} from 'lattice-svg/limits'
import type {Value, VFile} from 'vfile'
import {fail, noteLimit, pointAt, warn} from '../messages.js'
import {loadEncodingSniffer, loadEncodings} from '../on-demand.js'

const SAMPLE_BYTES = 1024
const HEAD_BYTES = 65_536
const UTF_32_MARKS = ['fffe0000', '0000feff']
const MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be']
] as const

/** No encoding needs more bytes for a character. */
const MOST_BYTES_PER_CHARACTER = 4

/** What a file holds, which decides how it can declare its encoding. */
export type TextKind = 'markdown' | 'html' | 'css' | 'yaml'

const DECLARATIONS: Partial<Record<TextKind, string>> = {html: '<meta charset>', css: '@charset'}

/** More bytes than this are too many characters in any encoding. */
export function mostBytes({inputSize}: Limits): number {
  return (inputSize + 1) * MOST_BYTES_PER_CHARACTER
}

/**
 * Makes a file's value its text, with no byte-order mark and with line feeds for line endings. An
 * encoding must be marked or declared; a legacy code page is never guessed.
 */
export function decodeFile(file: VFile, kind: TextKind, limits?: Limits): void {
  const {value = ''} = file
  if (limits && value.length > mostBytes(limits)) refuseSize(file, startOf(value, limits), limits)
  const text = typeof value === 'string' ? value.replace(/^\ufeff/, '') : decode(file, value, kind)
  if (limits && text.length > limits.inputSize) refuseSize(file, text, limits)
  file.value = text.replace(/\r\n?/g, '\n')

  const zero = text.indexOf('\0')
  if (zero === -1) return
  const reason = 'Cannot show the character U+0000; if the file is UTF-16, save it as UTF-8'
  warn(file, 'null-character', reason, pointAt(text, zero))
}

/** The standard's search stops after 1,024 bytes, but browsers heed a later `<meta>` too. */
function htmlEncodingOf(bytes: Uint8Array): string | undefined {
  const sniff = loadEncodingSniffer()
  const head = Buffer.from(bytes.subarray(0, HEAD_BYTES)).toString('latin1')
  const starts = [0, ...Array.from(head.matchAll(/<meta\s/gi), ({index}) => index)]
  for (const start of starts) {
    const encoding = sniff(bytes.subarray(start), {defaultEncoding: ''})
    if (encoding) return encoding
    // What follows may be an example, and valid UTF-8 is hardly ever meant as anything else.
    if (start === 0 && isUtf8(bytes)) return undefined
  }
  return undefined
}

function startOf(value: Value, limits: Limits): string {
  return typeof value === 'string' ? value : peek(value, mostBytes(limits))
}

function refuseSize(file: VFile, text: string, limits: Limits): never {
  const place = pointAt(text, limits.inputSize)
  throw noteLimit(file, new LimitError('The document', 'inputSize', limits, place))
}

function decode(file: VFile, bytes: Uint8Array, kind: TextKind): string {
  if (UTF_32_MARKS.includes(hexOfStart(bytes))) {
    const reason = 'Cannot read the file, as it is UTF-32: save it as UTF-8'
    fail(file, 'unknown-encoding', reason, pointAt('', 0))
  }
  const encoding = unicodeEncodingOf(bytes) ?? declaredEncodingOf(bytes, kind) ?? 'utf-8'
  return decodeStrictly(bytes, encoding) ?? refuse(file, bytes, encoding, kind)
}

function declaredEncodingOf(bytes: Uint8Array, kind: TextKind): string | undefined {
  if (kind === 'html') return htmlEncodingOf(bytes)
  // CSS defines the declaration as these very bytes, not as syntax.
  const label = kind === 'css' ? /^@charset "([^"]*)";/.exec(peek(bytes))?.[1] : undefined
  const name = label && loadEncodings().normalizeEncoding(label)
  return name && !name.startsWith('utf-16') ? name : undefined
}

/** The start of a file, well enough decoded to look for ASCII in. */
export function peek(bytes: Uint8Array, length = SAMPLE_BYTES): string {
  const decoder = new TextDecoder(unicodeEncodingOf(bytes) ?? 'utf-8')
  return decoder.decode(bytes.subarray(0, length))
}

/** UTF-16 without a mark shows itself too: every other byte of its ASCII is zero. */
function unicodeEncodingOf(bytes: Uint8Array): string | undefined {
  const start = hexOfStart(bytes)
  const marked = MARKS.find(([mark]) => start.startsWith(mark))
  if (marked) return marked[1]
  if (bytes.length % 2 === 1) return undefined
  const sample = bytes.subarray(0, SAMPLE_BYTES)
  const [even = 0, odd = 0] = [0, 1].map((parity) => {
    const zeros = sample.filter((byte, index) => byte === 0 && index % 2 === parity)
    return zeros.length / (sample.length / 2)
  })
  if (odd > 0.5 && even < 0.1) return 'utf-16le'
  return even > 0.5 && odd < 0.1 ? 'utf-16be' : undefined
}

function hexOfStart(bytes: Uint8Array): string {
  return Buffer.from(bytes.subarray(0, 4)).toString('hex')
}

function decodeStrictly(bytes: Uint8Array, encoding: string, stream = false): string | undefined {
  // Node 20's own decoder reads windows-1252 as ISO-8859-1, and loses its quotes and dashes.
  const Decoder = /^utf-/i.test(encoding) ? TextDecoder : loadEncodings().TextDecoder
  try {
    return new Decoder(encoding, {fatal: true}).decode(bytes, {stream})
  } catch {
    return undefined
  }
}

function refuse(file: VFile, bytes: Uint8Array, encoding: string, kind: TextKind): never {
  const name = encoding.toUpperCase()
  const cause = name === 'UTF-8' ? 'is in a legacy code page or is not text' : 'is damaged'
  const declaration = DECLARATIONS[kind]
  const remedy = `save it as UTF-8${declaration ? `, or name its encoding in \`${declaration}\`` : ''}`
  const reason = `Cannot read the file, as it is not valid ${name} here. It ${cause}: ${remedy}`
  const before = textBeforeError(bytes, encoding)
  fail(file, 'unknown-encoding', reason, pointAt(before, before.length))
}

/** A decoder does not say where it failed, so this bisects for the longest start that it takes. */
function textBeforeError(bytes: Uint8Array, encoding: string): string {
  let text = ''
  let good = 0
  let bad = bytes.length + 1
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2)
    const start = decodeStrictly(bytes.subarray(0, middle), encoding, true)
    if (start === undefined) bad = middle
    else [good, text] = [middle, start]
  }
  return text
}
