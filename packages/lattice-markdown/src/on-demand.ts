// What many documents can do without. `require` loads it at first use and without a promise, so
// `processSync` works.
import {createRequire} from 'node:module'

const require = createRequire(import.meta.url)

type SniffEncoding = (bytes: Uint8Array, options: {defaultEncoding: string}) => string

export function loadYaml(): typeof import('yaml') {
  return require('yaml')
}

export function loadFromHtml(): typeof import('hast-util-from-html') {
  return require('hast-util-from-html')
}

export function loadParse5(): typeof import('parse5') {
  return require('parse5')
}

export function loadRehypeRaw(): typeof import('rehype-raw') {
  return require('rehype-raw')
}

export function loadGlobs(): typeof import('tinyglobby') {
  return require('tinyglobby')
}

export function loadEncodings(): typeof import('@exodus/bytes/encoding.js') {
  return require('@exodus/bytes/encoding.js')
}

export function loadEncodingSniffer(): SniffEncoding {
  return require('html-encoding-sniffer')
}
