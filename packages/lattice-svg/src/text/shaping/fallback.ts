// https://drafts.csswg.org/css-fonts-4/#cluster-matching

import type {Candidate} from '../fonts/font-cascade.js'
import type {SizedFont} from '../fonts/sized-font.js'
import {type Presentation, presentationRuns} from '../unicode/emoji.js'
import {graphemeBoundaries} from '../unicode/segments.js'
import {caseRuns, type Treatment, treatCapitals} from './capitals.js'
import {type Cluster, type ShapingRange, shapeWithFont} from './clusters.js'
import type {Shaper} from './shaper.js'

type Covers = NonNullable<Candidate['covers']>

const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu

/** The clusters of a range in logical order, each in the first font that has all its glyphs. */
export function shapeClusters(range: ShapingRange, shaper: Shaper): Cluster[] {
  const clusters: Cluster[] = []
  const runs = presentationRuns(range.text, range.start, range.end, shaper.emojiVariant)
  for (const {start, end, presentation} of runs) {
    shapeRun({text: range.text, start, end, script: range.script}, presentation, shaper, clusters)
  }
  const isInOrder = clusters.every(
    ({offset}, index) => index === 0 || offset >= (clusters[index - 1] as Cluster).offset
  )
  return isInOrder ? clusters : clusters.sort((first, second) => first.offset - second.offset)
}

function shapeRun(
  run: ShapingRange,
  presentation: Presentation,
  shaper: Shaper,
  result: Cluster[]
): void {
  let gaps = [run]
  for (let index = 0; gaps.length > 0; index++) {
    const candidate = shaper.fonts.at(index, presentation)
    if (!candidate) break
    const left: ShapingRange[] = []
    for (const gap of gaps) {
      for (const rest of tryCandidate(gap, candidate, shaper, result)) left.push(rest)
    }
    gaps = left
  }
  for (const gap of gaps) {
    for (const cluster of shapeWithFont(gap, shaper, shaper.fonts.primary)) result.push(cluster)
  }
}

/** Adds the clusters that the candidate can draw, and gives the ranges that it cannot. */
function tryCandidate(
  range: ShapingRange,
  candidate: Candidate,
  shaper: Shaper,
  result: Cluster[]
): ShapingRange[] {
  const gaps: ShapingRange[] = []
  const addGap = (start: number, end: number): void => {
    const joined = gaps.at(-1)?.end === start ? gaps.pop() : undefined
    gaps.push({...range, start: joined?.start ?? start, end})
  }
  const parts = candidate.covers
    ? splitByCoverage(range, candidate.covers)
    : [{range, isCovered: true}]
  for (const {range: part, isCovered} of parts) {
    const font = isCovered ? candidate.open() : undefined
    const clusters = font ? shapeCapitals(part, candidate, font, shaper) : []
    if (!font) addGap(part.start, part.end)
    for (const [index, cluster] of clusters.entries()) {
      if (cluster.isMissing) addGap(cluster.offset, clusters[index + 1]?.offset ?? part.end)
      else result.push(cluster)
    }
  }
  return gaps
}

function splitByCoverage(
  range: ShapingRange,
  covers: Covers
): {range: ShapingRange; isCovered: boolean}[] {
  const text = range.text.slice(range.start, range.end)
  if (!codePointsOf(text + text.normalize()).some(covers)) return [{range, isCovered: false}]
  const parts: {range: ShapingRange; isCovered: boolean}[] = []
  const boundaries = graphemeBoundaries(text)
  for (let start = 0, end = 1; end <= text.length; end++) {
    if (!boundaries[end]) continue
    const visible = text.slice(start, end).replace(INVISIBLE, '')
    const last = parts.at(-1)
    const isCovered = visible === '' && last ? last.isCovered : coversGrapheme(visible, covers)
    const joined = last?.isCovered === isCovered ? parts.pop() : undefined
    const from = joined?.range.start ?? range.start + start
    parts.push({range: {...range, start: from, end: range.start + end}, isCovered})
    start = end
  }
  return parts
}

/** A shaper composes a letter with its accent where the font has only the two together. */
function coversGrapheme(grapheme: string, covers: Covers): boolean {
  return codePointsOf(grapheme).every(covers) || codePointsOf(grapheme.normalize()).every(covers)
}

function codePointsOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) ?? 0)
}

function shapeCapitals(
  range: ShapingRange,
  candidate: Candidate,
  font: SizedFont,
  shaper: Shaper
): Cluster[] {
  const {capitals, language, maySynthesizeCapitals} = shaper
  const treatments = treatCapitals(capitals, font.face.file, language, maySynthesizeCapitals)
  if (!treatments) return shapeWithFont(range, shaper, font)
  return [...caseRuns(range.text, range.start, range.end)].flatMap(({start, end, isLowerCase}) => {
    const treatment = isLowerCase ? treatments.lowerCase : treatments.rest
    const used = (treatment.isSmall && candidate.openSmall()) || font
    return shapeTreated({...range, start, end}, treatment, used, shaper)
  })
}

function shapeTreated(
  range: ShapingRange,
  {mapCase, features}: Treatment,
  font: SizedFont,
  shaper: Shaper
): Cluster[] {
  const treated = {...shaper, features: [...shaper.features, ...Object.entries(features)]}
  if (!mapCase) return shapeWithFont(range, treated, font)

  // One letter may become two, as ß does.
  let text = ''
  let offset = range.start
  const sourceOffsets: number[] = []
  for (const character of range.text.slice(range.start, range.end)) {
    text += mapCase(character)
    while (sourceOffsets.length < text.length) sourceOffsets.push(offset)
    offset += character.length
  }
  return shapeWithFont({...range, text, start: 0, end: text.length, sourceOffsets}, treated, font)
}
