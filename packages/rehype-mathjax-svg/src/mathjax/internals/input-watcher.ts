import type {Label} from 'mathjax-full/js/input/tex/Tags.js'
import type {ParseResult} from 'mathjax-full/js/input/tex/Types.js'
import type {Parser} from '../library.js'
import {readUnicode, rejectControlCharacter} from '../unicode-command.js'
import {fallbackOf, type Hook, intercept, type ParseOptions} from './hooks.js'

/** Commands that change how later formulas are read. */
const definingCommands =
  `def gdef let global newcommand renewcommand newenvironment renewenvironment
  newcolumntype DeclareMathOperator DeclarePairedDelimiter DeclarePairedDelimiterX
  DeclarePairedDelimiterXPP DeclarePairedDelimiters DeclarePairedDelimitersX
  DeclarePairedDelimitersXPP Newextarrow definecolor mathtoolsset newtagform renewtagform usetagform
  setOptions`.split(/\s+/)

/** What reading one formula did besides giving a tree. */
export interface Effects {
  /** It changed the meaning of later TeX. */
  defines: boolean
  /** It holds a `\ref` or the like. */
  refers: boolean
  /** One of its references has no number yet. */
  unresolved: boolean
  unknownCommands: Set<string>
}

function noEffects(): Effects {
  return {defines: false, refers: false, unresolved: false, unknownCommands: new Set()}
}

/** Watches what each formula does to the state of a TeX input. */
export class InputWatcher {
  #effects = noEffects()
  /** After a definition, any name may stand for any command. */
  hasDefinitions = false
  readonly #options: ParseOptions

  /** `commandHooks` are further commands to intercept, under whatever name they are called. */
  constructor(options: ParseOptions, commandHooks: Record<string, Hook>) {
    this.#options = options
    this.#interceptCommands({...commandHooks, ...this.#statefulCommands()})
    this.#watchUnknownCommands()
    this.#watchReferences()
    readUnlistedCharacters(options)
  }

  /** The result is filled in as the formula is read. */
  startFormula(): Effects {
    // MathJax never clears the parser of `\text`, which would keep every node of every formula.
    textOptionsOf(this.#options)?.clear()
    this.#effects = noEffects()
    return this.#effects
  }

  /** The number of the last numbered equation. */
  get counter(): number {
    return (this.#options.tags as unknown as {allCounter: number}).allCounter
  }

  set counter(value: number) {
    Object.assign(this.#options.tags, {allCounter: value})
  }

  get labels(): Record<string, Label> {
    return this.#options.tags.allLabels
  }

  /** Whether the last formula had a `\label`. */
  get labelled(): boolean {
    return Object.keys(this.#options.tags.labels).length > 0
  }

  /** Runs `work` with all of a file's labels known. `onUse` gets each name that is looked up. */
  withLabels<Result>(
    labels: Record<string, Label>,
    onUse: (name: string) => void,
    work: () => Result
  ): Result {
    const {tags, options} = this.#options
    const {ignoreDuplicateLabels} = options
    options.ignoreDuplicateLabels = true
    tags.allLabels = new Proxy(labels, {
      get(target: Record<string, Label>, name: string): Label | undefined {
        onUse(name)
        return target[name]
      },
      set: (): boolean => true
    })
    try {
      return work()
    } finally {
      options.ignoreDuplicateLabels = ignoreDuplicateLabels
      tags.allLabels = labels
    }
  }

  #statefulCommands(): Record<string, Hook> {
    const fonts = new Map<number, string>()
    const unicode: Hook = ([parser]) => {
      if (readUnicode(parser, fonts)) this.#effects.defines = true
    }
    const define: Hook = (input, parse) => {
      this.#effects.defines = true
      this.hasDefinitions = true
      return parse(input)
    }
    return {unicode, ...Object.fromEntries(definingCommands.map((name) => [name, define]))}
  }

  /** A command can have several names, as after `\let`, so it is recognised by its method. */
  #interceptCommands(hooksByName: Record<string, Hook>): void {
    const commands = this.#options.handlers.get('macro')
    const methodOf = (name: string): unknown => commands.lookup<{func?: unknown}>(name)?.func
    const hooks = new Map(Object.entries(hooksByName).map(([name, hook]) => [methodOf(name), hook]))
    hooks.delete(undefined)
    const known = new Map<string, Hook | undefined>()
    const hookOf = (name: string): Hook | undefined => {
      if (this.hasDefinitions) return hooks.get(methodOf(name))
      if (!known.has(name) && commands.contains(name)) known.set(name, hooks.get(methodOf(name)))
      return known.get(name)
    }
    intercept(this.#options, 'macro', (input, parse) => {
      const hook = hookOf(input[1])
      return hook ? hook(input, parse) : parse(input)
    })
  }

  #watchUnknownCommands(): void {
    const commands = this.#options.handlers.get('macro')
    const fallback = fallbackOf(commands)
    const noteUnknown = (parser: Parser, name: unknown): ParseResult => {
      this.#effects.unknownCommands.add(`\\${name}`)
      return fallback?.(parser, name as string)
    }
    commands.add([], noteUnknown, Number.NEGATIVE_INFINITY)
  }

  #watchReferences(): void {
    const {tags} = this.#options
    const formatUrl = tags.formatUrl.bind(tags)
    tags.formatUrl = (id: string, base: string): string => {
      this.#effects.refers = true
      if (!id) this.#effects.unresolved = true
      return formatUrl(id, base)
    }
  }
}

/** The options of the separate parser that reads `\text`, if its package is in use. */
export function textOptionsOf(options: ParseOptions): ParseOptions | undefined {
  return options.packageData.get('textmacros')?.parseOptions
}

/** MathJax 3 fails on a character that is in none of its ranges, such as the euro sign. */
function readUnlistedCharacters({handlers}: ParseOptions): void {
  const characters = handlers.get('character')
  const fallback = fallbackOf(characters)
  const read = (parser: Parser, character: unknown): ParseResult => {
    rejectControlCharacter(String(character))
    try {
      return fallback?.(parser, character as string)
    } catch (error) {
      if (!(error instanceof TypeError)) throw error
      return parser.Push(parser.create('token', 'mtext', {}, character))
    }
  }
  characters.add([], read, Number.NEGATIVE_INFINITY)
}
