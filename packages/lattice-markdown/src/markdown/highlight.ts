import {createRequire} from 'node:module'
import type {Element, ElementContent, Root} from 'hast'
import type {HLJSApi} from 'highlight.js'
import {SKIP, visit} from 'unist-util-visit'
import {loadFromHtml} from '../on-demand.js'

const require = createRequire(import.meta.url)

const CLASS_PREFIX = 'language-'

/** Fences that become formulas and charts, and usual ones that are not worth a search. */
const NOT_CODE = new Set(['math', 'vega-lite', 'mermaid', 'text', 'txt', 'plain', 'plaintext'])

/** Some grammars take quadratic time, on long lines above all. */
const MOST_CHARACTERS = {block: 100_000, line: 2000}

/** Wraps the tokens of each code block that names its language in highlight.js's classes. */
export function highlightCode(tree: Root): void {
  visit(tree, 'element', (element) => {
    if (element.tagName !== 'pre') return undefined
    for (const child of element.children) {
      if (child.type === 'element' && child.tagName === 'code') highlight(child)
    }
    return SKIP
  })
}

function highlight(code: Element): void {
  const language = languageOf(code)
  const [text, ...others] = code.children
  // Markup within the block is the author's own highlighting.
  if (!language || NOT_CODE.has(language) || text?.type !== 'text' || others.length > 0) return
  if (isTooLong(text.value)) return
  const result = highlighterFor(language)?.highlight(text.value, {language, ignoreIllegals: true})
  if (!result) return
  const tokens = loadFromHtml().fromHtml(result.value, {fragment: true})
  // Messages about a token must point into the document, not into the highlighter's HTML.
  visit(tokens, (node) => {
    node.position = text.position ?? code.position
  })
  code.children = tokens.children as ElementContent[]
}

/** People write options straight after the name, as in `js{1,3}`, `rust,ignore` and `py:a.py`. */
function languageOf({properties}: Element): string | undefined {
  const names = [properties.className].flat().map(String)
  const name = names.find((className) => className.startsWith(CLASS_PREFIX))
  return name?.slice(CLASS_PREFIX.length).split(/[{,:]/)[0]?.toLowerCase()
}

function isTooLong(code: string): boolean {
  if (code.length > MOST_CHARACTERS.block) return true
  return code.split('\n').some((line) => line.length > MOST_CHARACTERS.line)
}

/** The usual grammars load in a fifth of the time that all of them take. */
function highlighterFor(language: string): HLJSApi | undefined {
  const common: HLJSApi = require('highlight.js/lib/common')
  if (common.getLanguage(language)) return common
  const all: HLJSApi = require('highlight.js')
  return all.getLanguage(language) ? all : undefined
}
