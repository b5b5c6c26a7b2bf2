// Holds the parser to `limits.depth` and `limits.work` while it reads. Reading a character or
// making a comparison is work, wherever text can make the parser repeat it. A document may take
// `limits.work` steps, and four more for each of its characters.
import {LimitError, type Limits} from 'lattice-svg/limits'
import {codes} from 'micromark-util-symbol'
import type {
  Code,
  Construct,
  Effects,
  Extension,
  ParseContext,
  Point,
  State,
  Token,
  TokenizeContext
} from 'micromark-util-types'
import {LEAST_REFUSED} from '../../input/check-markdown.js'
import {restOfChunk} from './rest-of-chunk.js'

declare module 'micromark-util-types' {
  interface ParseContext {
    _latticeProgress?: Progress
  }

  interface TokenizeContext {
    _latticeParagraph?: Paragraph
  }
}

interface Progress {
  steps: number
  line: number
  /** How many lines in a row have gone on with a quote or item without its marker. */
  lazyLines: number
  /** The open quotes, lists, footnotes and directives, and the depth inside each. */
  readonly containers: {readonly token: Token; readonly depth: number}[]
}

interface Paragraph {
  /** For each open bracket, how deep the closed ones after it nest. */
  readonly brackets: number[]
  /** The two latest brackets, with `!` for the `![` of an image. */
  latest: string
}

type Observe = (context: TokenizeContext, limits: Limits, effects: Effects) => void

/** In steps of `limits.work`, which take about a microsecond. */
const COST = {character: 1 / 2, definition: 1 / 64, lazyLine: 1 / 4}
const FREE_STEPS_PER_CHARACTER = 4

const CONTAINER_STARTS = [...'>*+-0123456789[:!?'].map((character) => character.charCodeAt(0))

/** An item or a footnote stands in a list, which is a level too. */
const LISTED = new Set(['listOrdered', 'listUnordered', 'gfmFootnoteDefinition'])

export function guards(limits: Limits): Extension {
  /** A construct that never matches, and is tried only where another is. */
  const observer = (observe: Observe): Construct => ({
    partial: true,
    previous: (): boolean => false,
    tokenize(this: TokenizeContext, effects: Effects, _ok: State, nok: State): State {
      observe(this, limits, effects)
      return nok
    }
  })
  const starts = [...CONTAINER_STARTS, 'null']
  return {
    document: Object.fromEntries(starts.map((code) => [code, observer(beforeContainer)])),
    text: {
      [codes.lessThan]: observer(countReading),
      [codes.graveAccent]: observer(countReading),
      [codes.exclamationMark]: observer(atOpeningBracket),
      [codes.leftSquareBracket]: observer(atOpeningBracket),
      [codes.rightSquareBracket]: observer(atClosingBracket)
    }
  }
}

/**
 * From now on, charges for each character that the paragraph's tokenizer reads. At an unclosed
 * comment, title or address it reads on to the paragraph's end, and then starts over.
 */
export function countReading(text: TokenizeContext, limits: Limits, effects: Effects): Paragraph {
  if (text._latticeParagraph) return text._latticeParagraph
  const {consume} = effects
  effects.consume = (code: Code): undefined => {
    consume(code)
    charge(text, limits, COST.character)
  }
  text._latticeParagraph = {brackets: [], latest: ''}
  return text._latticeParagraph
}

function beforeContainer(document: TokenizeContext, limits: Limits): void {
  checkDepth(document, limits)
  const progress = progressOf(document.parser)
  const {line} = document.now()
  if (line === progress.line) return
  progress.line = line
  // micromark compares a lazy line with all those before it.
  progress.lazyLines = document.parser.lazy[line - 1] ? progress.lazyLines + 1 : 0
  charge(document, limits, progress.lazyLines * COST.lazyLine)
}

/** Takes note of the container that the line has just opened, if any. */
function checkDepth({events, parser}: TokenizeContext, limits: Limits): void {
  const token = events.findLast(([, {_container, type}]) => _container || type === 'chunkFlow')?.[1]
  const {containers} = progressOf(parser)
  if (!token || token.end || token === containers.at(-1)?.token) return
  while (containers.at(-1)?.token.end) containers.pop()
  const depth = (containers.at(-1)?.depth ?? 0) + (LISTED.has(token.type) ? 2 : 1)
  if (depth > Math.max(limits.depth, LEAST_REFUSED.depth)) refuseDepth(limits, token.start)
  containers.push({token, depth})
}

function atOpeningBracket(text: TokenizeContext, limits: Limits, effects: Effects): void {
  const rest = restOfChunk(text)
  if (!rest.startsWith('[') && !rest.startsWith('![')) return
  const paragraph = countReading(text, limits, effects)
  paragraph.brackets.push(0)
  paragraph.latest = paragraph.latest.slice(-1) + rest.charAt(0)
}

/** micromark copies the text back to the opening bracket, and compares it with each definition. */
function atClosingBracket(text: TokenizeContext, limits: Limits, effects: Effects): void {
  const paragraph = countReading(text, limits, effects)
  paragraph.latest = `${paragraph.latest.slice(-1)}]`
  const {brackets} = paragraph
  const depth = (brackets.pop() ?? -1) + 1
  if (depth > limits.depth) refuseDepth(limits, text.now())
  const outer = brackets.pop()
  if (outer !== undefined) brackets.push(Math.max(outer, depth))
  charge(text, limits, text.parser.defined.length * COST.definition)
}

function charge(context: TokenizeContext, limits: Limits, steps: number): void {
  const progress = progressOf(context.parser)
  progress.steps += steps
  if (progress.steps <= limits.work) return
  const {line, column, offset} = context.now()
  if (progress.steps <= limits.work + FREE_STEPS_PER_CHARACTER * offset) return
  throw new LimitError('Reading the Markdown', 'work', limits, {line, column})
}

export function refuseDepth(limits: Limits, {line, column}: Point): never {
  throw new LimitError('The document', 'depth', limits, {line, column})
}

function progressOf(parser: ParseContext): Progress {
  parser._latticeProgress ??= {steps: 0, line: 0, lazyLines: 0, containers: []}
  return parser._latticeProgress
}
