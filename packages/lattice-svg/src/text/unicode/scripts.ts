// Splits text by script, which decides how it is shaped: https://www.unicode.org/reports/tr24/
import {BoundedCache} from '../../base/bounded-cache.js'

export interface ScriptRun {
  readonly end: number
  /** An ISO 15924 code, or `undefined` where the shaper has to find out. */
  readonly script: string | undefined
}

const KNOWN_SCRIPTS =
  `Latn Grek Cyrl Hani Hira Kana Hang Bopo Arab Hebr Syrc Thaa Nkoo Mong Deva Beng
  Guru Gujr Orya Taml Telu Knda Mlym Sinh Thai Laoo Tibt Mymr Khmr Armn Geor Ethi`.split(/\s+/)

const SCRIPT_PATTERN = new RegExp(KNOWN_SCRIPTS.map((code) => `(\\p{sc=${code}})`).join('|'), 'u')
const NEUTRAL = /[\p{sc=Zyyy}\p{sc=Zinh}]/u
const EAST_ASIAN_NEUTRAL = /(?!\p{scx=Latn})[\p{scx=Hani}\p{scx=Kana}\uff08\uff3b\uff5b]/u
const BEYOND_LATIN = /[^ -\u02af\u2010-\u2027\ufffc\t\n]/
const OPENING = /\p{Ps}/u
const CLOSING = /\p{Pe}/u
const EAST_ASIAN_SCRIPTS = new Set(['Hani', 'Kana', 'Hang', 'Bopo'])
const CURSIVE_SCRIPTS = new Set(['Arab', 'Syrc', 'Nkoo', 'Mong'])
const MAX_OPEN_BRACKETS = 32

const COMMON = 'Zyyy'
const OTHER = 'Zzzz'

interface CharacterScript {
  readonly script: string
  readonly isEastAsian: boolean
  readonly bracket: 'open' | 'close' | undefined
}

const characterScripts = new BoundedCache<string, CharacterScript>(20_000)

export function isCursive(script: string | undefined): boolean {
  return script !== undefined && CURSIVE_SCRIPTS.has(script)
}

/** Punctuation joins the run before it, and a closing bracket the run of its opening one. */
export function scriptRuns(text: string): ScriptRun[] {
  if (isLatin(text)) return [{end: text.length, script: 'Latn'}]
  const runs: ScriptRun[] = []
  const openBrackets: string[] = []
  let current = COMMON
  let offset = 0
  for (const character of text) {
    const own =
      characterScripts.get(character) ?? characterScripts.set(character, classify(character))
    let {script} = own
    if (own.bracket === 'close') script = openBrackets.pop() ?? script
    if (script === COMMON) {
      script = own.isEastAsian && !EAST_ASIAN_SCRIPTS.has(current) ? 'Hani' : current
    }
    if (own.bracket === 'open' && openBrackets.length < MAX_OPEN_BRACKETS) openBrackets.push(script)
    if (script !== current && current !== COMMON) runs.push(createRun(offset, current))
    current = script
    offset += character.length
  }
  runs.push(createRun(offset, current))
  return runs
}

/** Text without letters has no script, unless all of it is Latin-1. */
function isLatin(text: string): boolean {
  return !BEYOND_LATIN.test(text) && (/[a-z]/i.test(text) || !/[\u0100-\uffff]/.test(text))
}

function createRun(end: number, script: string): ScriptRun {
  return {end, script: script === OTHER ? undefined : script}
}

function classify(character: string): CharacterScript {
  const group = SCRIPT_PATTERN.exec(character)?.indexOf(character, 1) ?? 0
  const script = KNOWN_SCRIPTS[group - 1] ?? (NEUTRAL.test(character) ? COMMON : OTHER)
  const closing = CLOSING.test(character) ? 'close' : undefined
  return {
    // OpenType has one tag for both kana.
    script: script === 'Hira' ? 'Kana' : script,
    isEastAsian: EAST_ASIAN_NEUTRAL.test(character),
    bracket: OPENING.test(character) ? 'open' : closing
  }
}
