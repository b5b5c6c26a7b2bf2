import {type Candidate, closerMayOpen, paddingOf} from './candidate.js'
import type {Opener} from './opener.js'
import {
  endsInMarkup,
  endsLikeProse,
  hasDelimiter,
  hasOperation,
  hasRelation,
  hasTex,
  hasWord,
  readsAsProse,
  startsLikeProse,
  startsWithLinkingWord
} from './signs.js'
import {isSingleDollarMath} from './single-dollar.js'

/** Whether the author meant a formula, and not prices, variables or escaped punctuation. */
export function isMath({delimiter}: Opener, candidate: Candidate): boolean {
  const {outline} = candidate
  if (delimiter === 'environment') return !holdsFormulas(outline) && !isMention(outline)
  if (outline.trim() === '' || endsInMarkup(outline)) return false
  if (delimiter === '$') return isSingleDollarMath(candidate)
  if (standsOnOwnLines(outline)) return true
  if (holdsFormulas(outline)) return false
  if (delimiter === '$$') return isDoubleDollarMath(candidate)
  return delimiter === '\\(' ? isParenthesisMath(candidate) : isBracketMath(candidate)
}

/** Whether the opener ends a line and the closer starts one, with more than prose between. */
function standsOnOwnLines(outline: string): boolean {
  const endPadding = outline.slice(outline.trimEnd().length)
  if (!/^[ \t]*\n/.test(outline) || !endPadding.includes('\n')) return false
  // The words of a TeX comment are no sign of prose.
  return !isPlainProse(outline) || !isPlainProse(outline.replace(/(?<!\d ?)%.*/g, ''))
}

function isPlainProse(outline: string): boolean {
  return readsAsProse(outline) && (hasDelimiter(outline) || !hasMath(outline))
}

/** A sentence with formulas or code of its own, which an unclosed delimiter must not swallow. */
function holdsFormulas(outline: string): boolean {
  return (hasDelimiter(outline) || outline.includes('`')) && readsAsProse(outline)
}

/** `\begin{align} opens it and \end{align} closes it`. */
function isMention(outline: string): boolean {
  return !outline.includes('\n') && !outline.includes('&') && isPlainProse(outline)
}

function hasMath(outline: string): boolean {
  return hasTex(outline) || hasRelation(outline)
}

function isDoubleDollarMath(candidate: Candidate): boolean {
  const {outline, before, after} = candidate
  const padding = paddingOf(candidate)
  const isPadded = padding.start || padding.end
  const closerOpens = padding.end && !padding.start && closerMayOpen(candidate)

  if (readsAsProse(outline) && (closerOpens || startsWithLinkingWord(outline))) return false
  if (hasTex(outline)) return true
  if (!/[\p{L}\d{]/u.test(outline)) return /^[^-/,|]$/.test(outline) && !after.startsWith('$')
  if (startsLikeProse(outline) || endsLikeProse(outline)) return false
  if (hasRelation(outline)) return true
  // Prices, process ids and price tiers: `$$5-$$10`, `$$a $$b`, `$$ cheap, $$$ dear`.
  if (closerOpens || (/^\d/.test(outline) && /^\d/.test(after))) return false
  if (isPadded && after.startsWith('$')) return false
  if (!isPadded) return !(/\w$/.test(before) && readsAsProse(outline))
  return !readsAsProse(outline) && (hasOperation(outline) || !hasWord(outline))
}

function isParenthesisMath({outline, before}: Candidate): boolean {
  if (hasMath(outline)) return true
  // `\[label\]\(address\)` and `file\(s\)`.
  if (before.endsWith(']') && !/^\s*[A-Za-z]\s*$/.test(outline)) return false
  if (/[A-Za-z]{2}$/.test(before) && /^e?s$/.test(outline)) return false
  const isOneLongWord = /^\p{L}{5,}$/u.test(outline) && hasWord(outline)
  return !isOneLongWord && !readsAsProse(outline)
}

/** Escaped brackets are common in prose, so these must show that they hold math. */
function isBracketMath(candidate: Candidate): boolean {
  const {outline, before, after} = candidate
  const padding = paddingOf(candidate)
  const isPadded = padding.start && padding.end
  if (/\\[A-Za-z]/.test(outline)) return true
  // `\[^1\]`, `[\[a=b\]](url)` and `\[see $x$\]`.
  const isLinkText = before.endsWith('[') && after.startsWith(']')
  if (isLinkText || outline.startsWith('^') || hasDelimiter(outline)) return false
  if (!isPadded && isRemark(outline)) return false
  if (hasTex(outline)) return true
  // `list\[i+1\]`.
  if (!isPadded && /\w$/.test(before) && !hasRelation(outline)) return false
  if (hasWord(outline)) {
    const isSpaced = isPadded || /\s=\s/.test(outline)
    return isSpaced && (hasRelation(outline) || (hasOperation(outline) && !readsAsProse(outline)))
  }
  if (hasRelation(outline) || hasOperation(outline)) return true
  return isPadded && /[\p{L}\d{]/u.test(outline) && !/^\s*[A-Z]{4,}\s*$/.test(outline)
}

/** `\[TODO: check x^2\]` and the citations `\[1 - 3\]`. */
function isRemark(outline: string): boolean {
  if (/^\d+ - \d+$/.test(outline)) return true
  return /^\p{L}{3,}:? \p{L}/u.test(outline) && readsAsProse(outline) && !outline.includes(' = ')
}
