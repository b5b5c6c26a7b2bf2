// The parsers of `TextNode`'s markup, loaded on first use: the plugins never need them.
import {createRequire} from 'node:module'

interface Parsers {
  'hast-util-from-html': typeof import('hast-util-from-html')
  'hast-util-raw': typeof import('hast-util-raw')
  'mdast-util-from-markdown': typeof import('mdast-util-from-markdown')
  'mdast-util-gfm': typeof import('mdast-util-gfm')
  'mdast-util-to-hast': typeof import('mdast-util-to-hast')
  'micromark-extension-gfm': typeof import('micromark-extension-gfm')
}

const require = createRequire(import.meta.url)

/** `require` loads an ES module without a promise, so layout stays synchronous. */
export function loadParser<Name extends keyof Parsers>(name: Name): Parsers[Name] {
  return require(name)
}

/** Named in full, so that the bundle can put a path in the name's place. */
export function loadMathDelimiters(): typeof import('remark-math-delimiters') {
  return require('remark-math-delimiters')
}
