// Intl.Segmenter copies its whole input for each segment, so it only ever sees a short window.
const WINDOW = 256

/** Runs that may hold clusters of several code units, each with the character before it. */
const COMPLEX_RUN = /[ -\u02ff]?[^\t\n -\u02ff]+/g

const segmenters: Partial<Record<'grapheme' | 'word', Intl.Segmenter>> = {}

/** The offsets inside `text` at which a grapheme cluster or a word starts. */
export function* segmentStarts(text: string, granularity: 'grapheme' | 'word'): Generator<number> {
  const segmenter = segmenters[granularity] ?? new Intl.Segmenter('en', {granularity})
  segmenters[granularity] = segmenter
  let start = 0
  while (start < text.length) {
    const isLast = start + WINDOW >= text.length
    let lastIndex = 0
    for (const {index} of segmenter.segment(text.slice(start, start + WINDOW))) {
      if (index === 0) continue
      // What lies near the end of a window may continue beyond it.
      if (!isLast && lastIndex > 0 && index > WINDOW * 0.75) break
      lastIndex = index
      yield start + index
    }
    if (isLast) return
    start += lastIndex || WINDOW
  }
}

/** For each offset of `text` and its end: 1 between grapheme clusters, and 0 inside one. */
export function graphemeBoundaries(text: string): Uint8Array {
  const boundaries = new Uint8Array(text.length + 1).fill(1)
  for (const {0: run, index} of text.matchAll(COMPLEX_RUN)) {
    boundaries.fill(0, index + 1, index + run.length)
    for (const start of segmentStarts(run, 'grapheme')) boundaries[index + start] = 1
  }
  return boundaries
}
