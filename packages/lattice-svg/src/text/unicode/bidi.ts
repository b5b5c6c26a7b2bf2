// https://www.unicode.org/reports/tr9/
import bidiModule, {type Bidi} from 'bidi-js'

// The package's types describe an ES module, but Node loads its CommonJS file.
const createBidi = bidiModule as unknown as () => Bidi

const MAY_BE_RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u
const ASTRAL = /[\u{10000}-\u{10ffff}]/gu

/** The package reads code units, so each half of a pair becomes a character of the same type. */
const STAND_INS: Readonly<Record<string, string>> = {
  L: 'a',
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  ET: '#',
  NSM: '\u0300',
  BN: '\u00ad'
}

let bidi: Bidi | undefined

export interface ResolvedLevels {
  /** The embedding level of each code unit. Odd levels run from right to left. */
  readonly levels: Uint8Array
  readonly baseLevel: number
}

export function mayBeRightToLeft(text: string): boolean {
  return MAY_BE_RIGHT_TO_LEFT.test(text)
}

export function resolveLevels(
  paragraph: string,
  direction: 'ltr' | 'rtl' | 'auto'
): ResolvedLevels {
  bidi ??= createBidi()
  const {getBidiCharTypeName, getEmbeddingLevels} = bidi
  const text = paragraph.replace(ASTRAL, (character) =>
    (STAND_INS[getBidiCharTypeName(character)] ?? '!').repeat(2)
  )
  const {levels, paragraphs} = getEmbeddingLevels(text, direction)
  return {levels, baseLevel: paragraphs[0]?.level ?? (direction === 'rtl' ? 1 : 0)}
}

/** The runs of a line from left to right, by rule L2. */
export function reorderVisually<Run extends {readonly level: number}>(
  runs: readonly Run[]
): readonly Run[] {
  const highest = runs.reduce((level, run) => Math.max(level, run.level), 0)
  if (highest === 0) return runs
  const ordered = [...runs]
  for (let level = highest; level > 0; level--) {
    let start = 0
    for (let end = 0; end <= ordered.length; end++) {
      if ((ordered[end]?.level ?? 0) >= level) continue
      for (const run of ordered.slice(start, end).reverse()) ordered[start++] = run
      start = end + 1
    }
  }
  return ordered
}
