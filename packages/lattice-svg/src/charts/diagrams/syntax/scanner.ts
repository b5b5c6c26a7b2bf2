import type {Statement} from './statement.js'

/** Reads statements as one text, for a grammar in which a line can hold several, or a label several lines. */
export class Scanner {
  readonly #statements: readonly Statement[]
  readonly #text: string
  #index = 0
  #line = 0

  constructor(statements: readonly Statement[]) {
    this.#statements = statements
    this.#text = statements.map(({text}) => text).join('\n')
  }

  get isAtEnd(): boolean {
    return this.#index >= this.#text.length
  }

  /** The line that is being read. */
  get statement(): Statement {
    return this.#statements[this.#line] ?? {text: '', offset: 0}
  }

  /** Takes what a sticky pattern matches here. */
  accept(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.#index
    const match = pattern.exec(this.#text)
    if (!match) return undefined
    this.#index = pattern.lastIndex
    this.#line += match[0].split('\n').length - 1
    return match
  }
}
