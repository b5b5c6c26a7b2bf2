// The library ends a label at its first closing bracket, even within quotes, and a name at its first
// space. So such characters pass through it as noncharacters, which Unicode sets aside for private use.
const SYNTAX = '()[]{}|", '
const FIRST_STAND_IN = 0xfdd0
const STAND_IN = /[\ufdd0-\ufdd9]/g

/** The library drops a statement whose label is empty. */
const ZERO_WIDTH_SPACE = '\u200b'

/** HTML that Mermaid allows in a label, and that the library would print. Its text stays. */
const PLAIN_TAG = /<\/?(?:a|big|center|code|div|font|kbd|p|span|tt)(?: [^<>]*)?>/g

/** A label as Mermaid means it, in the form that the library takes. */
export function toLabel(written: string): string {
  const label = written
    .trim()
    .replace(/^"`?([^"]*?)`?"$/, '$1')
    .replace(/\bfa[bklrs]?:fa-[\w-]+ ?/g, '')
    .replace(PLAIN_TAG, '')
    .replace(/[#&]nbsp;/g, '\u00a0')
    .replace(/[#&]quot;/g, '"')
    .replace(/(?<!&)#(\d+);/g, '&#$1;')
    .replace(/#(amp|lt|gt|apos);/g, '&$1;')
    .replaceAll('\n', '<br>')
  return `"${withStandIns(label.trim(), /[()[\]{}|"]/g) || ZERO_WIDTH_SPACE}"`
}

export function withStandIns(text: string, characters: RegExp): string {
  return text.replace(characters, (character) =>
    String.fromCharCode(FIRST_STAND_IN + SYNTAX.indexOf(character))
  )
}

export function withoutStandIns(text: string): string {
  return text
    .replace(STAND_IN, (standIn) => SYNTAX.charAt(standIn.charCodeAt(0) - FIRST_STAND_IN))
    .replaceAll(ZERO_WIDTH_SPACE, '')
}
