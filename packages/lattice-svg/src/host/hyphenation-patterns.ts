import {createRequire} from 'node:module'
import type {HyphenationPatterns} from '../text/hyphenation.js'

const packages = createRequire(import.meta.url)

/** Languages whose pattern files have a longer name. */
const FILE_NAMES = new Map([
  ['de', 'de-1996'],
  ['el', 'el-monoton'],
  ['en', 'en-us'],
  ['mn', 'mn-cyrl'],
  ['sr', 'sr-cyrl'],
  ['sr-latn', 'sh-latn']
])

const LANGUAGE_TAG = /^[a-z]{2,3}(?:-[a-z\d]{1,8}){0,4}$/

/** The patterns of the longest prefix of a language tag that has any. */
export function hyphenationPatterns(language: string): HyphenationPatterns | undefined {
  // The tag comes from the document and becomes part of a path.
  if (!LANGUAGE_TAG.test(language)) return undefined
  const subtags = language.split('-')
  for (let count = subtags.length; count > 0; count--) {
    const tag = subtags.slice(0, count).join('-')
    const patterns = readPatterns(FILE_NAMES.get(tag) ?? tag)
    if (patterns) return patterns
  }
  return undefined
}

function readPatterns(name: string): HyphenationPatterns | undefined {
  let path: string
  try {
    path = packages.resolve(`hyphen/patterns/${name}.js`)
  } catch {
    return undefined
  }
  return packages(path)
}
