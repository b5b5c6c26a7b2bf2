// Everything that relies on more than MathJax's public interface is in this file.
// `test/stock.test.ts` holds the result against an untouched MathJax.

import attributesModule from 'mathjax-full/js/core/MmlTree/Attributes.js'
import type {MmlFactory} from 'mathjax-full/js/core/MmlTree/MmlFactory.js'
import type {MmlNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js'
import type {Property, PropertyList} from 'mathjax-full/js/core/Tree/Node.js'
import type {HandlerType} from 'mathjax-full/js/input/tex/MapHandler.js'
import type ParseOptionsModule from 'mathjax-full/js/input/tex/ParseOptions.js'
import type {Label, TagsClass} from 'mathjax-full/js/input/tex/Tags.js'
import type {ParseInput, ParseMethod, ParseResult} from 'mathjax-full/js/input/tex/Types.js'
import type {TeX} from 'mathjax-full/js/input/tex.js'
import {requirePeer} from '../base/require-peer.js'
import type {MathLimits} from '../base/types.js'
import {limitError} from '../base/typeset-options.js'
import type {Library, Output, Parser} from './library.js'
import {readUnicode} from './unicode-command.js'

type ParseOptions = ParseOptionsModule.default
export type Input = TeX<unknown, unknown, unknown>

/** Commands that change how later formulas are read. */
const definingCommands = new Set(
  `def gdef let global newcommand renewcommand newenvironment renewenvironment newcolumntype
  DeclareMathOperator DeclarePairedDelimiter DeclarePairedDelimiterX DeclarePairedDelimiterXPP
  DeclarePairedDelimiters DeclarePairedDelimitersX DeclarePairedDelimitersXPP Newextarrow
  definecolor mathtoolsset newtagform renewtagform usetagform setOptions`.split(/\s+/)
)

/** Environments that allocate as many columns as their argument says. */
const countedColumns = /^x{0,2}align(?:ed)?at\*?$/

/** What reading one formula did besides giving a tree. */
export interface Effects {
  /** It changed the meaning of later TeX. */
  defines: boolean
  /** It holds a `\ref` or the like. */
  refers: boolean
  /** One of its references has no number yet. */
  unresolved: boolean
  unknownCommands: Set<string>
  steps: number
  nodes: number
}

function noEffects(): Effects {
  const unknownCommands = new Set<string>()
  return {defines: false, refers: false, unresolved: false, unknownCommands, steps: 0, nodes: 0}
}

/** Watches a TeX input: what each formula does to its state, and how much work it takes. */
export class InputWatcher {
  effects = noEffects()
  readonly #options: ParseOptions
  /** `\text` has a parser of its own. */
  readonly #textOptions: ParseOptions | undefined
  readonly #limits: MathLimits
  readonly #unicodeFonts = new Map<number, string>()

  constructor(input: Input, factory: MmlFactory, limits: MathLimits) {
    this.#options = input.parseOptions
    this.#textOptions = input.parseOptions.packageData.get('textmacros')?.parseOptions
    this.#limits = limits
    this.#countSteps(this.#options)
    if (this.#textOptions) this.#countSteps(this.#textOptions)
    this.#countNodes(factory)
    this.#watchCommands()
    this.#watchEnvironments()
    this.#watchReferences()
  }

  startFormula(): Effects {
    // MathJax never empties this one, so it would keep every node of every formula.
    this.#textOptions?.clear()
    this.effects = noEffects()
    return this.effects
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

  /** Runs `work` with all of a file's labels known, and tells `onUse` each that it looks up. */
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

  /** MathJax counts expansions for each parser, and every argument gets a new one. */
  #countSteps(options: ParseOptions): void {
    intercept(options, 'character', (input, parse) => {
      if (++this.effects.steps > this.#limits.expansion) throw limitError('expansion', this.#limits)
      if (options.parsers.length > this.#limits.depth) throw limitError('depth', this.#limits)
      return parse(input)
    })
  }

  #countNodes(factory: MmlFactory): void {
    const create = directCreate<MmlNode>(factory)
    factory.create = (kind, properties, children) => {
      if (++this.effects.nodes > this.#limits.nodes) throw limitError('nodes', this.#limits)
      return create(kind, properties, children)
    }
  }

  #watchCommands(): void {
    const commands = this.#options.handlers.get('macro')
    const stockUnicode: unknown = commands.lookup('unicode')
    intercept(this.#options, 'macro', (input, parse) => {
      const [parser, name] = input
      if (definingCommands.has(name)) this.effects.defines = true
      if (name === 'unicode' && stockUnicode && commands.lookup(name) === stockUnicode) {
        if (readUnicode(parser, this.#unicodeFonts)) this.effects.defines = true
        return undefined
      }
      return parse(input)
    })

    const [fallback] = (commands as unknown as {_fallback: Iterable<{item: ParseMethod}>})._fallback
    const noteUnknown = (parser: Parser, name: unknown): ParseResult => {
      this.effects.unknownCommands.add(`\\${name}`)
      return fallback?.item(parser, name as string)
    }
    commands.add([], noteUnknown, Number.NEGATIVE_INFINITY)
  }

  #watchEnvironments(): void {
    intercept(this.#options, 'environment', (input, parse) => {
      const [parser, name] = input
      if (countedColumns.test(name)) {
        const start = parser.i
        parser.GetBrackets(name)
        const columns = Number(parser.GetArgument(name))
        parser.i = start
        if (columns > this.#limits.nodes) throw limitError('nodes', this.#limits)
      }
      return parse(input)
    })
  }

  #watchReferences(): void {
    const {tags} = this.#options
    const formatUrl = tags.formatUrl.bind(tags)
    tags.formatUrl = (id: string, base: string): string => {
      this.effects.refers = true
      if (!id) this.effects.unresolved = true
      return formatUrl(id, base)
    }
  }
}

type Parse = (input: ParseInput) => ParseResult

function intercept(
  options: ParseOptions,
  type: HandlerType,
  around: (input: ParseInput, parse: Parse) => ParseResult
): void {
  const handler = options.handlers.get(type)
  const parse = handler.parse.bind(handler)
  handler.parse = (input: ParseInput): ParseResult => around(input, parse)
}

/**
 * Makes a TeX input that can be collected. Left alone, some packages add a class that holds the
 * input to a global table, for ever.
 */
export function createInput(library: Library, options: Record<string, unknown>): Input {
  const tags = library.TagsFactory
  const {add, create} = tags
  const classes = new Map<string, TagsClass>()
  tags.setDefault('none')
  tags.add = (name, Tags) => classes.set(name, Tags)
  tags.create = (name) => {
    const Tags = classes.get(name)
    return Tags ? new Tags() : create.call(tags, name)
  }
  try {
    return new library.TeX(options)
  } finally {
    Object.assign(tags, {add, create})
    tags.setDefault('none')
  }
}

/** Runs `work`, in which MathJax throws `toError` for an option that it would only warn of. */
export function rejectingUnknownOptions<Result>(
  library: Library,
  toError: (name: string) => Error,
  work: () => Result
): Result {
  const {optionError} = library.optionHandling
  library.optionHandling.optionError = (_message: string, name: string): never => {
    throw toError(name)
  }
  try {
    return work()
  } finally {
    library.optionHandling.optionError = optionError
  }
}

interface Factory {
  defaultKind: string
  getNodeClass(kind: string): unknown
}

/** A factory's `create` without the three layers of spread arguments that MathJax compiles it to. */
function directCreate<Node>(factory: Factory): (kind: string, a?: unknown, b?: unknown) => Node {
  type NodeClass = new (factory: Factory, a: unknown, b: unknown) => Node
  return (kind, a, b) => {
    const Class = factory.getNodeClass(kind) ?? factory.getNodeClass(factory.defaultKind)
    return new (Class as NodeClass)(factory, a, b)
  }
}

/** The font of MathJax 4, which comes in parts. */
interface DynamicFont {
  loadDynamicFileSync?(part: {setup(font: DynamicFont): void}): void
  dynamicFileName(part: unknown): string
}

/** Readies a new output: quicker at wrapping nodes, and able to load any part of its font. */
export function prepareOutput(output: Output): void {
  type Wrap = (node: MmlNode, parent?: unknown) => unknown
  const {factory, font} = output as unknown as {factory: Factory & {wrap: Wrap}; font: DynamicFont}
  const create = directCreate(factory)
  factory.wrap = (node, parent) => create(node.kind, node, parent)
  if (!font.loadDynamicFileSync) return
  // MathJax's own gives a part only to the first font in the process that asks for it.
  font.loadDynamicFileSync = (part) => {
    requirePeer(font.dynamicFileName(part))
    part.setup(font)
  }
}

/** Drops what an output keeps of earlier formulas: a table that could leak, and measured text. */
export function resetOutput(output: Output): void {
  const state = output as unknown as {table: unknown; unknownCache: Map<string, unknown>}
  state.table = null
  state.unknownCache.clear()
}

const mergedDefaults = new WeakMap<PropertyList, PropertyList>()

/**
 * MathJax's `Attributes` without its chain of three new prototypes for each node, which JavaScript
 * engines are slow to make and to read. Defaults are shared by all nodes of a kind.
 */
class FlatAttributes {
  private readonly attributes: PropertyList = {}
  private readonly inherited: PropertyList = {}
  private readonly defaults: PropertyList
  private readonly global: PropertyList

  constructor(defaults: PropertyList, global: PropertyList) {
    let merged = mergedDefaults.get(defaults)
    if (!merged) {
      merged = Object.assign(Object.create(global) as PropertyList, defaults)
      mergedDefaults.set(defaults, merged)
    }
    this.defaults = merged
    this.global = global
  }

  set(name: string, value: Property): void {
    this.attributes[name] = value
  }

  setList(list: PropertyList): void {
    Object.assign(this.attributes, list)
  }

  get(name: string): Property | undefined {
    const value = name in this.attributes ? this.attributes[name] : this.getInherited(name)
    return value === '_inherit_' ? this.global[name] : value
  }

  getExplicit(name: string): Property | undefined {
    return this.attributes[name]
  }

  getList(...names: string[]): Record<string, Property | undefined> {
    const values: Record<string, Property | undefined> = {}
    for (const name of names) values[name] = this.get(name)
    return values
  }

  setInherited(name: string, value: Property): void {
    this.inherited[name] = value
  }

  getInherited(name: string): Property | undefined {
    return name in this.inherited ? this.inherited[name] : this.defaults[name]
  }

  getDefault(name: string): Property | undefined {
    return this.defaults[name]
  }

  isSet(name: string): boolean {
    return Object.hasOwn(this.attributes, name) || Object.hasOwn(this.inherited, name)
  }

  hasDefault(name: string): boolean {
    return name in this.defaults
  }

  getExplicitNames(): string[] {
    return Object.keys(this.attributes)
  }

  getInheritedNames(): string[] {
    return Object.keys(this.inherited)
  }

  getDefaultNames(): string[] {
    return Object.keys(this.defaults)
  }

  getGlobalNames(): string[] {
    return Object.keys(this.global)
  }

  getAllAttributes(): PropertyList {
    return this.attributes
  }

  getAllInherited(): PropertyList {
    return this.inherited
  }

  getAllDefaults(): PropertyList {
    return this.defaults
  }

  getAllGlobals(): PropertyList {
    return this.global
  }
}

/** Runs `work` with flat attributes in MathJax 3. Other users of MathJax keep the stock class. */
export function withFlatAttributes<Result>(work: () => Result): Result {
  // Some bundlers hide a CommonJS module's own `exports`. MathJax is then only slower.
  const exports: {Attributes?: unknown} = attributesModule ?? {}
  const stock = exports.Attributes
  Reflect.set(exports, 'Attributes', FlatAttributes)
  try {
    return work()
  } finally {
    Reflect.set(exports, 'Attributes', stock)
  }
}
