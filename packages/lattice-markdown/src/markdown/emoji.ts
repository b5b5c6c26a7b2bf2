// GitHub's names for emoji, such as `:rocket:`.
import type {Parents, Root, Text} from 'hast'
import {loadEmoji} from '#on-demand'
import {rewriteProse} from './prose.js'

/** A row of names. Within a word, a time, a path, `a::b::c` or `a[:-1:]`, colons mean something else. */
const SHORTCODES =
  /(?<![a-z\d:/])(?=:)(?<![\w)\]]\[[^\]\n]{0,40})(?::[a-z\d_+-]{1,50}:)+(?![a-z\d:/])/gi
const SHORTCODE = /:([^:]+):/g

export function replaceShortcodes(tree: Root, source: string): void {
  rewriteProse(tree, (text, parent, index): undefined => {
    if (!text.value.includes(':') || isAddress(text, parent)) return
    // A name straight before a code span is a role of Sphinx, as in :label:`intro`.
    const next = parent.children[index + 1]
    const isBeforeCode = source[next?.position?.start?.offset ?? -1] === '`'
    let escaped: ReadonlySet<number> | undefined
    text.value = withEmoji(text.value, (first, last) => {
      escaped ??= escapedColons(text, source)
      const isRole = isBeforeCode && last === text.value.length - 1
      return isRole || escaped.has(first) || escaped.has(last)
    })
  })
}

/** `staysText` is asked about each name, with the offsets of its two colons. */
export function withEmoji(
  text: string,
  staysText?: (first: number, last: number) => boolean
): string {
  return text.replace(SHORTCODES, (row: string, rowStart: number) =>
    row.replace(SHORTCODE, (shortcode: string, name: string, index: number) => {
      const start = rowStart + index
      if (staysText?.(start, start + shortcode.length - 1)) return shortcode
      const emoji = loadEmoji()
      return Object.hasOwn(emoji, name) ? String(emoji[name]) : shortcode
    })
  )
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
