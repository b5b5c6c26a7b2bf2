import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {contentOf} from '../find/containers.js'
import type {LineView} from '../find/display.js'
import {declaredColumns, pipesInMath, type RowPlace} from '../find/table-row.js'
import type {Settings} from '../options.js'
import {documentOf, viewLine} from './document-lines.js'

/** GFM's table construct, made blind to the pipes inside formulas. */
export function withMathInCells(table: Construct, settings: Settings): Construct {
  return {...table, tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const document = documentOf(this)
    const view = viewLine(this)
    const place = view && placeInTable(this, view)
    if (!document || !view || !place) {
      return table.tokenize.call(this, effects, ok, nok)
    }

    document.columns = place.columns
    const {offset} = this.now()
    const pipes = pipesInMath(view.passage, place, settings).map((index) => offset + index)
    if (pipes.length === 0) return table.tokenize.call(this, effects, ok, nok)
    return hidePipes(table, new Set(pipes), this, effects, ok, nok)
  }
}

/** Where the current line stands in a table, if it is a row of one. */
export function placeInTable(context: TokenizeContext, view: LineView): RowPlace | undefined {
  const previous: string | undefined = context.events.findLast(
    ([, {type}]) => type !== 'lineEnding' && type !== 'linePrefix'
  )?.[1].type
  if (previous === 'tableHead' || previous === 'tableRow') {
    return {columns: documentOf(context)?.columns ?? 1, isHead: false}
  }
  const columns = declaredColumns(contentOf(view.below(1) ?? '', view.containers) ?? '')
  return columns === undefined ? undefined : {columns, isHead: true}
}

/** Runs a construct so that it sees a letter at each of the offsets. */
function hidePipes(
  construct: Construct,
  offsets: ReadonlySet<number>,
  context: TokenizeContext,
  effects: Effects,
  ok: State,
  nok: State
): State {
  let actual: Code = codes.eof
  let isDone = false
  const finish =
    (next: State): State =>
    () => {
      isDone = true
      return next(actual)
    }
  const consume = (): undefined => effects.consume(actual)
  let state: State | undefined = construct.tokenize.call(
    context,
    {...effects, consume},
    finish(ok),
    finish(nok)
  )
  return step

  function step(code: Code): State | undefined {
    actual = code
    const isHidden = code === codes.verticalBar && offsets.has(context.now().offset)
    state = state?.(isHidden ? codes.lowercaseX : code)
    return isDone ? state : step
  }
}
