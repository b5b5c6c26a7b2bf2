/** What stands between a pair of delimiters and around them, before it is known to be math. */
export interface Candidate {
  /** See `CloserSearch`. */
  outline: string
  /** Up to two characters before the opener. */
  before: string
  /** Up to two characters after the closer. */
  after: string
}

export function paddingOf({outline}: Candidate): {start: boolean; end: boolean} {
  return {start: /\s/.test(outline.charAt(0)), end: /\s/.test(outline.slice(-1))}
}

/** Whether the closer touches what follows, as the opener of a price or a formula would. */
export function closerMayOpen({after}: Candidate): boolean {
  return /^(?:[\w{(]|\\[A-Za-z])/.test(after)
}
