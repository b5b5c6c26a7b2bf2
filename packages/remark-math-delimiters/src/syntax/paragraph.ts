// Display math that shares a line with text stays in its paragraph. Its later lines may look like
// a list, a quote or an underline, and must not end that paragraph.

import type {
  Construct,
  ConstructRecord,
  Effects,
  State,
  TokenizeContext
} from 'micromark-util-types'
import {type Display, findDisplay, type LineView} from '../find/display.js'
import {walkFormulas} from '../find/formula.js'
import type {Settings} from '../options.js'
import {tokenizeDisplay} from './block.js'
import {documentOf, viewLine} from './document-lines.js'
import {placeInTable} from './table.js'

const displayOpener = /\$\$|\\\[|\\begin/
const guardedRecords = new WeakSet<ConstructRecord>()

/**
 * Sees each line of a paragraph and notes the lines that its math covers. It matches only math
 * with a blank line in it, which no paragraph can hold.
 */
export function paragraphWatcher(settings: Settings): Construct {
  return {name: 'mathParagraph', concrete: true, tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const document = documentOf(this)
    const {line} = this.now()
    if (!document || !displayOpener.test(document.lines[line - document.firstLine]?.text ?? ''))
      return nok
    const view = viewLine(this)
    if (!view) return nok
    const covered =
      document.covered && line <= document.covered.through ? document.covered : undefined
    if (covered && line < covered.through) return nok
    if (placeInTable(this, view)) return nok

    const from = covered ? Math.max(0, view.passage.text.length - covered.rest.length) : 0
    const display = findRunOnDisplay(view, from, settings)
    if (!display) return nok
    if (display.hasBlankLine) {
      const endsLine = view.passage.text.slice(display.start).trim() === display.opener.open
      if (covered || !(endsLine || display.start === 0)) return nok
      return this.interrupt ? ok : tokenizeDisplay(this, effects, ok, nok, display)
    }

    const after = covered?.after ?? line
    document.covered = {after, through: line + display.distance, rest: display.rest}
    guardConstructs(this.parser.constructs.document)
    guardConstructs(this.parser.constructs.flow)
    return nok
  }
}

function findRunOnDisplay(view: LineView, from: number, settings: Settings): Display | undefined {
  for (const index of walkFormulas(view.passage, from, settings)) {
    const display = typeof index === 'number' ? findDisplay(view, index, settings) : undefined
    if (display && display.distance > 0) return display
  }
  return undefined
}

/** micromark gives no veto over other constructs, so wrap them. Each parse has its own record. */
function guardConstructs(record: ConstructRecord): void {
  if (guardedRecords.has(record)) return
  guardedRecords.add(record)
  for (const [code, constructs] of Object.entries(record)) {
    record[code] = [constructs ?? []].flat().map(guard)
  }
}

function guard(construct: Construct): Construct {
  if (construct.name === 'mathParagraph' || construct.name === 'mathLookAhead') return construct
  return {...construct, tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const covered = documentOf(this)?.covered
    const {line} = this.now()
    if (covered && covered.after < line && line <= covered.through) return nok
    return construct.tokenize.call(this, effects, ok, nok)
  }
}
