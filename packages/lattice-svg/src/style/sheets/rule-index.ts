import type {Allowance} from '../../base/allowance.js'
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
  /** What it costs to try. */
  readonly steps: number
  readonly rule: ActiveRule
}

/** Selectors with their cost added up. */
interface Bucket {
  readonly entries: Entry[]
  steps: number
}

const CHARACTERS_PER_STEP = 24
const STEPS_PER_MATCH = 8

/** Selectors by what their rightmost compound demands, so that few are tried on each element. */
class Buckets {
  private readonly keyed: Record<SelectorKey['kind'], Map<string, Bucket>> = {
    id: new Map(),
    class: new Map(),
    type: new Map()
  }
  private readonly universal: Bucket = {entries: [], steps: 0}

  constructor(private readonly spend: (steps: number) => boolean) {}

  add(keys: Selector['keys'], entry: Entry): void {
    if (!keys) addTo(this.universal, entry)
    for (const {kind, name} of keys ?? []) {
      const bucket = this.keyed[kind].get(name)
      if (bucket) addTo(bucket, entry)
      else this.keyed[kind].set(name, {entries: [entry], steps: entry.steps})
    }
  }

  match(node: ElementNode): Entry[] {
    const found: Entry[] = []
    this.gather(this.universal, node, found)
    this.gather(this.keyed.type.get(node.name), node, found)
    for (const name of node.classes) this.gather(this.keyed.class.get(name), node, found)
    if (node.id !== undefined) this.gather(this.keyed.id.get(node.id), node, found)
    return found
  }

  private gather(bucket: Bucket | undefined, node: ElementNode, found: Entry[]): void {
    if (!bucket || !this.spend(bucket.steps)) return
    for (const entry of bucket.entries) {
      if (entry.matches(node)) found.push(entry)
    }
  }
}

function addTo(bucket: Bucket, entry: Entry): void {
  bucket.entries.push(entry)
  bucket.steps += entry.steps
}

function compareEntries(first: Entry, second: Entry): number {
  return (
    first.rule.layer - second.rule.layer ||
    first.specificity - second.specificity ||
    first.order - second.order
  )
}

/** Asking is much cheaper than sorting a short list. */
function isInOrder(entries: readonly Entry[]): boolean {
  return entries.every(
    (entry, index) => index === 0 || compareEntries(entries[index - 1] as Entry, entry) <= 0
  )
}

export class RuleIndex {
  private readonly bucketsByTarget = new Map<Selector['pseudoElement'], Buckets>()
  private count = 0
  /** Once the allowance runs out, no rule matches any more. */
  isSpent = false

  constructor(private readonly allowance?: Allowance) {}

  spend(steps: number): boolean {
    this.isSpent ||= this.allowance?.spend(steps) === false
    return !this.isSpent
  }

  add(rule: ActiveRule): void {
    const order = this.count++
    const steps = Math.ceil(rule.rule.selectorLength / CHARACTERS_PER_STEP)
    for (const {matches, specificity, keys, pseudoElement} of rule.rule.selectors) {
      const buckets =
        this.bucketsByTarget.get(pseudoElement) ?? new Buckets((amount) => this.spend(amount))
      this.bucketsByTarget.set(pseudoElement, buckets)
      buckets.add(keys, {matches, specificity, order, steps, rule})
    }
  }

  /** Appends the rules that match, in ascending order of precedence. */
  match(node: ElementNode, pseudoElement: PseudoElement | undefined, blocks: MatchedBlock[]): void {
    for (const {rule} of this.entriesFor(node, pseudoElement)) blocks.push(rule)
  }

  /** The same rules, each with the specificity by which it matches. */
  entriesFor(node: ElementNode, pseudoElement: PseudoElement | undefined): readonly Entry[] {
    const entries = this.bucketsByTarget.get(pseudoElement)?.match(node) ?? []
    if (!this.spend(entries.length * STEPS_PER_MATCH)) return []
    return isInOrder(entries) ? entries : entries.sort(compareEntries)
  }
}
