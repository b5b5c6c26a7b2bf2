// GitHub's names for emoji, such as `:rocket:`.
import type {Parents, Root, Text} from 'hast'
import {loadEmoji} from '#on-demand'
import {rewriteProse} from './prose.js'

/** A row of names. Within a word, a time, a path or `a::b::c`, colons mean something else. */
const SHORTCODES = /(?<![a-z\d:/])(?::[a-z\d_+-]{1,50}:)+(?![:/])/gi
const SHORTCODE = /:([^:]+):/g

export function replaceShortcodes(tree: Root, source: string): void {
  rewriteProse(tree, (text, parent): undefined => {
    if (!text.value.includes(':') || isAddress(text, parent)) return
    let escaped: ReadonlySet<number> | undefined
    text.value = text.value.replace(SHORTCODES, (row: string, rowStart: number) =>
      row.replace(SHORTCODE, (shortcode: string, name: string, index: number) => {
        escaped ??= escapedColons(text, source)
        const start = rowStart + index
        if (escaped.has(start) || escaped.has(start + shortcode.length - 1)) return shortcode
        const emoji = loadEmoji()
        return Object.hasOwn(emoji, name) ? String(emoji[name]) : shortcode
      })
    )
  })
}

function isAddress({value}: Text, parent: Parents): boolean {
  const isLink = parent.type === 'element' && parent.tagName === 'a'
  return isLink && /^(?:[a-z][a-z\d+.-]*:\/\/|www\.)/i.test(value)
}

/** The offsets in a text of the colons that were typed with a backslash or as a reference. */
function escapedColons({value, position}: Text, source: string): Set<number> {
  const escaped = new Set<number>()
  const typed = source.slice(position?.start?.offset ?? 0, position?.end?.offset ?? 0)
  let offset = -1
  for (const [form] of typed.matchAll(/\\[\\:]|&(?:colon|#0*58|#x0*3a);|:/gi)) {
    if (form === '\\\\') continue
    offset = value.indexOf(':', offset + 1)
    if (form !== ':') escaped.add(offset)
  }
  return escaped
}
