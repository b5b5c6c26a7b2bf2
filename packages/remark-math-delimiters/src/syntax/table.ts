import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {contentOf} from '../find/containers.js'
import type {LineView} from '../find/display.js'
import {declaredColumns, pipesInMath} from '../find/table-row.js'
import type {Settings} from '../options.js'
import {documentOf, viewLine} from './document-lines.js'

/** GFM's table construct, made blind to the pipes inside formulas. */
export function withMathInCells(table: Construct, settings: Settings): Construct {
  return {...table, tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const document = documentOf(this)
    const view = viewLine(this)
    const columns = view && columnsOfRow(this, view)
    if (!document || !view || columns === undefined) {
      return table.tokenize.call(this, effects, ok, nok)
    }

    document.columns = columns
    const {offset} = this.now()
    const pipes = pipesInMath(view.passage, columns, settings).map((index) => offset + index)
    if (pipes.length === 0) return table.tokenize.call(this, effects, ok, nok)
    return hidePipes(table, new Set(pipes), this, effects, ok, nok)
  }
}

/** The number of columns of the table that the current line is a row of, if it is one. */
export function columnsOfRow(context: TokenizeContext, view: LineView): number | undefined {
  const previous: string | undefined = context.events.findLast(
    ([, {type}]) => type !== 'lineEnding' && type !== 'linePrefix'
  )?.[1].type
  if (previous === 'tableHead' || previous === 'tableRow') return documentOf(context)?.columns ?? 1
  return declaredColumns(contentOf(view.below(1) ?? '', view.containers) ?? '')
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
