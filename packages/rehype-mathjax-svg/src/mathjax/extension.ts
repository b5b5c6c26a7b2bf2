import {Configuration} from 'mathjax-full/js/input/tex/Configuration.js'
import {CommandMap} from 'mathjax-full/js/input/tex/SymbolMap.js'
import type {ParseMethod} from 'mathjax-full/js/input/tex/Types.js'
import {expandTo} from './expand.js'
import type {Parser} from './library.js'
import {declareStateless} from './tex-options.js'

export interface TexCommand {
  /** How many arguments in braces it takes. Default: 0. */
  arguments?: number | undefined
  /** Gives the TeX to read in its place, the same each time. What it throws is the formula's error. */
  expand(...values: string[]): string
}

/** A TeX package of MathJax 3: one of its `…Configuration` exports, or a `defineExtension`. */
export interface TexPackage {
  readonly name: string
}

/** Registers a TeX package called `name` with the given commands, named without their backslash. */
export function defineExtension(
  name: string,
  commands: Readonly<Record<string, TexCommand>>
): TexPackage {
  const methods: Record<string, ParseMethod> = {}
  for (const [commandName, command] of Object.entries(commands)) {
    methods[commandName] = (parser: Parser): undefined => {
      const values = Array.from({length: command.arguments ?? 0}, () =>
        parser.GetArgument(`\\${commandName}`)
      )
      expandTo(parser, String(command.expand(...values)))
    }
  }
  const table = Object.fromEntries(Object.keys(methods).map((key) => [key, key]))
  // Making a map registers it under its name.
  const map = new CommandMap(`extension:${name}`, table, methods)
  declareStateless(name)
  // Ahead of MathJax's packages, and behind the file's own definitions.
  return Configuration.create(name, {handler: {macro: [map.name]}, priority: 4})
}
