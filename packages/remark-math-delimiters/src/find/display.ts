import type {Settings} from '../options.js'
import {CloserSearch} from './closer-search.js'
import {type Containers, contentOf} from './containers.js'
import {isMath} from './guards.js'
import {type Opener, openerAt, opensDisplay} from './opener.js'
import {Passage} from './passage.js'
import {hasDelimiter, hasOperation, hasRelation, hasTex, hasWord, readsAsProse} from './signs.js'

/** A line from its first character of content on, and the way to the lines below it. */
export interface LineView {
  passage: Passage
  containers: Containers
  /** The line that stands `distance` lines further down, with its prefixes. */
  below(distance: number): string | undefined
}

/** Display math that starts in the viewed line. */
export interface Display {
  opener: Opener
  start: number
  /** The number of lines from the opener's to the closer's. */
  distance: number
  /** What follows the closer on its line. */
  rest: string
  hasBlankLine: boolean
}

/** Follows display math from its opener at `start` to its closer, over any number of lines. */
export function findDisplay(
  view: LineView,
  start: number,
  settings: Settings
): Display | undefined {
  const opener = openerAt(view.passage.text, start, settings)
  if (!opener || !opensDisplay(opener)) return undefined
  const search = new CloserSearch(opener)
  let {passage} = view
  let closer = search.read(passage, start + opener.open.length)
  const outlines = [search.outline]
  let hasBlankLine = false

  while (closer === 'open') {
    const line = view.below(outlines.length)
    const content = line === undefined ? undefined : contentOf(line, view.containers)
    if (content === undefined || isFence(content)) return undefined
    const followsBlankLine = outlines.length > 1 && passage.text === ''
    if (followsBlankLine && startsAnotherFormula(content, opener)) return undefined

    passage = new Passage(content)
    search.outline = ''
    closer = search.read(passage, 0)
    outlines.push(search.outline)
    hasBlankLine ||= content === ''
    if (hasBlankLine && isMarkdown(search.outline)) return undefined
  }
  if (closer === 'failed') return undefined

  const rest = passage.text.slice(closer + opener.close.length)
  const before = view.passage.text.slice(Math.max(0, start - 2), start)
  const isAlone = start === 0 && rest.trim() === ''
  const candidate = {outline: outlines.join('\n'), before, after: rest.slice(0, 2)}
  if (!(isAlone && isUnmistakable(opener, outlines)) && !isMath(opener, candidate)) return undefined
  return {opener, start, distance: outlines.length - 1, rest, hasBlankLine}
}

/** Delimiters on lines of their own, or a line that is all `$$…$$`, need no further sign. */
function isUnmistakable({delimiter}: Opener, outlines: string[]): boolean {
  const first = outlines[0]?.trim() ?? ''
  if (outlines.length === 1) return delimiter === '$$' && first !== '' && !first.includes('$')
  return first === '' && outlines.at(-1)?.trim() === ''
}

/** The fence of code or of a directive. Tildes are also TeX, so only a language may follow them. */
function isFence(content: string): boolean {
  return /^(?:```|:::|~{3,}\s?(?:[a-z]{2,})?\s*$)/.test(content)
}

/** After a blank line, `$$x` more likely opens the next formula than closes this one. */
function startsAnotherFormula(content: string, {delimiter}: Opener): boolean {
  return delimiter === '$$' && /^\$\$\s*[^\s.,;]/.test(content)
}

/** Past a blank line, a heading or a sentence shows that the formula was never closed. */
function isMarkdown(outline: string): boolean {
  if (/^(?:#{1,6}\s|!\[|<\/?[a-z]{2})/.test(outline) || outline.includes('`')) return true
  if (outline.startsWith('%')) return false
  if (hasDelimiter(outline)) return true
  if (readsAsProse(outline)) return !/^[\\&]/.test(outline)
  return hasWord(outline) && !(hasTex(outline) || hasRelation(outline) || hasOperation(outline))
}
