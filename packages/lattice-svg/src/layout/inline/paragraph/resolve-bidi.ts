// Splits text where its direction changes: https://drafts.csswg.org/css-writing-modes-4/#bidi-algo
import type {ComputedStyle} from '../../../style/computed-style.js'
import {mayBeRightToLeft, resolveLevels} from '../../../text/unicode/bidi.js'
import {OBJECT_REPLACEMENT} from '../../../text/unicode/characters.js'
import {type Item, type ItemList, isVerticalTypography} from './items.js'

const EMBED = {ltr: '\u202a', rtl: '\u202b'}
const OVERRIDE = {ltr: '\u202d', rtl: '\u202e'}
const ISOLATE = {ltr: '\u2066', rtl: '\u2067'}
const FIRST_STRONG_ISOLATE = '\u2068'
const POP_FORMATTING = '\u202c'
const POP_ISOLATE = '\u2069'

export function resolveBidi(list: ItemList, style: ComputedStyle): ItemList {
  const hasRightToLeft =
    style.direction === 'rtl' ||
    mayBeRightToLeft(list.text) ||
    list.items.some((item) => item.kind === 'open' && item.box.style.direction === 'rtl')
  if (!hasRightToLeft) return list
  const resolver = new LevelResolver(list.text, style)
  for (const item of list.items) resolver.add(item)
  return {text: list.text, items: resolver.finish()}
}

/** The control characters that stand for the start and the end of a box. */
function controlsOf({unicodeBidi, direction}: ComputedStyle): readonly [string, string] {
  switch (unicodeBidi) {
    case 'normal':
      return ['', '']
    case 'embed':
      return [EMBED[direction], POP_FORMATTING]
    case 'bidi-override':
      return [OVERRIDE[direction], POP_FORMATTING]
    case 'isolate':
      return [ISOLATE[direction], POP_ISOLATE]
    case 'plaintext':
      return [FIRST_STRONG_ISOLATE, POP_ISOLATE]
    case 'isolate-override':
      return [FIRST_STRONG_ISOLATE + OVERRIDE[direction], POP_FORMATTING + POP_ISOLATE]
  }
}

/** Resolves one bidi paragraph at a time, from a copy of its text that has control characters. */
class LevelResolver {
  readonly #text: string
  readonly #direction: 'ltr' | 'rtl' | 'auto'
  readonly #resolved: Item[] = []
  /** What reopens the boxes that continue after a forced break. */
  readonly #openControls: string[]
  #pending: {readonly item: Item; readonly offset: number}[] = []
  #paragraph: string

  constructor(text: string, {unicodeBidi, direction}: ComputedStyle) {
    this.#text = text
    this.#direction = unicodeBidi === 'plaintext' ? 'auto' : direction
    this.#paragraph = unicodeBidi.endsWith('override') ? OVERRIDE[direction] : ''
    this.#openControls = [this.#paragraph]
  }

  add(item: Item): void {
    const text = this.#bidiTextOf(item)
    // The end of a box takes the level of its last control, which is the outer one.
    const skipped = item.kind === 'close' ? Math.max(0, text.length - 1) : 0
    this.#pending.push({item, offset: this.#paragraph.length + skipped})
    this.#paragraph += text
    if (item.kind === 'open') this.#openControls.push(text)
    else if (item.kind === 'close') this.#openControls.pop()
    else if (item.kind === 'forced-break') this.#resolveParagraph()
  }

  finish(): Item[] {
    this.#resolveParagraph()
    return this.#resolved
  }

  #bidiTextOf(item: Item): string {
    if (item.kind === 'open') return controlsOf(item.box.style)[0]
    if (item.kind === 'close') return controlsOf(item.box.style)[1]
    if (item.kind === 'out-of-flow') return OBJECT_REPLACEMENT
    if (item.kind === 'combined') return OBJECT_REPLACEMENT
    const isUpright = isVerticalTypography(item.style) && item.style.textOrientation === 'upright'
    if (item.kind === 'text' && isUpright) return 'a'.repeat(item.end - item.start)
    return this.#text.slice(item.start, item.end)
  }

  #resolveParagraph(): void {
    const {levels, baseLevel} = resolveLevels(this.#paragraph, this.#direction)
    for (const {item, offset} of this.#pending) {
      let start = item.start
      const levelAt = (at: number): number => levels[offset + at - item.start] ?? baseLevel
      for (let at = start + 1; item.kind === 'text' && at < item.end; at++) {
        if (levelAt(at) === levelAt(start)) continue
        this.#resolved.push({...item, start, end: at, level: levelAt(start), baseLevel})
        start = at
      }
      this.#resolved.push({...item, start, level: levelAt(start), baseLevel})
    }
    this.#pending = []
    this.#paragraph = this.#openControls.join('')
  }
}
