// The one place where bytes become text.
import type {VFile} from 'vfile'
import {fail, pointAt, warn} from '../../messages.js'
import {loadEncodingSniffer, loadEncodings} from '../../on-demand.js'

const SAMPLE_BYTES = 1024
const UTF_32_MARKS = ['fffe0000', '0000feff']
const MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be']
] as const

/**
 * Replaces a file's bytes by its text, with line feeds for line endings. An encoding must be marked
 * or, in HTML, declared; a legacy code page is never guessed.
 */
export function decodeFile(file: VFile, {isHtml}: {isHtml: boolean}): void {
  const bytes = file.value as Uint8Array
  if (UTF_32_MARKS.includes(hexOfStart(bytes))) {
    fail(file, 'unknown-encoding', 'Cannot read the file, as it is UTF-32: save it as UTF-8')
  }
  const encoding =
    unicodeEncodingOf(bytes) ??
    (isHtml ? loadEncodingSniffer()(bytes, {defaultEncoding: 'utf-8'}) : 'utf-8')
  const text = decodeStrictly(bytes, encoding) ?? refuse(file, bytes, encoding, isHtml)
  file.value = text.replace(/\r\n?/g, '\n')

  const zero = text.indexOf('\0')
  if (zero === -1) return
  const reason = 'Cannot show the character U+0000; if the file is UTF-16, save it as UTF-8'
  warn(file, 'null-character', reason, pointAt(text, zero))
}

/** The start of a file, well enough decoded to look for ASCII in. */
export function peek(bytes: Uint8Array): string {
  const decoder = new TextDecoder(unicodeEncodingOf(bytes) ?? 'utf-8')
  return decoder.decode(bytes.subarray(0, SAMPLE_BYTES))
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

function refuse(file: VFile, bytes: Uint8Array, encoding: string, isHtml: boolean): never {
  const name = encoding.toUpperCase()
  const cause = name === 'UTF-8' ? 'is in a legacy code page or is not text' : 'is damaged'
  const remedy = `save it as UTF-8${isHtml ? ', or name its encoding in `<meta charset>`' : ''}`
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
