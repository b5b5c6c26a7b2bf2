import type {Parser} from './library.js'

/** Joins two pieces of TeX, so that a command at the end of one does not run into the other. */
export function joinTex(first: string, second: string): string {
  return /\\[a-z]+$/i.test(first) ? `${first} ${second}` : first + second
}

/** Has `parser` read `tex` next, as it does a macro's replacement. */
export function expandTo(parser: Parser, tex: string): undefined {
  const rest = parser.string.slice(parser.i)
  // With MathJax's ids for these errors, the message names the limit.
  if (++parser.macroCount > parser.options.maxMacros) {
    throw Object.assign(new Error('Too many macro substitutions'), {id: 'MaxMacroSub1'})
  }
  checkExpandedLength(parser, tex.length + rest.length)
  parser.string = joinTex(tex, rest)
  parser.i = 0
}

export function checkExpandedLength(parser: Parser, length: number): void {
  if (length > parser.options.maxBuffer) {
    throw Object.assign(new Error('A command expands to too much TeX'), {id: 'MaxBufferSize'})
  }
}
