import type {Settings} from '../options.js'
import {CloserSearch} from './closer-search.js'
import {isMath} from './guards.js'
import {type Delimiter, type Opener, openerAt, runLength} from './opener.js'
import type {Passage} from './passage.js'
import {endsInUrl} from './signs.js'

/** A formula inside one passage. An environment's `\begin` and `\end` belong to its TeX. */
export interface Formula {
  delimiter: Delimiter
  start: number
  end: number
  /** The length of the opening delimiter, and so of the closing one. */
  markerSize: number
}

/** The formula that starts at `start`, if one does. */
export function formulaAt(
  passage: Passage,
  start: number,
  settings: Settings
): Formula | undefined {
  const {text} = passage
  if (settings.dollarBacktick && text.startsWith('$`', start)) {
    const formula = dollarBacktickAt(passage, start)
    if (formula) return formula
  }

  const opener = openerAt(text, start, settings)
  if (!opener) return undefined
  const search = new CloserSearch(opener)
  const closer = search.read(passage, start + opener.open.length)
  if (typeof closer !== 'number') return undefined

  const end = closer + opener.close.length
  const before = text.slice(Math.max(0, start - 2), start)
  const after = text.slice(end, end + 2)
  if (!isMath(opener, {outline: search.outline, before, after})) return undefined
  if (text[start] === '$' && endsInUrl(text, start)) return undefined
  return {delimiter: opener.delimiter, start, end, markerSize: markerSizeOf(opener)}
}

/**
 * Walks a passage as the text tokenizer will. Yields each formula, and the index of each dollar
 * or backslash that opens none.
 */
export function* walkFormulas(
  passage: Passage,
  from: number,
  settings: Settings
): Generator<Formula | number> {
  const {text} = passage
  let index = from
  while (index < text.length) {
    const character = text[index]
    if (character === '$' || character === '\\') {
      const formula = formulaAt(passage, index, settings)
      yield formula ?? index
      index = formula?.end ?? index + (character === '$' ? runLength(text, index) : 2)
    } else {
      index = character === '`' ? passage.afterCodeSpan(index) : index + 1
    }
  }
}

export function markerSizeOf(opener: Opener): number {
  return opener.delimiter === 'environment' ? 0 : opener.open.length
}

function dollarBacktickAt(passage: Passage, start: number): Formula | undefined {
  if (passage.partnerRun(start + 1) === undefined) return undefined
  const closingDollar = passage.afterCodeSpan(start + 1)
  if (passage.text[closingDollar] !== '$') return undefined
  const markerSize = 1 + runLength(passage.text, start + 1)
  return {delimiter: '$`', start, end: closingDollar + 1, markerSize}
}
