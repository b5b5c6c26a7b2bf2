// The library finds its own syntax even within quotes, and ends a name at its first space. So such
// characters pass through it as noncharacters, which Unicode sets aside for private use.
import {fromHtml} from 'hast-util-from-html'

const SYNTAX = '()[]{}|", *~<>&\\$#+-;:%'
const FIRST_STAND_IN = 0xfdd0
const STAND_IN = /[\ufdd0-\ufdef]/g

/** Put in a label, each asks for a repair of the picture. They print nothing. */
export const MARKS = {noArrowhead: '\ufded', noteRow: '\ufdee', emptyRow: '\ufdef'} as const

/** The library drops a statement whose label is empty. */
const ZERO_WIDTH_SPACE = '\u200b'

/** HTML that Mermaid allows in a label, and that the library would print. Its text stays. */
const PLAIN_TAG = /<\/?(?:a|big|center|code|div|font|kbd|p|span|tt)(?: [^<>]*)?>/g
export const ICON = /\bfa[bklrs]?:fa-[\w-]+ ?/g

/** HTML's character references, and Mermaid's, which start with `#`. */
const REFERENCE = /(?:&#?|#)(\w+);/g

/** A semicolon that is no part of a character reference. */
export const SEMICOLON = String.raw`(?<![#&]\w{1,31});`
const LAST_SEMICOLON = new RegExp(`${SEMICOLON}$`)

export function withoutLastSemicolon(text: string): string {
  return text.replace(LAST_SEMICOLON, '')
}

/** A label as Mermaid means it, in the form that the library takes. */
export function toLabel(written: string): string {
  const [, backtick, quoted] = /^"(`?)([^"]*)\1"$/.exec(written.trim()) ?? []
  const text = (quoted ?? written).replace(ICON, '').replace(PLAIN_TAG, '').trim()
  const styled = backtick
    ? text.replace(/\b__(.+?)__\b/g, '<b>$1</b>').replace(/\b_(.+?)_\b/g, '<i>$1</i>')
    : withStandIns(text, /[*~]/g)
  const label = styled
    .replace(REFERENCE, (reference) => withStandIns(decode(reference)))
    .replace(/[\r\n]/g, '<br>')
  return `"${withStandIns(label, /[()[\]{}|"]/g) || ZERO_WIDTH_SPACE}"`
}

/** One word, which the library prints as it is. */
export function toWord(written: string): string {
  return withStandIns(decode(written).replace(/\s/g, ' '))
}

export function decode(text: string): string {
  return text.replace(REFERENCE, (reference, name: string) => {
    const html = reference.startsWith('&') ? reference : `&${/^\d+$/.test(name) ? '#' : ''}${name};`
    const [node] = fromHtml(html, {fragment: true}).children
    const decoded = node?.type === 'text' ? node.value : reference
    // Of an unknown name, the parser decodes at most the start.
    return /.;$/.test(decoded) ? reference : decoded
  })
}

/** `List~int~` is `List<int>`. Tildes that make no pairs stay. */
export function withAngleBrackets(text: string): string {
  const opened = text.replace(/(?<=[\p{L}\p{N}_])~(?=[\p{L}\p{N}_?([])(?!\[\])/gu, '<')
  const tildes = (part: string): number => part.slice(1).split('~').length - 1
  return tildes(text) === 2 * tildes(opened) ? opened.replace(/(?!^)~/g, '>') : text
}

export function withStandIns(text: string, characters = /./g): string {
  return text.replace(characters, (character) => {
    const index = SYNTAX.indexOf(character)
    return index < 0 ? character : String.fromCharCode(FIRST_STAND_IN + index)
  })
}

export function withoutStandIns(text: string): string {
  return text
    .replace(STAND_IN, (standIn) => SYNTAX.charAt(standIn.charCodeAt(0) - FIRST_STAND_IN))
    .replaceAll(ZERO_WIDTH_SPACE, '')
}
