// Everything that relies on more than MathJax's public interface is in this file.
// `test/stock.test.ts` holds the result against an untouched MathJax.
//
// In order: watching the TeX input, shortcuts through it, making one, counting the work of nodes and
// wrappers, shortcuts through the output, and flat attributes. Instances and subclasses are changed,
// never MathJax's own classes, so that its other users in the process see no difference.

import type {Element} from 'hast'
import type {MmlFactory} from 'mathjax-full/js/core/MmlTree/MmlFactory.js'
import type {MmlNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js'
import type {Property, PropertyList} from 'mathjax-full/js/core/Tree/Node.js'
import type {HandlerType, SubHandler} from 'mathjax-full/js/input/tex/MapHandler.js'
import type ParseOptionsModule from 'mathjax-full/js/input/tex/ParseOptions.js'
import type {SymbolMap} from 'mathjax-full/js/input/tex/SymbolMap.js'
import type {Label, TagsClass} from 'mathjax-full/js/input/tex/Tags.js'
import type {ParseInput, ParseMethod, ParseResult} from 'mathjax-full/js/input/tex/Types.js'
import type {TeX} from 'mathjax-full/js/input/tex.js'
import type {BBox} from 'mathjax-full/js/util/BBox.js'
import {requirePeer} from '../base/require-peer.js'
import type {HastAdaptor} from '../hast/adaptor.js'
import type {Budget} from './budget.js'
import {type Charge, chargeInAdvance, commandCharges, environmentCharge} from './command-costs.js'
import type {Library, Output, Parser} from './library.js'
import {readUnicode, rejectControlCharacter} from './unicode-command.js'

type ParseOptions = ParseOptionsModule.default
export type Input = TeX<unknown, unknown, unknown>

/** Commands that change how later formulas are read. */
const definingCommands =
  `def gdef let global newcommand renewcommand newenvironment renewenvironment
  newcolumntype DeclareMathOperator DeclarePairedDelimiter DeclarePairedDelimiterX
  DeclarePairedDelimiterXPP DeclarePairedDelimiters DeclarePairedDelimitersX
  DeclarePairedDelimitersXPP Newextarrow definecolor mathtoolsset newtagform renewtagform usetagform
  setOptions`.split(/\s+/)

/** What sets a command apart from those that need no watching. */
type Role = 'definition' | 'unicode' | Charge

const rolesByName = new Map<string, Role>([
  ...definingCommands.map((name): [string, Role] => [name, 'definition']),
  ...commandCharges,
  ['unicode', 'unicode']
])

/** How many characters are skipped as an argument, or copied after a macro, in the time of a step. */
const skippedPerStep = 4
const copiedPerStep = 200

/** Steps of layout for making the wrapper of one node. */
const stepsPerWrapper = 3

/** The x-height of MathJax's fonts, in `em`. */
const xHeight = 0.442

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

/** Watches a TeX input: what each formula does to its state, and how much work it takes. */
export class InputWatcher {
  effects = noEffects()
  readonly #options: ParseOptions
  /** `\text` has a parser of its own. */
  readonly #textOptions: ParseOptions | undefined
  readonly #budget: Budget
  readonly #unicodeFonts = new Map<number, string>()
  /** After a definition, any name may stand for any command. */
  #hasDefinitions = false

  constructor(input: Input, factory: MmlFactory, budget: Budget) {
    this.#options = input.parseOptions
    this.#textOptions = input.parseOptions.packageData.get('textmacros')?.parseOptions
    this.#budget = budget
    this.#countSteps(this.#options)
    if (this.#textOptions) this.#countSteps(this.#textOptions)
    countNodes(factory, budget)
    this.#watchCommands()
    this.#watchEnvironments()
    this.#watchReferences()
    readUnlistedCharacters(this.#options)
    countRepeatedColumns(this.#options, budget)
  }

  startFormula(): void {
    // MathJax never empties this one, so it would keep every node of every formula.
    this.#textOptions?.clear()
    this.effects = noEffects()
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
    const budget = this.#budget
    intercept(options, 'character', (input, parse) => {
      const parser = input[0]
      const {string, i: start} = parser
      budget.spendOnReading(1)
      budget.check('depth', options.parsers.length)
      const result = parse(input)
      const isExpanded = parser.string !== string
      const steps = isExpanded
        ? parser.string.length / copiedPerStep
        : (parser.i - start) / skippedPerStep
      if (steps >= 1) budget.spendOnReading(Math.floor(steps))
      return result
    })
  }

  #watchCommands(): void {
    const commands = this.#options.handlers.get('macro')
    const methodOf = (name: string): unknown => commands.lookup<{func?: unknown}>(name)?.func
    const roles = new Map([...rolesByName].map(([name, role]) => [methodOf(name), role]))
    roles.delete(undefined)
    // Commands go by several names, so it is their method that tells them apart.
    const known = new Map<string, Role | undefined>()
    const roleOf = (name: string): Role | undefined => {
      if (this.#hasDefinitions) return roles.get(methodOf(name))
      if (!known.has(name) && commands.contains(name)) known.set(name, roles.get(methodOf(name)))
      return known.get(name)
    }

    intercept(this.#options, 'macro', (input, parse) => {
      const parser = input[0]
      const name = input[1]
      const role = roleOf(name)
      if (role === 'unicode') {
        if (readUnicode(parser, this.#unicodeFonts)) this.effects.defines = true
        return undefined
      }
      if (typeof role === 'function') chargeInAdvance(role, parser, name, this.#budget)
      if (role === 'definition') this.#noteDefinition()
      return parse(input)
    })

    const fallback = fallbackOf(commands)
    const noteUnknown = (parser: Parser, name: unknown): ParseResult => {
      this.effects.unknownCommands.add(`\\${name}`)
      return fallback?.(parser, name as string)
    }
    commands.add([], noteUnknown, Number.NEGATIVE_INFINITY)
  }

  #noteDefinition(): void {
    this.effects.defines = true
    this.#hasDefinitions = true
    indexedHandlers.delete(this.#options.handlers)
  }

  #watchEnvironments(): void {
    intercept(this.#options, 'environment', (input, parse) => {
      const [parser, name] = input
      const charge = environmentCharge(name)
      if (charge) chargeInAdvance(charge, parser, `begin{${name}}`, this.#budget)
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

function fallbackOf(handler: SubHandler): ParseMethod | undefined {
  const [first] = (handler as unknown as {_fallback: Iterable<{item: ParseMethod}>})._fallback
  return first?.item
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

interface ColumnState {
  template: string
  i: number
}

interface ColumnParser {
  repeat(state: ColumnState): void
  getBraces(state: ColumnState): string
}

/** MathJax 4 writes out `*{9999}{c}` before it counts the columns. */
function countRepeatedColumns(options: ParseOptions, budget: Budget): void {
  const {columnParser} = options as {columnParser?: ColumnParser}
  if (!columnParser) return
  const {repeat} = columnParser
  columnParser.repeat = (state) => {
    const ahead = {...state}
    const count = Number(columnParser.getBraces(ahead))
    if (count > 0) budget.spendOnPieces(count * Math.max(1, columnParser.getBraces(ahead).length))
    repeat.call(columnParser, state)
  }
}

function countNodes(factory: MmlFactory, budget: Budget): void {
  Object.assign(factory, {budget})
  const create = directCreate<MmlNode>(factory, (Class) =>
    costlyMethods.some((name) => name in Class.prototype) ? countingNode(Class) : Class
  )
  factory.create = (kind, properties, children) => {
    budget.spendOnNodes(1)
    return create(kind, properties, children)
  }
}

/** The inputs whose tables of commands are as they were set up. */
const indexedHandlers = new WeakSet<object>()

/** MathJax lists all nodes by their kind for its filters, and no filter asks for these. */
const unlistedKinds = new Set(['mi', 'mn', 'mrow', 'inferredMrow', 'TeXAtom'])

/** Spares MathJax 3 work that does not change what it reads. */
export function takeShortcuts(input: Input): void {
  const options = input.parseOptions
  const {nodeFactory, itemFactory, handlers} = options
  indexedHandlers.add(handlers)
  indexSymbols(options, 'character')
  indexSymbols(options, 'macro')

  // Each of these is compiled to layers of spread arguments.
  const createItem = itemFactory.create.bind(itemFactory)
  itemFactory.create = (kind, ...values) => {
    const Item = itemFactory.getNodeClass(kind)
    return Item ? new Item(itemFactory, ...values) : createItem(kind, ...values)
  }
  nodeFactory.create = (kind, a, b, c, d) => {
    const node = (nodeFactory.get(kind) ?? nodeFactory.get('node'))(nodeFactory, a, b, c, d)
    if (kind === 'node' && !unlistedKinds.has(a)) options.addNode(a, node)
    return node
  }
  const getList = options.getList.bind(options)
  options.getList = (name) => (options.nodeLists[name] ? getList(name) : [])
  const pushParser = options.pushParser.bind(options)
  options.pushParser = (parser) => {
    parser.create = nodeFactory.create
    parser.Push = pushToRow
    pushParser(parser)
  }
  shortenFilters(input)
}

/** MathJax offers each character and command to dozens of tables in turn. */
function indexSymbols({handlers}: ParseOptions, type: HandlerType): void {
  const handler = handlers.get(type)
  const parse = handler.parse.bind(handler)
  const {_configuration: entries} = handler as unknown as {
    _configuration: Iterable<{item: SymbolMap}>
  }
  const tables = Array.from(entries, ({item}) => item)
  const index = new Map<string, SymbolMap[]>()

  handler.parse = (input: ParseInput): ParseResult => {
    if (!indexedHandlers.has(handlers)) return parse(input)
    const symbol = input[1]
    if (type === 'character' && (symbol === ' ' || symbol === '\n')) return true
    let holders = index.get(symbol)
    if (!holders) {
      // A table of delimiters has the backslash in its names.
      holders = tables.filter((table) => table.contains(symbol) || table.contains(`\\${symbol}`))
      if (holders.length > 0 || symbol.length === 1) index.set(symbol, holders)
    }
    for (const table of holders) {
      const result = table.parse(input)
      if (result) return result
    }
    fallbackOf(handler)?.(input[0], symbol)
    return undefined
  }
}

/** The items of the parser's stack that only collect the nodes that they are offered. */
const collectingItems = new Set(['start', 'open', 'left', 'style', 'array', 'eqnarray'])

/** The parser's `Push`, without making an item of a node that would be unwrapped at once. */
function pushToRow(this: Parser, next: Parameters<Parser['Push']>[0]): void {
  const top = this.stack.Top() as unknown as {kind: string; nodes: unknown[]}
  const isPlainNode = (next as Partial<MmlNode> | undefined)?.isInferred === false
  if (isPlainNode && collectingItems.has(top.kind)) top.nodes.push(next)
  else (Object.getPrototypeOf(this) as Parser).Push.call(this, next)
}

type Filter = (state: {data: ParseOptions}) => unknown

/** The filters of MathJax 3, by their priority, that work on the listed nodes of these kinds alone. */
const filteredKinds = new Map([
  [-4, ['munderover', 'munder', 'mover']],
  [-3, ['fixStretchy']],
  [-1, ['mo']]
])

/** Filters cost every formula something, though few of them have anything to do in most. */
function shortenFilters({postFilters, parseOptions}: Input): void {
  const priorities = {cleanAttributes: -2, proofs: [1, 2]}
  let hasProof = false
  intercept(parseOptions, 'environment', (input, parse) => {
    hasProof ||= input[1] === 'prooftree'
    return parse(input)
  })
  for (const entry of postFilters as Iterable<{item: Filter; priority: number}>) {
    const filter = entry.item
    const kinds = filteredKinds.get(entry.priority)
    if (kinds) {
      entry.item = (state) =>
        kinds.some((kind) => state.data.nodeLists[kind]) ? filter(state) : undefined
    } else if (entry.priority === priorities.cleanAttributes) {
      entry.item = ({data}) => dropRedundantAttributes(data.root)
    } else if (priorities.proofs.includes(entry.priority)) {
      entry.item = (state) => (hasProof ? filter(state) : undefined)
    }
  }
}

function dropRedundantAttributes(node: MmlNode): void {
  if (!node?.attributes) return
  const explicit = node.attributes.getAllAttributes()
  const kept = explicit['mjx-keep-attrs']
  if (kept !== undefined) delete explicit['mjx-keep-attrs']
  for (const name in explicit) {
    if (explicit[name] !== node.attributes.getInherited(name)) continue
    if (kept === undefined || !String(kept).split(' ').includes(name)) delete explicit[name]
  }
  for (const child of node.childNodes) dropRedundantAttributes(child as MmlNode)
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

type Class<Instance extends object = object> = new (...values: never[]) => Instance

/** A factory's `create` without spread arguments. `extend` gives the class to use for a kind. */
function directCreate<Node>(
  factory: Factory,
  extend: (Class: Class) => Class
): (kind: string, a?: unknown, b?: unknown) => Node {
  type NodeClass = new (factory: Factory, a: unknown, b: unknown) => Node
  const classes = new Map<string, NodeClass>()
  return (kind, a, b) => {
    let Class = classes.get(kind)
    if (!Class) {
      const Stock = factory.getNodeClass(kind)
      Class = extend((Stock ?? factory.getNodeClass(factory.defaultKind)) as Class) as NodeClass
      if (Stock) classes.set(kind, Class)
    }
    return new Class(factory, a, b)
  }
}

/** A factory of nodes or of wrappers, through which what it makes finds the budget. */
interface Budgeted {
  budget: Budget
}

/** Makes each subclass once, since engines slow down on seeing many classes in one place. */
function subclassing<Instance extends object>(
  extend: (Stock: Class<Instance>) => Class
): (Stock: Class) => Class {
  const subclasses = new WeakMap<Class, Class>()
  return (Stock) => {
    const Subclass = subclasses.get(Stock) ?? extend(Stock as Class<Instance>)
    subclasses.set(Stock, Subclass)
    return Subclass
  }
}

interface CostlyNode {
  factory: Budgeted
  parent: MmlNode | null
  childNodes: MmlNode[]
  getForms(): string[]
  setChildInheritedAttributes(...values: unknown[]): void
}

/** The marks of rows, of operators, and of nodes with something under or over them. */
const costlyMethods = ['nonSpaceLength', 'getForms', 'setInheritedAccent']

const countingNode = subclassing(
  (Stock: Class<CostlyNode>) =>
    class extends Stock {
      /** Each operator has its whole row counted, only to compare that with 1. */
      nonSpaceLength(): number {
        let count = 0
        let seen = 0
        for (const child of this.childNodes) {
          seen++
          if (child && !child.isSpacelike && ++count > 1) break
        }
        this.factory.budget.spendOnLayout(seen >> 2)
        return count
      }

      /** An operator asks each of its ancestors about its descendants. */
      override getForms(): string[] {
        let depth = 0
        for (let node = this.parent; node; node = node.parent) depth++
        this.factory.budget.spendOnLayout((depth * depth) >> 6)
        return super.getForms()
      }

      /** What stands over an arrow inherits twice, so nested arrows are exponential. */
      override setChildInheritedAttributes(...values: unknown[]): void {
        this.factory.budget.spendOnLayout(this.childNodes.length)
        super.setChildInheritedAttributes(...values)
      }
    }
)

/** What an output makes of a node, to measure and draw it. */
interface Wrapper {
  factory: Budgeted
  node: MmlNode
  childNodes: unknown[]
  computeBBox(box: BBox, recompute?: boolean): void
}

interface WrapperFactory extends Factory {
  wrap(node: MmlNode, parent?: Wrapper): unknown
}

/** Tables and stretchy parts are measured again at each level around them. */
const countingWrapper = subclassing(
  (Stock: Class<Wrapper>) =>
    class extends Stock {
      override computeBBox(box: BBox, recompute?: boolean): void {
        const {budget} = this.factory
        budget.spendOnLayout(1 + this.childNodes.length)
        super.computeBBox(box, recompute)
        budget.check('size', Math.max(Math.abs(box.w), Math.abs(box.h), Math.abs(box.d)) / xHeight)
      }
    }
)

interface SvgWrapper extends Wrapper {
  element: Element
  styles: unknown
  factory: Budgeted & {
    jax: {adaptor: HastAdaptor; fontCache: {cachePath(...glyph: string[]): string}}
  }
  handleScale(): void
  fixed(value: number, digits?: number): string
  standardSVGnode(parent: Element): Element
  useNode(variant: string, code: string, outline: string): Element
}

/** Attributes that are drawn as something other than the shape of their node. */
const decorations = new Set(['mathcolor', 'mathbackground', 'color', 'background', 'class', 'href'])

const formattedNumbers = new Map<number, string>()
const mostFormattedNumbers = 10_000

/** For the SVG output of MathJax 3: skips, for plain nodes, the steps that would find nothing to do. */
const quickWrapper = subclassing(
  (Stock: Class<SvgWrapper>) =>
    class extends (countingWrapper(Stock) as Class<SvgWrapper>) {
      override standardSVGnode(parent: Element): Element {
        const {attributes, kind} = this.node
        if (this.styles || !isUndecorated(attributes)) return super.standardSVGnode(parent)
        const {adaptor} = this.factory.jax
        this.element = adaptor.node('g')
        this.element.properties.dataMmlNode = kind
        adaptor.append(parent, this.element)
        this.handleScale()
        return this.element
      }

      override useNode(variant: string, code: string, outline: string): Element {
        const {adaptor, fontCache} = this.factory.jax
        const use = adaptor.node('use')
        use.properties = {dataC: code, href: `#${fontCache.cachePath(variant, code, outline)}`}
        return use
      }

      override fixed(value: number, digits?: number): string {
        if (digits !== undefined) return super.fixed(value, digits)
        let text = formattedNumbers.get(value)
        if (text === undefined) {
          if (formattedNumbers.size >= mostFormattedNumbers) formattedNumbers.clear()
          text = super.fixed(value)
          formattedNumbers.set(value, text)
        }
        return text
      }
    }
)

function isUndecorated(attributes: MmlNode['attributes']): boolean {
  for (const name in attributes.getAllAttributes()) {
    if (decorations.has(name) || !attributes.hasDefault(name)) return false
  }
  return true
}

/** The font of MathJax 4, which comes in parts. */
interface DynamicFont {
  loadDynamicFileSync?(part: {setup(font: DynamicFont): void}): void
  dynamicFileName(part: unknown): string
}

/** Readies a new output: quicker, held to `budget`, and able to load any part of its font. */
export function prepareOutput(library: Library, output: Output, budget: Budget): void {
  const {factory, font} = output as unknown as {factory: WrapperFactory; font: DynamicFont}
  Object.assign(factory, {budget})
  const isQuick = library.version === 3 && output.name === 'SVG' && !output.options.wrapperFactory
  const create = directCreate(factory, isQuick ? quickWrapper : countingWrapper)
  factory.wrap = (node, parent) => {
    // A proof has its tree laid out anew for each of its rules.
    if (!parent) budget.spendOnLayout(sizeOf(node) * stepsPerWrapper)
    return create(node.kind, node, parent)
  }
  if (!font.loadDynamicFileSync) return
  // MathJax's own gives a part only to the first font in the process that asks for it.
  font.loadDynamicFileSync = (part) => {
    requirePeer(font.dynamicFileName(part))
    part.setup(font)
  }
}

function sizeOf(node: MmlNode): number {
  let size = 1
  for (const child of node.childNodes) if (child) size += sizeOf(child as MmlNode)
  return size
}

/** Drops what an output keeps of earlier formulas: a table that could leak, and measured text. */
export function resetOutput(output: Output): void {
  const state = output as unknown as {table: unknown; unknownCache: Map<string, unknown>}
  state.table = null
  state.unknownCache.clear()
}

type Values = Map<string, Property>

/** The defaults of a kind of node: as MathJax has them, and with the global ones in one table. */
const defaultsByKind = new WeakMap<PropertyList, {own: PropertyList; all: Values}>()

/**
 * MathJax's `Attributes` without its chain of three new prototypes for each node, which JavaScript
 * engines are slow to make and to read. Defaults are shared by all nodes of a kind.
 */
class FlatAttributes {
  private readonly attributes: PropertyList = {}
  private readonly inherited: PropertyList = {}
  private readonly defaults: PropertyList
  private readonly allDefaults: Values
  private readonly global: PropertyList
  /** A bit for each length of name that was set. Most names asked for are not, and a miss is slow. */
  private lengths = 0

  constructor(defaults: PropertyList, global: PropertyList) {
    let merged = defaultsByKind.get(defaults)
    if (!merged) {
      const own = Object.assign(Object.create(global) as PropertyList, defaults)
      merged = {own, all: new Map(Object.entries({...global, ...defaults}))}
      defaultsByKind.set(defaults, merged)
    }
    this.defaults = merged.own
    this.allDefaults = merged.all
    this.global = global
  }

  private mayHave(name: string): boolean {
    return (this.lengths & (1 << name.length)) !== 0
  }

  set(name: string, value: Property): void {
    this.lengths |= 1 << name.length
    this.attributes[name] = value
  }

  setList(list: PropertyList): void {
    for (const name in list) this.set(name, list[name] as Property)
  }

  get(name: string): Property | undefined {
    const isExplicit = this.mayHave(name) && name in this.attributes
    const value = isExplicit ? this.attributes[name] : this.getInherited(name)
    return value === '_inherit_' ? this.global[name] : value
  }

  getExplicit(name: string): Property | undefined {
    return this.mayHave(name) ? this.attributes[name] : undefined
  }

  getList(...names: string[]): Record<string, Property | undefined> {
    const values: Record<string, Property | undefined> = {}
    for (const name of names) values[name] = this.get(name)
    return values
  }

  setInherited(name: string, value: Property): void {
    this.lengths |= 1 << name.length
    this.inherited[name] = value
  }

  getInherited(name: string): Property | undefined {
    const isInherited = this.mayHave(name) && name in this.inherited
    return isInherited ? this.inherited[name] : this.allDefaults.get(name)
  }

  getDefault(name: string): Property | undefined {
    return this.allDefaults.get(name)
  }

  isSet(name: string): boolean {
    if (!this.mayHave(name)) return false
    return Object.hasOwn(this.attributes, name) || Object.hasOwn(this.inherited, name)
  }

  hasDefault(name: string): boolean {
    return this.allDefaults.has(name)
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
export function withFlatAttributes<Result>(
  attributesModule: object | undefined,
  work: () => Result
): Result {
  // Without the module, MathJax is only slower.
  const exports: {Attributes?: unknown} = attributesModule ?? {}
  const stock = exports.Attributes
  Reflect.set(exports, 'Attributes', FlatAttributes)
  try {
    return work()
  } finally {
    Reflect.set(exports, 'Attributes', stock)
  }
}
