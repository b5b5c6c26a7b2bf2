// The TeX package `katex`: the commands that KaTeX has and MathJax lacks. Its tables are asked
// last, so the user's definitions and MathJax's own commands keep their meaning.

import {type Hook, intercept, type ParseOptions} from '../internals/hooks.js'
import {textOptionsOf} from '../internals/input-watcher.js'
import {
  addTable,
  characterTable,
  commandTable,
  delimiterTable,
  displayArrayTable,
  isDefinedByUser,
  priorities,
  tableOf
} from '../internals/tables.js'
import {mathCommands} from './math-commands.js'
import {delimiters} from './symbols.js'
import {textCommands} from './text-commands.js'
import {unicodeScripts} from './unicode-scripts.js'

const mathTables = [
  ['macro', commandTable('katex-math', mathCommands)],
  ['delimiter', delimiterTable('katex-delimiters', delimiters)],
  ['character', characterTable('katex-characters', {...unicodeScripts, '⟂': '\\perp'})],
  ['environment', displayArrayTable('darray')]
] as const

const textTable = commandTable('katex-text', textCommands)

export function addKatexPackage(options: ParseOptions): void {
  for (const [type, table] of mathTables) addTable(options, type, table(options), priorities.last)
  const textOptions = textOptionsOf(options)
  if (!textOptions) return
  intercept(textOptions, 'macro', readTextCommand(options, textOptions))
}

/** The star of `\hspace*` keeps the space at the end of a line, which makes no difference here. */
const skipStar: Hook = (input, parse) => {
  input[0].GetStar()
  return parse(input)
}

/** For MathJax's own commands that take more in KaTeX. */
export const katexHooks: Record<string, Hook> = {hspace: skipStar}

/** The user's macros are in the tables of math, which the parser of text asks only at the end. */
function readTextCommand(options: ParseOptions, textOptions: ParseOptions): Hook {
  const table = textTable(options)
  return (input, parse) => {
    const name = input[1]
    if (name === 'hspace') return skipStar(input, parse)
    const isKnown = textOptions.handlers.get('macro').contains(name)
    if (isKnown || isDefinedByUser(options, name)) return parse(input)
    if (table.contains(name)) return table.parse(input)
    // MathJax 3 has `\textdagger` and its kin, and they work in text, but it allows them in math only.
    const isTextSymbol = tableOf(options, name) === 'textcomp-macros'
    return isTextSymbol ? options.handlers.get('macro').parse(input) : parse(input)
  }
}
