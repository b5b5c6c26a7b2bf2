import type {PlacedWord} from './font.js'
import type {FontLibrary} from './font-library.js'
import {missingCharacters} from './missing-glyphs.js'
import {placeWords} from './shaping/place-words.js'
import {createSourceText, ShapedText} from './shaping/shaped-text.js'
import {createShaper, type ShapingStyle} from './shaping/shaper.js'
import {mayBeRightToLeft, reorderVisually, resolveLevels} from './unicode/bidi.js'

export interface ShapedLine {
  /** From the line's left end, along the baseline y = 0. */
  readonly words: PlacedWord[]
  readonly advance: number
  /** The characters that no font has, each once. */
  readonly missing: string[]
}

interface LevelRun {
  readonly start: number
  readonly end: number
  readonly level: number
}

/** Shapes text that never wraps, such as a label in an imported SVG or in a formula. */
export function shapeLine(fonts: FontLibrary, text: string, style: ShapingStyle): ShapedLine {
  const source = createSourceText(text.replace(/[\t\n\r]/g, ' '))
  const words: PlacedWord[] = []
  const missing = new Set<string>()
  let advance = 0
  for (const {start, end, level} of reorderVisually(levelRuns(source.text))) {
    const shaper = createShaper(fonts, style, level % 2 === 1 ? 'rtl' : 'ltr')
    const shaped = new ShapedText(source, start, end, shaper)
    for (const {word, x, y} of placeWords(shaped, start, end)) words.push({word, x: advance + x, y})
    for (const character of missingCharacters(shaped, start, end)) missing.add(character)
    advance += shaped.measure(start, end)
  }
  return {words, advance, missing: [...missing]}
}

function levelRuns(text: string): LevelRun[] {
  if (!mayBeRightToLeft(text)) return [{start: 0, end: text.length, level: 0}]
  const {levels} = resolveLevels(text, 'ltr')
  const runs: LevelRun[] = []
  let start = 0
  for (const [offset, level] of levels.entries()) {
    if (levels[offset + 1] === level) continue
    runs.push({start, end: offset + 1, level})
    start = offset + 1
  }
  return runs
}
