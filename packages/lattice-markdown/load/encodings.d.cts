import type * as encodings from '@exodus/bytes/encoding.js'

export function loadEncodings(): typeof encodings

export function loadEncodingSniffer(): (
  bytes: Uint8Array,
  options: {defaultEncoding: string}
) => string
