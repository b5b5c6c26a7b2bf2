// Display math that shares a line with text stays in its paragraph. Its later lines may look like
// a list, a quote or an underline, and must not end that paragraph.

import type {
  Construct,
  ConstructRecord,
  Effects,
  State,
  TokenizeContext
} from 'micromark-util-types'
import {type DisplayEnd, findDisplayEnd, type LineView} from '../find/display.js'
import {walkFormulas} from '../find/formula.js'
import {openerAt, opensDisplay} from '../find/opener.js'
import type {Settings} from '../options.js'
import {documentOf, viewLine} from './document-lines.js'
import {columnsOfRow} from './table.js'

const guardedRecords = new WeakSet<ConstructRecord>()

/** Sees each line of a paragraph, notes the lines that its math covers, and never matches. */
export function paragraphWatcher(settings: Settings): Construct {
  return {name: 'mathParagraph', tokenize}

  function tokenize(this: TokenizeContext, _: Effects, __: State, nok: State): State {
    const document = documentOf(this)
    const view = viewLine(this)
    if (!document || !view || !/\$\$|\\[[b]/.test(view.passage.text)) return nok
    const {line} = this.now()
    const {covered} = document
    if (covered && covered.after <= line && line < covered.through) return nok
    if (columnsOfRow(this, view) !== undefined) return nok

    const from = covered?.through === line ? view.passage.text.length - covered.rest.length : 0
    const end = findRunOnDisplay(view, Math.max(0, from), settings)
    if (end) {
      const after = covered?.through === line ? covered.after : line
      document.covered = {after, through: line + end.distance, rest: end.rest}
      guardConstructs(this.parser.constructs.document)
      guardConstructs(this.parser.constructs.flow)
    }
    return nok
  }
}

function findRunOnDisplay(
  view: LineView,
  from: number,
  settings: Settings
): DisplayEnd | undefined {
  for (const index of walkFormulas(view.passage, from, settings)) {
    if (typeof index !== 'number') continue
    const opener = openerAt(view.passage.text, index, settings)
    const end = opener && opensDisplay(opener) ? findDisplayEnd(view, index, opener) : undefined
    if (end && end.distance > 0 && !end.hasBlankLine) return end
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
