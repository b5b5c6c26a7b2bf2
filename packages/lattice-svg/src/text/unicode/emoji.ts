// https://www.unicode.org/reports/tr51/#Presentation_Style

import type {FontStyle} from '../../style/model/text.js'
import {segmentStarts} from './segments.js'

/** `selected` ones are demanded by a variation selector or by `font-variant-emoji`. */
export type Presentation = 'text' | 'emoji' | 'selected-emoji' | 'selected-text'

export interface PresentationRun {
  readonly start: number
  end: number
  readonly presentation: Presentation
}

type Variant = FontStyle['fontVariantEmoji']

const MAY_HOLD_EMOJI = /[\u20e3\u231a-\u2b55\ud83c-\ud83e]|\ufe0e|\ufe0f/
const EMOJI_CHARACTER = /^\p{Emoji}/u
const EMOJI_BY_DEFAULT = /\p{Emoji_Presentation}|\u20e3/u
const TEXT_SELECTOR = '\ufe0e'
const EMOJI_SELECTOR = '\ufe0f'

/** Whether the character can be an emoji or a part of one, such as a skin tone. */
export function mayBeEmoji(codePoint: number): boolean {
  return /[\p{Emoji}\p{Emoji_Component}]/u.test(String.fromCodePoint(codePoint))
}

export function presentationRuns(
  text: string,
  start: number,
  end: number,
  variant: Variant
): PresentationRun[] {
  const slice = text.slice(start, end)
  if (variant === 'normal' && !MAY_HOLD_EMOJI.test(slice)) {
    return [{start, end, presentation: 'text'}]
  }
  const runs: PresentationRun[] = []
  let from = 0
  for (const to of [...segmentStarts(slice, 'grapheme'), slice.length]) {
    const presentation = presentationOf(slice.slice(from, to), variant)
    const last = runs.at(-1)
    if (last?.presentation === presentation) last.end = start + to
    else runs.push({start: start + from, end: start + to, presentation})
    from = to
  }
  return runs
}

function presentationOf(grapheme: string, variant: Variant): Presentation {
  if (!EMOJI_CHARACTER.test(grapheme)) return 'text'
  if (grapheme.includes(EMOJI_SELECTOR)) return 'selected-emoji'
  if (grapheme.includes(TEXT_SELECTOR) || variant === 'text') return 'selected-text'
  if (variant === 'emoji') return 'selected-emoji'
  if (!EMOJI_BY_DEFAULT.test(grapheme)) return 'text'
  return variant === 'unicode' ? 'selected-emoji' : 'emoji'
}
