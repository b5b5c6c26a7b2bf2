// For the kinds of diagram in which each line can be translated by itself.
import {withoutLastSemicolon} from './labels.js'
import {
  DiagramFailure,
  leftOut,
  type Remark,
  type Statement,
  syntaxError,
  type Translation
} from './statement.js'

export const LEFT_OUT = Symbol('left out')

/** What a line that matches becomes. Text is a template, as for `replace`. */
export type Rule = readonly [
  RegExp,
  string | typeof LEFT_OUT | ((match: RegExpExecArray, statement: Statement) => string)
]

export interface Grammar {
  readonly header: string
  readonly rules: readonly Rule[]
  /** Completes "Expected …". */
  readonly expected: string
  /** A translated line that opens a block of members, and the lines that such a block may hold. */
  readonly members?: {
    readonly after: RegExp
    readonly line: RegExp
    readonly write: (text: string, statement: Statement) => string
  }
}

export function translateByRules(body: readonly Statement[], grammar: Grammar): Translation {
  const {header, rules, expected, members} = grammar
  const lines = [header]
  const remarks: Remark[] = []
  let block: Statement | undefined
  for (const statement of body) {
    const text = withoutLastSemicolon(statement.text)
    if (block) {
      if (text === '}') block = undefined
      else if (!members?.line.test(text)) throw syntaxError(statement, 'a member or `}`')
      lines.push(block && members ? members.write(text, statement) : text)
      continue
    }
    const [pattern, outcome] = rules.find(([pattern]) => pattern.test(text)) ?? []
    const match = pattern?.exec(text)
    if (!pattern || !match || outcome === undefined) throw syntaxError(statement, expected)
    if (outcome === LEFT_OUT) {
      remarks.push(leftOut(statement))
      continue
    }
    const line =
      typeof outcome === 'string' ? text.replace(pattern, outcome) : outcome(match, statement)
    if (members?.after.test(line)) block = statement
    lines.push(line)
  }
  if (block) throw new DiagramFailure('a `{` lacks its `}`', block)
  return {lines, remarks}
}
