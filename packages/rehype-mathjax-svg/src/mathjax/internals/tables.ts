// Tables of our own commands. Their classes and stock methods are taken from the tables of the
// package `base`, so that the same code serves MathJax 3 and 4.

import type {HandlerType} from 'mathjax-full/js/input/tex/MapHandler.js'
import type {SymbolMap} from 'mathjax-full/js/input/tex/SymbolMap.js'
import type {Parser} from '../library.js'
import type {ParseOptions} from './hooks.js'

/** Reads a command or character. It gives `false` to leave that to the next table. */
export type Method = (parser: Parser, name: string) => false | undefined

/** A string is a macro's replacement, with `#1` to `#9` for its arguments and `##` for `#`. */
export type Definitions = Readonly<Record<string, string | Method>>

/** Gives one table for each version of MathJax. `options` are those of the math parser. */
export type Table = (options: ParseOptions) => SymbolMap

/** MathJax asks the table with the lowest number first. */
export const priorities = {beforeText: 0, beforeBase: 4, last: 100}

type TableClass = new (name: string, ...rest: unknown[]) => SymbolMap

interface Entry {
  func?: unknown
  args?: unknown[]
  /** The command that it was first defined as: `symbol` in MathJax 3, and `token` in 4. */
  symbol?: string
  token?: string
}

const namePrefix = 'rehype-mathjax-svg:'

/** The tables that hold what the file and the option `macros` define. */
const userTables = new Set([
  'ams-declare-ops',
  'configmacros-map',
  'mathtools-paired-delims',
  'new-Command',
  'new-Delimiter'
])

/** A table of the same class as the stock table `like`. `describe` gives the class's arguments. */
function defineTable(
  name: string,
  like: string,
  describe: (options: ParseOptions) => unknown[]
): Table {
  const tables = new WeakMap<TableClass, SymbolMap>()
  return (options) => {
    const Class = options.handlers.retrieve(like).constructor as TableClass
    const table = tables.get(Class) ?? new Class(namePrefix + name, ...describe(options))
    tables.set(Class, table)
    return table
  }
}

function stockEntry(options: ParseOptions, table: string, name: string): Entry | undefined {
  return (options.handlers.retrieve(table) as unknown as {lookup(name: string): Entry})?.lookup(
    name
  )
}

/** Another name for a command of a stock table, whatever the user has made of the command's own name. */
export function stockAlias(table: string, command: string): Method {
  return (parser, name) => {
    const {func, args = []} = stockEntry(parser.configuration, table, command) ?? {}
    return typeof func === 'function' ? func(parser, name, ...args) : false
  }
}

/** The method with which MathJax expands a macro. `\text` accepts commands that have it. */
function macroMethod(options: ParseOptions): unknown {
  return stockEntry(options, 'macros', 'pmod')?.func
}

function countArguments(replacement: string): number {
  const numbers = Array.from(replacement.matchAll(/##|#(\d)/g), (match) => Number(match[1] ?? 0))
  return Math.max(0, ...numbers)
}

function describeDefinitions(options: ParseOptions, definitions: Definitions): unknown[] {
  const entries: Record<string, unknown> = {}
  const methods: Record<string, unknown> = {Macro: macroMethod(options)}
  for (const [name, definition] of Object.entries(definitions)) {
    if (typeof definition === 'string') {
      entries[name] = ['Macro', definition, countArguments(definition)]
    } else {
      entries[name] = name
      methods[name] = definition
    }
  }
  return [entries, methods]
}

/** The commands are named without their backslash. */
export function commandTable(name: string, definitions: Definitions): Table {
  return defineTable(name, 'macros', (options) => describeDefinitions(options, definitions))
}

export function characterTable(name: string, definitions: Definitions): Table {
  return defineTable(name, 'special', (options) => describeDefinitions(options, definitions))
}

/** What may follow `\left`, `\right` and `\big`, each with its character. */
export function delimiterTable(name: string, characters: Record<string, string>): Table {
  return defineTable(name, 'delimiter', () => [null, characters])
}

type ReadArray = (parser: Parser, begin: unknown) => {arraydef: Record<string, unknown>}

/** An environment like `array`, whose cells are in display style. */
export function displayArrayTable(name: string): Table {
  return defineTable(name, 'environment', (options) => {
    const readArray = stockEntry(options, 'environment', 'array')?.func as ReadArray
    const read: ReadArray = (parser, begin) => {
      const array = readArray(parser, begin)
      array.arraydef.displaystyle = true
      return array
    }
    return [options.handlers.retrieve('environment').parser, {[name]: 'read'}, {read}]
  })
}

/** MathJax's own way goes by name, and would find the table of another copy of this package. */
export function addTable(
  options: ParseOptions,
  type: HandlerType,
  table: SymbolMap,
  priority: number
): void {
  const handler = options.handlers.get(type) as unknown as {
    _configuration: {add(table: SymbolMap, priority: number): void}
  }
  handler._configuration.add(table, priority)
}

/** The name of the table that gives a command its meaning in math. */
export function tableOf({handlers}: ParseOptions, command: string): string | undefined {
  const commands = handlers.get('macro')
  // A table of delimiters has the backslash in its names.
  const delimiters = commands.applicable(`\\${command}`)?.name
  const table = commands.applicable(command)?.name
  return table === undefined || table.startsWith(namePrefix) ? (delimiters ?? table) : table
}

export function isDefinedByUser(options: ParseOptions, command: string): boolean {
  return userTables.has(tableOf(options, command) ?? '')
}

/** Whether MathJax or the user defines a command, and not only a table of ours. */
export function isDefinedElsewhere(options: ParseOptions, command: string): boolean {
  return tableOf(options, command)?.startsWith(namePrefix) === false
}

/** Whether reading a command does nothing but replace it and its arguments with other TeX. */
export function isMacro(options: ParseOptions, command: string): boolean {
  const entry = options.handlers.get('macro').lookup<Entry | null>(command)
  if (!entry) return false
  if (entry.func === macroMethod(options)) return true
  // A `\def` with delimited arguments holds its replacement, and then their number.
  const isOriginal = (entry.symbol ?? entry.token) === command
  return isOriginal && isDefinedByUser(options, command) && /^\d$/.test(String(entry.args?.[1]))
}
