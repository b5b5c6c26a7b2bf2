// https://drafts.csswg.org/css-fonts-4/#font-variant-caps-prop, with Chromium's ways to make up
// for the features that a font lacks.

import type {FontFile} from '../fonts/font-file.js'

/** The features that `font-variant-caps` turns on. */
export type Capitals = Readonly<Record<string, number>>

/** How to shape letters of one case. */
export interface Treatment {
  readonly isSmall: boolean
  readonly mapCase: ((text: string) => string) | undefined
  readonly features: Capitals
}

export interface CaseTreatments {
  readonly lowerCase: Treatment
  /** Capitals, and what has no case. */
  readonly rest: Treatment
}

export interface CaseRun {
  readonly start: number
  readonly end: number
  readonly isLowerCase: boolean
}

const LOWER_CASE_RUN = /(?:\p{Changes_When_Uppercased}\p{M}*)+/gu

/** `undefined` where the font does it all, or nothing is to be done. */
export function treatCapitals(
  wanted: Capitals,
  file: FontFile,
  language: string,
  maySynthesize: boolean
): CaseTreatments | undefined {
  const tags = Object.keys(wanted)
  const has = (tag: string): boolean => file.hasSubstitutionFeature(tag)
  if (wanted.titl || tags.every(has)) return undefined
  const off = Object.fromEntries(tags.map((tag) => [tag, 0]))
  const plain = {isSmall: false, mapCase: undefined, features: off}
  const coversAll = Boolean(wanted.c2sc || wanted.c2pc)

  if (wanted.unic && has('smcp')) {
    const mapCase = (text: string): string => text.toLowerCase()
    return {lowerCase: plain, rest: {...plain, mapCase, features: {smcp: 1}}}
  }
  if (has('smcp') && (!coversAll || has('c2sc'))) {
    const instead = {...plain, features: {...off, smcp: 1, c2sc: Number(coversAll)}}
    return {lowerCase: instead, rest: instead}
  }
  if (!maySynthesize) return undefined
  const small = {...plain, isSmall: true}
  if (wanted.unic) return {lowerCase: plain, rest: small}
  const isTurkic = /^(tr|az)\b/i.test(language)
  const mapCase = (text: string): string => text.toLocaleUpperCase(isTurkic ? 'tr' : 'en')
  return {lowerCase: {...small, mapCase}, rest: coversAll ? small : plain}
}

export function* caseRuns(text: string, start: number, end: number): Generator<CaseRun> {
  let offset = start
  for (const {0: run, index} of text.slice(start, end).matchAll(LOWER_CASE_RUN)) {
    if (start + index > offset) yield {start: offset, end: start + index, isLowerCase: false}
    offset = start + index + run.length
    yield {start: start + index, end: offset, isLowerCase: true}
  }
  if (offset < end) yield {start: offset, end, isLowerCase: false}
}
