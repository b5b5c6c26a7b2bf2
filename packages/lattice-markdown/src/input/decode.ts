// HTML and CSS can declare a legacy encoding. Markdown cannot, so the preset does without this file.
import type {Limits} from 'lattice-svg/limits'
import type {VFile} from 'vfile'
import {loadEncodingSniffer, loadEncodings} from '../../load/encodings.cjs'
import {type Declaration, decodeStrictly, type Encoding, peek, toText} from './text.js'

const HEAD_BYTES = 65_536

type TextKind = 'markdown' | 'html' | 'css' | 'yaml'

const DECLARATIONS: Partial<Record<TextKind, Declaration>> = {
  html: {syntax: '<meta charset>', find: htmlEncodingOf},
  css: {syntax: '@charset', find: cssEncodingOf}
}

/** Makes a file's value its text, in the encoding that a file of its kind may declare. */
export function decodeFile(file: VFile, kind: TextKind, limits?: Limits): void {
  toText(file, limits, DECLARATIONS[kind])
}

/** The standard's search stops after 1,024 bytes, but browsers heed a later `<meta>` too. */
function htmlEncodingOf(bytes: Uint8Array): Encoding | undefined {
  const head = new TextDecoder('latin1').decode(bytes.subarray(0, HEAD_BYTES))
  const starts = [0, ...Array.from(head.matchAll(/<meta\s/gi), ({index}) => index)]
  for (const start of starts) {
    const name = loadEncodingSniffer()(bytes.subarray(start), {defaultEncoding: ''})
    if (name) return encodingNamed(name)
    // What follows may be an example, and valid UTF-8 is hardly ever meant as anything else.
    if (start === 0 && decodeStrictly(bytes, {name: 'utf-8'}) !== undefined) return undefined
  }
  return undefined
}

/** CSS defines the declaration as these very bytes, not as syntax. */
function cssEncodingOf(bytes: Uint8Array): Encoding | undefined {
  const label = /^@charset "([^"]*)";/.exec(peek(bytes))?.[1]
  const name = label && loadEncodings().normalizeEncoding(label)
  return name && !name.startsWith('utf-16') ? encodingNamed(name) : undefined
}

/** Node 20's own decoder reads windows-1252 as ISO-8859-1, and loses its quotes and dashes. */
function encodingNamed(name: string): Encoding {
  return /^utf-/i.test(name) ? {name} : {name, Decoder: loadEncodings().TextDecoder}
}
