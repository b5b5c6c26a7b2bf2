// At an unclosed comment, title or address micromark reads on to the paragraph's end, and then
// starts over at the next one. This counts such work, so that no text can make it quadratic.
import {LimitError, type Limits} from 'lattice-svg/limits'
import {codes} from 'micromark-util-symbol'
import type {
  Code,
  Construct,
  Effects,
  Extension,
  ParseContext,
  State,
  TokenizeContext
} from 'micromark-util-types'
import {restOfChunk} from './rest-of-chunk.js'

/** In steps of `limits.work`, which take about a microsecond. */
const COST = {character: 1 / 2, event: 1 / 128, definition: 1 / 64, lazyLine: 1 / 4}

/** The steps that each character of a document may take before any counts as extra. */
const ALLOWANCE = 4

interface Paragraph {
  /** For each open bracket, how deep the closed ones after it nest. */
  readonly brackets: number[]
  eventsAtBracket: number
  /** Whether it has `![^`, which is an image or else a footnote after an exclamation mark. */
  mayHideFootnote: boolean
}

interface Account {
  steps: number
  line: number
  lazyLines: number
}

export class WorkMeter {
  readonly #limits: Limits
  readonly #accounts = new WeakMap<ParseContext, Account>()
  readonly #paragraphs = new WeakMap<TokenizeContext, Paragraph>()

  constructor(limits: Limits) {
    this.#limits = limits
  }

  extension(): Extension {
    const watch = observer((context) => this.watch(context))
    return {
      document: {null: observer((context) => this.#atLine(context))},
      text: {
        [codes.lessThan]: watch,
        [codes.graveAccent]: watch,
        [codes.exclamationMark]: observer((context) => this.#atImage(context)),
        [codes.leftSquareBracket]: observer((context) => this.#atOpeningBracket(context)),
        [codes.rightSquareBracket]: observer((context) => this.#atClosingBracket(context))
      }
    }
  }

  /** From now on, counts each character that a tokenizer reads. It notes each as `previous`. */
  watch(context: TokenizeContext): Paragraph {
    let paragraph = this.#paragraphs.get(context)
    if (paragraph) return paragraph
    paragraph = {brackets: [], eventsAtBracket: 0, mayHideFootnote: false}
    this.#paragraphs.set(context, paragraph)
    const account = this.#accountOf(context)
    let {previous} = context
    Object.defineProperty(context, 'previous', {
      get: (): Code => previous,
      set: (code: Code): void => {
        previous = code
        account.steps += COST.character
        if (account.steps > this.#limits.work) this.#charge(context, 0)
      }
    })
    return paragraph
  }

  /** A line that goes on with a quote or item without its marker is compared with all before it. */
  #atLine(context: TokenizeContext): void {
    const account = this.#accountOf(context)
    const {line} = context.now()
    if (line === account.line) return
    account.line = line
    account.lazyLines = context.parser.lazy[line - 1] ? account.lazyLines + 1 : 0
    this.#charge(context, account.lazyLines * COST.lazyLine)
  }

  #atImage(context: TokenizeContext): void {
    const rest = restOfChunk(context)
    if (!rest.startsWith('![')) return
    this.#atOpeningBracket(context)
    if (!/^!\[\s*[^\s^]/.test(rest)) this.watch(context).mayHideFootnote = true
  }

  #atOpeningBracket(context: TokenizeContext): void {
    const paragraph = this.watch(context)
    paragraph.brackets.push(0)
    paragraph.eventsAtBracket = context.events.length
  }

  /** Each is looked up among the definitions, and may be traced back to an opening one. */
  #atClosingBracket(context: TokenizeContext): void {
    const {brackets, eventsAtBracket, mayHideFootnote} = this.watch(context)
    const depth = (brackets.pop() ?? -1) + 1
    if (depth > this.#limits.depth) this.#refuse(context, 'The document', 'depth')
    const outer = brackets.pop()
    if (outer !== undefined) brackets.push(Math.max(outer, depth))
    const events = mayHideFootnote ? Math.max(0, context.events.length - eventsAtBracket) : 0
    this.#charge(context, events * COST.event + context.parser.defined.length * COST.definition)
  }

  #charge(context: TokenizeContext, steps: number): void {
    const account = this.#accountOf(context)
    account.steps += steps
    if (account.steps > this.#limits.work + ALLOWANCE * context.now().offset) {
      this.#refuse(context, 'Reading the Markdown', 'work')
    }
  }

  #refuse(context: TokenizeContext, subject: string, limit: keyof Limits): never {
    const {line, column} = context.now()
    throw new LimitError(subject, limit, this.#limits, {line, column})
  }

  #accountOf({parser}: TokenizeContext): Account {
    const account = this.#accounts.get(parser) ?? {steps: 0, line: 0, lazyLines: 0}
    this.#accounts.set(parser, account)
    return account
  }
}

/** A construct that never matches, and is tried only where another is. */
function observer(observe: (context: TokenizeContext) => void): Construct {
  return {
    partial: true,
    previous: (): boolean => false,
    tokenize(this: TokenizeContext, _effects: Effects, _ok: State, nok: State): State {
      observe(this)
      return nok
    }
  }
}
