import type {Point} from 'unist'
import type {Problem, Report} from '../../../base/problem.js'
import type {TextRun} from '../../../boxes/box.js'
import {missingCharacters, missingGlyphProblem} from '../../../text/missing-glyphs.js'
import type {Item} from './items.js'

/** What each file was already told, since one message for a character or a family is enough. */
const reportedByFile = new WeakMap<Report, Set<string>>()

/** Reports the text that is not drawn as its style asks. */
export function reportProblems(items: readonly Item[], report: Report): void {
  const reported = reportedByFile.get(report) ?? new Set()
  reportedByFile.set(report, reported)
  const isNew = (key: string): boolean => reported.size < reported.add(key).size
  for (const item of items) {
    const {shaped, style} = item
    if (!shaped || (item.kind !== 'text' && item.kind !== 'combined')) continue
    const {fonts} = shaped.shaper
    if (!fonts.hasRequestedFamily && isNew(`family ${style.fontFamily}`)) {
      report(unknownFamilyProblem(item.run, fonts.primary.face.family))
    }
    if (style.hyphens === 'auto' && style.language === '' && isNew('language')) {
      report(missingLanguageProblem(item.run))
    }
    const {start, end} = item.kind === 'text' ? item : shaped
    for (const character of missingCharacters(shaped, start, end)) {
      if (isNew(character)) report(missingGlyphProblem(character, placeOf(character, item.run)))
    }
  }
}

function unknownFamilyProblem({style, source}: TextRun, substitute: string): Problem {
  const families = style.fontFamily.join(', ')
  return {
    ruleId: 'unknown-font-family',
    reason: `No font is named \`${families}\`, so \`${substitute}\` is used: add the font to the \`fonts\` option, or end the list with a generic family`,
    place: source.position
  }
}

function missingLanguageProblem({source}: TextRun): Problem {
  return {
    ruleId: 'missing-language',
    reason: 'Cannot hyphenate text of an unknown language: add a `lang` attribute around it',
    place: source.position
  }
}

/** The character's own place if the source spells its text literally, and else the node's. */
function placeOf(character: string, {source}: TextRun): Problem['place'] {
  const {position} = source
  // rehype-raw can leave a position without one of its ends.
  if (!position?.start || !position.end) return position?.start ?? position?.end
  if (source.type !== 'text' || position.start.offset === undefined) return position
  const index = source.value.indexOf(character)
  const isLiteral = position.end.offset === position.start.offset + source.value.length
  if (index < 0 || !isLiteral) return position
  const pointAt = (offset: number): Point => {
    const lines = source.value.slice(0, offset).split('\n')
    const firstColumn = lines.length === 1 ? position.start.column : 1
    return {
      line: position.start.line + lines.length - 1,
      column: firstColumn + (lines.at(-1)?.length ?? 0),
      offset: (position.start.offset ?? 0) + offset
    }
  }
  return {start: pointAt(index), end: pointAt(index + character.length)}
}
