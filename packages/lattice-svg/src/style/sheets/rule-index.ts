import type {MatchedBlock} from '../cascade/cascaded-values.js'
import type {DeclarationBlock} from '../cascade/declaration-block.js'
import type {ElementNode} from '../html/element-node.js'
import type {CssSource} from '../messages/reporter.js'
import type {Matcher} from '../selectors/combinators.js'
import type {PseudoElement} from '../selectors/pseudo.js'
import type {Selector, SelectorKey} from '../selectors/selector.js'
import type {StyleRule} from './rule.js'

/** A style rule in its place among a document's sheets. */
export class ActiveRule implements MatchedBlock {
  constructor(
    readonly rule: StyleRule,
    readonly source: CssSource,
    private readonly place: {readonly rank: number}
  ) {}

  get block(): DeclarationBlock {
    return this.rule.block()
  }

  get layer(): number {
    return this.place.rank
  }
}

interface Entry {
  readonly matches: Matcher
  readonly specificity: number
  readonly order: number
  readonly rule: ActiveRule
}

/** Selectors by what their rightmost compound demands, so that few are tried on each element. */
class Buckets {
  private readonly keyed: Record<SelectorKey['kind'], Map<string, Entry[]>> = {
    id: new Map(),
    class: new Map(),
    type: new Map()
  }
  private readonly universal: Entry[] = []

  add(keys: Selector['keys'], entry: Entry): void {
    if (!keys) this.universal.push(entry)
    for (const {kind, name} of keys ?? []) {
      const bucket = this.keyed[kind].get(name)
      if (bucket) bucket.push(entry)
      else this.keyed[kind].set(name, [entry])
    }
  }

  match(node: ElementNode): Entry[] {
    const found: Entry[] = []
    collect(this.universal, node, found)
    collect(this.keyed.type.get(node.name), node, found)
    for (const name of node.classes) collect(this.keyed.class.get(name), node, found)
    if (node.id !== undefined) collect(this.keyed.id.get(node.id), node, found)
    return found
  }
}

function collect(bucket: readonly Entry[] | undefined, node: ElementNode, found: Entry[]): void {
  if (!bucket) return
  for (const entry of bucket) {
    if (entry.matches(node)) found.push(entry)
  }
}

function compareEntries(first: Entry, second: Entry): number {
  return (
    first.rule.layer - second.rule.layer ||
    first.specificity - second.specificity ||
    first.order - second.order
  )
}

export class RuleIndex {
  private readonly bucketsByTarget = new Map<Selector['pseudoElement'], Buckets>()
  private count = 0

  add(rule: ActiveRule): void {
    const order = this.count++
    for (const {matches, specificity, keys, pseudoElement} of rule.rule.selectors) {
      const buckets = this.bucketsByTarget.get(pseudoElement) ?? new Buckets()
      this.bucketsByTarget.set(pseudoElement, buckets)
      buckets.add(keys, {matches, specificity, order, rule})
    }
  }

  /** Appends the rules that match, in ascending order of precedence. */
  match(node: ElementNode, pseudoElement: PseudoElement | undefined, blocks: MatchedBlock[]): void {
    for (const {rule} of this.entriesFor(node, pseudoElement)) blocks.push(rule)
  }

  /** The same rules, each with the specificity by which it matches. */
  entriesFor(node: ElementNode, pseudoElement: PseudoElement | undefined): readonly Entry[] {
    const entries = this.bucketsByTarget.get(pseudoElement)?.match(node) ?? []
    return entries.length > 1 ? entries.sort(compareEntries) : entries
  }
}
