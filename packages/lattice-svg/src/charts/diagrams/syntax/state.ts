// https://mermaid.js.org/syntax/stateDiagram.html
import {toLabel, withoutLastSemicolon} from './labels.js'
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

const TRANSITION = /^([^\s:]+?) ?--> ?([^\s:]+) ?(?::(.*))?$/
const DECLARATION = /^state (?:("[^"]*") as )?([^\s{"<[]+) ?(\{|<<\w+>>|\[\[\w+\]\])?$/
const DESCRIPTION = /^([^\s:>{}]+) ?(?::(.*))?$/
const UNDRAWN = /^(?:--$|(?:note|classDef|class|style|click) )/
const HARMLESS = /^(?:hide empty description|scale \d+ width)$/

export function translateStates(body: readonly Statement[]): Translation {
  return new StateReader().read(body)
}

class StateReader {
  readonly #aliases = new Aliases()
  /** The library keeps a state's first label, so a state is its bare id until its last is known. */
  readonly #lines: string[] = []
  readonly #labels = new Map<string, string>()
  readonly #described = new Set<string>()
  readonly #composites = new Set<string>()
  readonly #open: Statement[] = []
  readonly #remarks: Remark[] = []

  read(body: readonly Statement[]): Translation {
    let isInNote = false
    for (const {text, offset} of body) {
      if (!isInNote)
        this.#statement({text: withoutLastSemicolon(text.replace(/:::[\w-]+| %%.*/g, '')), offset})
      isInNote = isInNote ? text !== 'end note' : /^note (?:left|right) of [^:]+$/.test(text)
    }
    const [unclosed] = this.#open
    if (unclosed) throw new DiagramFailure('a `{` lacks its `}`', unclosed)
    const lines = this.#lines.flatMap((line) => {
      const id = line.replace(' {', '')
      const label = this.#labels.get(id)
      if (label === undefined) return line
      return line === id && this.#composites.has(id) ? [] : `state ${toLabel(label)} as ${line}`
    })
    return {lines: ['stateDiagram-v2', ...lines], remarks: this.#remarks}
  }

  #statement(statement: Statement): void {
    const {text} = statement
    const transition = TRANSITION.exec(text)
    const declaration = DECLARATION.exec(text)
    const description = DESCRIPTION.exec(text)
    if (transition) this.#transition(transition)
    else if (declaration) this.#declare(declaration, statement)
    else if (UNDRAWN.test(text)) this.#remarks.push(leftOut(statement))
    else if (/^direction [A-Z]{2}$/.test(text) || (text === '}' && this.#open.pop()))
      this.#lines.push(text)
    else if (description) this.#mention(description[1] ?? '', description[2])
    else if (!HARMLESS.test(text))
      throw syntaxError(statement, 'a state, or a transition such as `A --> B: go`')
  }

  #transition([, from = '', to = '', label]: RegExpExecArray): void {
    const ends = [from, to].map((name) => (name === '[*]' ? name : this.#mention(name)))
    this.#lines.push(ends.join(' --> ') + (label ? ` : ${toLabel(label)}` : ''))
  }

  #declare([, label, name = '', kind]: RegExpExecArray, statement: Statement): void {
    const id = this.#mention(name, label)
    if (kind === '{') {
      this.#composites.add(id)
      this.#open.push(statement)
      this.#lines.push(`${id} {`)
    } else if (kind) {
      this.#remarks.push(drawnAs(statement, `\`${kind}\``, 'a plain state'))
    }
  }

  /** Descriptions replace the name, and add up. */
  #mention(name: string, description?: string): string {
    const id = this.#aliases.of(name)
    if (!this.#labels.has(id)) {
      this.#labels.set(id, name)
      this.#lines.push(id)
    }
    if (description) {
      const earlier = this.#described.has(id) ? `${this.#labels.get(id)}\n` : ''
      this.#labels.set(id, earlier + description.trim().replace(/^"([^`].*)"$/, '$1'))
      this.#described.add(id)
    }
    return id
  }
}
