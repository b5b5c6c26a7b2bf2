// https://mermaid.js.org/syntax/sequenceDiagram.html
import {MARKS, SEMICOLON, toLabel, withoutLastSemicolon, withStandIns} from './labels.js'
import {
  Aliases,
  DiagramFailure,
  drawnAs,
  leftOut,
  quote,
  type Remark,
  type Statement,
  syntaxError,
  type Translation
} from './statement.js'

interface Message {
  readonly index: number
  readonly from: string
  readonly to: string
  readonly arrow: string
  readonly label: string
}

const PARTICIPANT = /^(create )?(participant|actor) (.+?)(@\{.*\})?(?: as (.+))?$/i
const NOTE = /^note (left of|right of|over) ([^:]+):(.*)$/i
const BLOCK = /^(loop|alt|opt|par|critical|break|rect|box)(?: (.*))?$/
const DIVIDER = /^(?:else|and|option)(?: (.*))?$/
/** A name may hold `-x`, so the usual arrows are looked for first. */
const MESSAGES = [/^([^:>]+?)((?:<<)?--?>>?)([^:]+):(.*)$/, /^([^:]+?)(--?[x)])([^:]+):(.*)$/]
const UNDRAWN = /^(?:destroy|links?|properties|details) /
const KEYWORD =
  'participant|actor|create|destroy|note (?:left|right|over)|loop|alt|else|opt|par|and|critical|option|break|rect|box|(?:de)?activate|autonumber|title'
/** A semicolon before anything but a statement is text. */
const SEPARATOR = new RegExp(
  `${SEMICOLON} ?(?=(?:${KEYWORD})(?:[ ;]|$)|end ?(?:;|$)|[^:;]+-[>x)][^:;]+:|%%)(?:%%.*)?`,
  'i'
)

export function translateSequence(body: readonly Statement[]): Translation {
  return new SequenceReader().read(body)
}

function splitLine({text, offset}: Statement): Statement[] {
  const parts = withoutLastSemicolon(text).split(SEPARATOR).filter(Boolean)
  return parts.map((part) => ({text: part.trim(), offset}))
}

/** In a sequence, `\n` is no line break. */
function toText(written: string, prefix = ''): string {
  const text = written.trim().replace(/^(?:no)?wrap: ?/, '')
  return `"${prefix}${toLabel(withStandIns(text, /\\/g)).slice(1)}`
}

function needsGap(previous: string | undefined, line: string): boolean {
  const isBorder = (text: string): boolean => !/^(?:n\d|Note)/.test(text)
  if (!previous || !isBorder(line)) return false
  // A frame would end on the loop of a message to its own sender.
  if (line === 'end') return isBorder(previous) || /^(n\d+)\D+\1:/.test(previous)
  return isBorder(previous) && previous !== 'end'
}

/** The library draws frames on top of each other unless a message lies between their borders. */
function withGaps(lines: readonly string[]): string[] {
  const senders = lines.map((line) => /^n\d+/.exec(line)?.[0])
  return lines.flatMap((line, index) => {
    if (!needsGap(lines[index - 1], line)) return line
    const [before, after] = [
      senders.slice(0, index).findLast(Boolean),
      senders.slice(index).find(Boolean)
    ]
    const id = BLOCK.test(line) ? (after ?? before) : (before ?? after)
    return id ? [`${id}->>${id}: ${MARKS.emptyRow}`, line] : line
  })
}

class SequenceReader {
  readonly #aliases = new Aliases()
  readonly #participants = new Map<string, string>()
  readonly #lines: string[] = []
  readonly #remarks: Remark[] = []
  readonly #open: {statement: Statement; isDrawn: boolean}[] = []
  #title: string | undefined
  #numbering: {next: number; step: number} | undefined
  /** The last message, until it has started or ended an activation. */
  #unmarked: Message | undefined

  read(body: readonly Statement[]): Translation {
    for (const statement of body.flatMap(splitLine)) {
      const isRead = this.#block(statement) || this.#command(statement) || this.#message(statement)
      if (!isRead)
        throw syntaxError(
          statement,
          'a message such as `A->>B: Hello`, a participant, a note or a block'
        )
    }
    const [unclosed] = this.#open
    if (unclosed) throw new DiagramFailure('a block lacks its `end`', unclosed.statement)
    const lines = ['sequenceDiagram', ...this.#participants.values(), ...withGaps(this.#lines)]
    return {lines, remarks: this.#remarks, title: this.#title}
  }

  #block(statement: Statement): boolean {
    const [, kind, label] = BLOCK.exec(statement.text) ?? []
    const divider = this.#open.length > 0 && DIVIDER.exec(statement.text)
    if (kind) {
      const isDrawn = kind !== 'rect' && kind !== 'box'
      this.#open.push({statement, isDrawn})
      if (isDrawn) this.#lines.push(`${kind} ${label ? toText(label) : ''}`)
      else this.#remarks.push(leftOut(statement))
    } else if (divider) {
      this.#lines.push(`else ${divider[1] ? toText(divider[1]) : ''}`)
    } else if (statement.text === 'end' && this.#open.length > 0) {
      if (this.#open.pop()?.isDrawn) this.#lines.push('end')
    } else return false
    return true
  }

  #command(statement: Statement): boolean {
    const {text} = statement
    const [word = '', ...words] = text.split(' ')
    const participant = PARTICIPANT.exec(text)
    const note = NOTE.exec(text)
    if (participant) this.#declare(participant, statement)
    else if (note) this.#note(note)
    else if (/^title:?$/.test(word)) this.#title = words.join(' ')
    else if (word === 'autonumber') this.#number(words)
    else if (/^(?:de)?activate$/.test(word)) this.#activate(word, words.join(' '), statement)
    else if (UNDRAWN.test(text)) this.#remarks.push(leftOut(statement))
    else return false
    return true
  }

  #declare(match: RegExpExecArray, statement: Statement): void {
    const [, create, kind = '', name = '', settings, label = name] = match
    if (create)
      this.#remarks.push(drawnAs(statement, 'one created later', 'a participant at the top'))
    if (settings) this.#remarks.push(drawnAs(statement, quote(settings), 'a plain participant'))
    const id = this.#aliases.of(name)
    this.#participants.set(id, `${kind.toLowerCase()} ${id} as ${toText(label)}`)
  }

  #mention(name: string): string {
    const id = this.#aliases.of(name.trim())
    if (!this.#participants.has(id))
      this.#participants.set(id, `participant ${id} as ${toText(name)}`)
    return id
  }

  #note([, side, names = '', label = '']: RegExpExecArray): void {
    const ids = names.split(',').map((name) => this.#mention(name))
    // The library places each note by the message before it.
    this.#lines.push(
      `${ids[0]}->>${ids[0]}: ${MARKS.noteRow}`,
      `Note ${side} ${ids}: ${toText(label)}`
    )
  }

  #number([first = '1', step = '1']: readonly string[]): void {
    this.#numbering =
      first === 'off' ? undefined : {next: Number(first) || 0, step: Number(step) || 1}
  }

  /** The library knows only the `+` and `-` of a message, so the message before takes the mark. */
  #activate(word: string, name: string, statement: Statement): void {
    const message = this.#unmarked
    const isStart = word === 'activate'
    if (message && this.#mention(name) === (isStart ? message.to : message.from)) {
      this.#write(message, isStart ? '+' : '-')
    } else {
      this.#remarks.push(leftOut(statement))
    }
  }

  #message(statement: Statement): boolean {
    const match = MESSAGES.map((pattern) => pattern.exec(statement.text)).find(Boolean)
    const [, sender = '', arrow = '', rest = '', text = ''] = match ?? []
    const [, mark = '', receiver] = /^ ?([+-]?) ?([^\s>(+-].*)$/.exec(rest) ?? []
    if (!receiver || sender.endsWith('()')) return false
    if (arrow.startsWith('<')) this.#remarks.push(drawnAs(statement, 'two', 'one arrowhead'))
    if (arrow.endsWith('x')) this.#remarks.push(drawnAs(statement, 'a cross', 'an arrowhead'))
    const numbering = this.#numbering
    const head = arrow.endsWith('->') ? MARKS.noArrowhead : ''
    const label = toText(text, head + (numbering ? `${numbering.next}. ` : ''))
    if (numbering) numbering.next += numbering.step
    const [from, to] = [this.#mention(sender), this.#mention(receiver)]
    this.#write({index: this.#lines.length, from, to, arrow: arrow.replace('<<', ''), label}, mark)
    return true
  }

  #write(message: Message, mark: string): void {
    const {index, from, to, arrow, label} = message
    this.#lines[index] = `${from}${arrow}${mark}${to}: ${label}`
    this.#unmarked = mark ? undefined : message
  }
}
