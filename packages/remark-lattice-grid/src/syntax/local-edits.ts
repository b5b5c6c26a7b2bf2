// micromark copies a tokenizer's whole list of events to edit its end: at each cell, list item,
// quote and underlined heading. That takes quadratic time, so this keeps the lists short.
import {setextUnderline} from 'micromark-core-commonmark'
import {codes} from 'micromark-util-symbol'
import type {
  Construct,
  Effects,
  Event,
  Extension,
  State,
  TokenizeContext
} from 'micromark-util-types'

const shortened = new WeakSet<TokenizeContext>()

export function localEdits(): Extension {
  const underline = {...setextUnderline, resolveTo: resolveHeading}
  return {
    document: {null: {partial: true, tokenize: tokenizeFirstLine}},
    flow: {[codes.dash]: underline, [codes.equalsTo]: underline}
  }
}

/** Gives micromark's resolver only the events of the heading. */
function resolveHeading(events: Event[], flow: TokenizeContext): Event[] {
  const start = events.findLastIndex(([kind, {type}]) => kind === 'enter' && type === 'content')
  const heading = setextUnderline.resolveTo?.(events.splice(start), flow) ?? []
  for (const event of heading) events.push(event)
  return events
}

/** Never matches. A resolver runs only if its construct matched, so an empty one is attempted. */
function tokenizeFirstLine(this: TokenizeContext, effects: Effects, _: State, nok: State): State {
  if (shortened.has(this)) return nok
  shortened.add(this)
  // Another extension's container may need to see all events.
  const containers = Object.values(this.parser.constructs.document).flat()
  if (containers.some((container) => container?.resolveTo ?? container?.resolveAll)) return nok
  return effects.attempt(setEventsAside(this), nok)
}

/**
 * Whenever a container's content starts, takes the events before the previous line out of the
 * document: no edit reaches that far back. The resolver of the result puts them back at the end.
 */
function setEventsAside(document: TokenizeContext): Construct {
  const {parser} = document
  const createFlow = parser.flow
  const settled: Event[][] = []
  // At this moment no construct is being tried, so micromark holds no index into the events.
  parser.flow = (start): TokenizeContext => {
    const {events} = document
    const previousLine = events.findLastIndex(
      ([kind, {type}]) => kind === 'enter' && type === 'chunkFlow'
    )
    if (previousLine > 0) settled.push(events.splice(0, previousLine))
    return createFlow(start)
  }
  function putBack(events: Event[]): Event[] {
    parser.flow = createFlow
    // micromark holds on to the list of a nested document, so it is filled in place.
    settled.push(events.splice(0))
    for (const part of settled.splice(0)) for (const event of part) events.push(event)
    return events
  }
  return {partial: true, tokenize: (_: Effects, ok: State): State => ok, resolveAll: putBack}
}
