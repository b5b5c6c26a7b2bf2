// micromark feeds flow constructs a line at a time and settles each line's lists and quotes for
// good. Whether `- b` is a list or part of a formula depends on a closer further down, and only
// the document tokenizer can look that far. So a construct there looks ahead, and never matches.

import {codes} from 'micromark-util-symbol'
import type {
  Code,
  Construct,
  Effects,
  ParseContext,
  Point,
  State,
  TokenizeContext
} from 'micromark-util-types'
import {containersOf} from '../find/containers.js'
import type {LineView} from '../find/display.js'
import {Passage} from '../find/passage.js'
import {endsLine, type Line, readLines, textSince} from './look-ahead.js'

/** A document from its first line with a `$`, `\` or `|` on. */
export interface DocumentLines {
  tokenizer: TokenizeContext
  firstLine: number
  lines: Line[]
  /** The lines of a paragraph that the latest display math runs through, and its last one's rest. */
  covered?: {after: number; through: number; rest: string}
  /** The number of columns in the latest table. */
  columns?: number
}

// Container directives hold documents of their own, but a parser reads only one at a time.
const documents = new WeakMap<ParseContext, DocumentLines>()

export function documentOf(context: TokenizeContext): DocumentLines | undefined {
  return documents.get(context.parser)
}

/** `onFirstUse` runs once in a parse, before the first line that may hold math. */
export function documentLookAhead(onFirstUse: (parser: ParseContext) => void): Construct {
  return {name: 'mathLookAhead', tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, _: State, nok: State): State {
    const self = this
    let firstLine = 1
    return start

    function start(code: Code): State | undefined {
      const known = documentOf(self)
      if (known?.tokenizer === self) return nok(code)
      if (known) known.lines = []
      firstLine = effects.enter('mathLookAhead').start.line
      return plainText(code)
    }

    /**
     * ```markdown
     * > | so $$
     *     ^^^
     * ```
     */
    function plainText(code: Code): State | undefined {
      if (endsLine(code)) return nok(code)
      if (code === codes.dollarSign || code === codes.backslash || code === codes.verticalBar) {
        return readLines(self, effects, textSince(self, lineStart(self)), keep)(code)
      }
      effects.consume(code)
      return plainText
    }

    function keep(lines: Line[]): State {
      if (!documentOf(self)) onFirstUse(self.parser)
      documents.set(self.parser, {tokenizer: self, firstLine, lines})
      return nok
    }
  }
}

/** The current line of a flow tokenizer, from its position on. */
export function viewLine(context: TokenizeContext): LineView | undefined {
  const document = documentOf(context)
  if (!document) return undefined
  const {lines, firstLine} = document
  const now = context.now()
  const line = lines[now.line - firstLine]
  if (!line) return undefined

  const indexOf = (point: Point): number => line.text.length - (line.endOffset - point.offset)
  const previous = context.events.at(-1)?.[1]
  const flowStart = previous?.type === 'linePrefix' ? previous.start : now
  return {
    passage: new Passage(line.text.slice(indexOf(now))),
    containers: containersOf(line.text.slice(0, Math.max(0, indexOf(flowStart)))),
    below: (distance) => lines[now.line - firstLine + distance]?.text
  }
}

export function endOffsetOf(context: TokenizeContext, line: number): number {
  const document = documentOf(context)
  return document?.lines[line - document.firstLine]?.endOffset ?? 0
}

function lineStart({events}: TokenizeContext): Point | undefined {
  const previousLine = events.findLast(([, token]) => token.type === 'chunkFlow')
  return previousLine ? previousLine[1].end : events[0]?.[1].start
}
