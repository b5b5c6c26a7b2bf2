// `text-wrap: balance`: https://drafts.csswg.org/css-text-4/#valdef-text-wrap-style-balance
import {findLineEnds} from './find-line-ends.js'
import type {BreakingContext, LineEnd, LineRoom, Position} from './line.js'

/** As in Chromium, longer paragraphs wrap as usual. */
const MAX_LINES = 6
/** Bounds the search, whose time grows with the square of this. */
const MAX_ENDS_PER_LINE = 200

interface Plan {
  /** The sum of the squares of the room that its lines leave. */
  readonly cost: number
  readonly ends: readonly LineEnd[]
}

/** The ends of the most even lines up to the next forced break, as few as wrapping needs. */
export function balanceLines(
  context: BreakingContext,
  start: Position,
  firstRoom: LineRoom
): readonly LineEnd[] | undefined {
  const roomFor = (line: number): LineRoom => (line === 0 ? firstRoom : {...firstRoom, indent: 0})
  let plans: Plan[] = [{cost: 0, ends: []}]
  for (let line = 0; line < MAX_LINES; line++) {
    const bestByEnd = new Map<number, Plan>()
    for (const plan of plans) {
      const ends = findLineEnds(context, plan.ends.at(-1) ?? start, roomFor(line))
      if (ends.length > MAX_ENDS_PER_LINE) return undefined
      for (const end of ends) {
        const cost = plan.cost + (firstRoom.size - end.size) ** 2
        if (cost > (bestByEnd.get(end.offset)?.cost ?? cost)) continue
        bestByEnd.set(end.offset, {cost, ends: [...plan.ends, end]})
      }
    }
    plans = [...bestByEnd.values()]
    const complete = plans.find(({ends}) => ends.at(-1)?.kind === 'last')
    if (complete) return complete.ends
  }
  return undefined
}
