/** A line of a diagram, trimmed, with single spaces. */
export interface Statement {
  readonly text: string
  /** Where it starts in the fence. */
  readonly offset: number
}

/** Something that the picture lacks, or shows in another way. */
export interface Remark {
  readonly statement: Statement
  readonly reason: string
}

/** A diagram in the part of Mermaid's syntax that beautiful-mermaid reads correctly. */
export interface Translation {
  readonly lines: readonly string[]
  readonly remarks: readonly Remark[]
  readonly title?: string | undefined
}

/** Its message is a clause. */
export class DiagramFailure extends Error {
  constructor(
    clause: string,
    readonly statement?: Statement,
    readonly ruleId = 'invalid-diagram'
  ) {
    super(clause)
  }
}

const LONGEST_QUOTE = 60

export function quote(text: string): string {
  return `\`${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}\``
}

export function syntaxError(statement: Statement, expected: string): DiagramFailure {
  return new DiagramFailure(
    `${quote(statement.text)} is not understood. Expected ${expected}`,
    statement
  )
}

/** For what is right in Mermaid, and has no picture here. */
export function leftOut(statement: Statement): Remark {
  const reason = `The diagram leaves out ${quote(statement.text)}, which beautiful-mermaid cannot draw`
  return {statement, reason}
}

export function drawnAs(statement: Statement, wanted: string, drawn: string): Remark {
  const reason = `The diagram has ${drawn} in place of ${wanted}, which beautiful-mermaid cannot draw`
  return {statement, reason}
}

/** Gives names plain stand-ins, since the library misreads many and drops what follows them. */
export class Aliases {
  readonly #aliases = new Map<string, string>()

  of(name: string): string {
    const alias = this.#aliases.get(name) ?? `n${this.#aliases.size}`
    this.#aliases.set(name, alias)
    return alias
  }
}
