// https://drafts.csswg.org/css-syntax-3/#input-byte-stream

import {byteOrderEncoding} from '../../resources/file-kinds.js'

const CHARSET_START = '@charset "'
const LONGEST_CHARSET_RULE = 1024

export function decodeSheet(
  bytes: Uint8Array
): {readonly css: string} | {readonly failure: string} {
  const encoding = byteOrderEncoding(bytes)?.toUpperCase() ?? declaredEncoding(bytes)
  try {
    return {css: new TextDecoder(encoding, {fatal: true}).decode(bytes)}
  } catch {
    return {
      failure: `it is not text in the encoding ${encoding}; save it as UTF-8 or name its encoding with \`@charset\``
    }
  }
}

function declaredEncoding(bytes: Uint8Array): string {
  const head = String.fromCharCode(...bytes.subarray(0, LONGEST_CHARSET_RULE))
  const end = head.indexOf('";')
  const label =
    head.startsWith(CHARSET_START) && end > 0 ? head.slice(CHARSET_START.length, end) : 'UTF-8'
  // A rule that could be read byte by byte is not in UTF-16, whatever it says.
  return label.toLowerCase().startsWith('utf-16') ? 'UTF-8' : label
}
