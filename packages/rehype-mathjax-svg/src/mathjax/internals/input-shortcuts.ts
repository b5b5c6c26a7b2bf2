// Shortcuts through the TeX input of MathJax 3, which change nothing in the tree that it gives.

import type {MmlNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js'
import type {HandlerType} from 'mathjax-full/js/input/tex/MapHandler.js'
import type {SymbolMap} from 'mathjax-full/js/input/tex/SymbolMap.js'
import type {Input, Parser} from '../library.js'
import {fallbackOf, intercept, type ParseOptions} from './hooks.js'

/** MathJax lists all nodes by their kind for its filters, and no filter asks for these. */
const unlistedKinds = new Set(['mi', 'mn', 'mrow', 'inferredMrow', 'TeXAtom'])

/** `hasDefinitions` tells whether a formula has changed the tables of commands. */
export function takeShortcuts(input: Input, hasDefinitions: () => boolean): void {
  const options = input.parseOptions
  const {nodeFactory, itemFactory} = options
  indexSymbols(options, 'character', hasDefinitions)
  indexSymbols(options, 'macro', hasDefinitions)

  // MathJax's versions of these pass their arguments through several slow spreads.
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

/** MathJax offers each character and command to dozens of tables. This remembers which have it. */
function indexSymbols(options: ParseOptions, type: HandlerType, isStale: () => boolean): void {
  const handler = options.handlers.get(type)
  const {_configuration: entries} = handler as unknown as {
    _configuration: Iterable<{item: SymbolMap}>
  }
  const tables = Array.from(entries, ({item}) => item)
  const index = new Map<string, SymbolMap[]>()

  intercept(options, type, (input, parse) => {
    if (isStale()) return parse(input)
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
  })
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

/** Filters that look only at some kinds of node. A filter has no name, so its priority is the key. */
const filteredKinds = new Map([
  [-4, ['munderover', 'munder', 'mover']],
  [-3, ['fixStretchy']],
  [-1, ['mo']]
])

/** Skips each filter when the formula has nothing for it to work on. */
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

/** Does the job of MathJax's filter `cleanAttributes`. */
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
