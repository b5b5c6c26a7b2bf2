// https://mermaid.js.org/syntax/sequenceDiagram.html
import {toLabel} from './labels.js'
import {
  Aliases,
  DiagramFailure,
  drawnAs,
  leftOut,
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

const PARTICIPANT = /^(?:create )?(participant|actor) (.+?)(?: as (.+))?$/i
const NOTE = /^note (left of|right of|over) ([^:]+):(.*)$/i
const BLOCK = /^(loop|alt|opt|par|critical|break|rect|box)(?: (.*))?$/
const DIVIDER = /^(?:else|and|option)(?: (.*))?$/
/** A name may hold `-x`, so the usual arrows are looked for first. */
const MESSAGES = [/^([^:>]+?)((?:<<)?--?>>?)([^:]+):(.*)$/, /^([^:]+?)(--?[x)])([^:]+):(.*)$/]
const UNDRAWN = /^(?:destroy|links?|properties|details) /

export function translateSequence(body: readonly Statement[]): Translation {
  return new SequenceReader().read(body)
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
  #hasMessages = false

  read(body: readonly Statement[]): Translation {
    for (const {text, offset} of body) {
      const statement = {text: text.replace(/(?<![#&]\w{1,8});$/, ''), offset}
      const isRead = this.#block(statement) || this.#command(statement) || this.#message(statement)
      if (!isRead)
        throw syntaxError(
          statement,
          'a message such as `A->>B: Hello`, a participant, a note or a block'
        )
    }
    const [unclosed] = this.#open
    if (unclosed) throw new DiagramFailure('a block lacks its `end`', unclosed.statement)
    const lines = ['sequenceDiagram', ...this.#participants.values(), ...this.#lines]
    return {lines, remarks: this.#remarks, title: this.#title}
  }

  #block(statement: Statement): boolean {
    const [, kind, label] = BLOCK.exec(statement.text) ?? []
    const divider = this.#open.length > 0 && DIVIDER.exec(statement.text)
    if (kind) {
      const isDrawn = kind !== 'rect' && kind !== 'box'
      this.#open.push({statement, isDrawn})
      if (isDrawn) this.#lines.push(`${kind} ${label ? toLabel(label) : ''}`)
      else this.#remarks.push(leftOut(statement))
    } else if (divider) {
      this.#lines.push(`else ${divider[1] ? toLabel(divider[1]) : ''}`)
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
    if (participant) this.#declare(participant)
    else if (note) this.#note(note, statement)
    else if (/^title:?$/.test(word)) this.#title = words.join(' ')
    else if (word === 'autonumber') this.#number(words)
    else if (/^(?:de)?activate$/.test(word)) this.#activate(word, words.join(' '), statement)
    else if (UNDRAWN.test(text)) this.#remarks.push(leftOut(statement))
    else return false
    return true
  }

  #declare([, kind = '', name = '', label = name]: RegExpExecArray): void {
    const id = this.#aliases.of(name)
    this.#participants.set(id, `${kind.toLowerCase()} ${id} as ${toLabel(label)}`)
  }

  #mention(name: string): string {
    const id = this.#aliases.of(name.trim())
    if (!this.#participants.has(id))
      this.#participants.set(id, `participant ${id} as ${toLabel(name)}`)
    return id
  }

  #note([, side, names = '', label = '']: RegExpExecArray, statement: Statement): void {
    const ids = names.split(',').map((name) => this.#mention(name))
    // The library places each note by the message before it.
    if (this.#hasMessages) this.#lines.push(`Note ${side} ${ids}: ${toLabel(label)}`)
    else
      this.#remarks.push({
        statement,
        reason: `${leftOut(statement).reason} before the first message`
      })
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
    const [, mark = '', receiver] = /^ ?([+-]?) ?([^\s>+-].*)$/.exec(rest) ?? []
    if (!receiver) return false
    if (arrow.startsWith('<')) this.#remarks.push(drawnAs(statement, 'two', 'one arrowhead'))
    if (arrow.endsWith('x')) this.#remarks.push(drawnAs(statement, 'a cross', 'an arrowhead'))
    const numbering = this.#numbering
    const label = toLabel(numbering ? `${numbering.next}. ${text.trim()}` : text)
    if (numbering) numbering.next += numbering.step
    const [from, to] = [this.#mention(sender), this.#mention(receiver)]
    this.#write({index: this.#lines.length, from, to, arrow: arrow.replace('<<', ''), label}, mark)
    this.#hasMessages = true
    return true
  }

  #write(message: Message, mark: string): void {
    const {index, from, to, arrow, label} = message
    this.#lines[index] = `${from}${arrow}${mark}${to}: ${label}`
    this.#unmarked = mark ? undefined : message
  }
}
