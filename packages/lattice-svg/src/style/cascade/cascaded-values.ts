// https://drafts.csswg.org/css-cascade-5/#cascade-sort

import {getOrCreate} from '../../base/collections.js'
import type {Fault} from '../messages/fault.js'
import type {CssSource} from '../messages/reporter.js'
import type {Flow, LogicalLonghand, Longhand, Stage} from '../properties/definition.js'
import {findProperty} from '../properties/registry.js'
import {type ComponentValue, countValues} from '../syntax/component-values.js'
import type {Assignment} from './declaration.js'
import type {BlockItem, DeclarationBlock} from './declaration-block.js'

/** Ranks around the author's cascade layers, which count from 0. */
export const DEFAULT_SHEET_LAYER = -2
export const HINT_LAYER = -1
export const ATTRIBUTE_LAYER = 2 ** 30

/** Declarations that apply to an element. */
export interface MatchedBlock {
  readonly block: DeclarationBlock
  readonly layer: number
  /** `undefined` for the element's own attributes, since equal attributes share their block. */
  readonly source: CssSource | undefined
}

/** A declaration, and the block that brought it to the element. */
interface Entry {
  readonly item: BlockItem
  readonly origin: MatchedBlock
}

/** A declared value, and the one that it beat. */
export interface Candidate<Value> extends Entry {
  readonly value: Value
  readonly next: Candidate<Value> | undefined
}

export interface Winner {
  readonly longhand: Longhand
  readonly candidate: Candidate<Assignment>
}

export type WinnersByStage = Readonly<Record<Stage, readonly Winner[]>>

export interface FaultyEntry extends Entry {
  readonly fault: Fault
}

/** The outcome of the cascade for one list of matched blocks, which many elements may share. */
export class CascadedValues {
  readonly custom = new Map<string, Candidate<readonly ComponentValue[]>>()
  readonly usesAttributes: boolean
  /** The declarations that are skipped, in whole or in part. */
  readonly faulty: FaultyEntry[] = []
  /** In ascending order of precedence. */
  readonly entries: readonly Entry[]
  /** What it costs to compute a style from them, as a number of plain declarations. */
  readonly weight: number
  private readonly winnersByFlow = new Map<string, WinnersByStage>()
  private isFlowRelative: boolean | undefined

  /** `blocks` ascend by layer, specificity and order. */
  constructor(readonly blocks: readonly MatchedBlock[]) {
    const all: Entry[] = []
    for (const origin of blocks) {
      for (const item of origin.block) {
        all.push({item, origin})
        const {fault} = item.declaration
        if (fault) this.faulty.push({item, origin, fault})
      }
    }
    const important = all
      .filter(isImportant)
      .sort((first, second) => importantRank(first) - importantRank(second))
    this.entries =
      important.length === 0 ? all : all.filter((entry) => !isImportant(entry)).concat(important)
    this.usesAttributes = all.some(({item}) => item.declaration.usesAttributes)
    this.weight = all.reduce((sum, entry) => sum + weightOf(entry), 0)

    for (const {item, origin} of this.entries) {
      const {name, customValue: value} = item.declaration
      if (value) this.custom.set(name, {value, item, origin, next: this.custom.get(name)})
    }
  }

  /** Logical and physical longhands compete once the element's writing mode pairs them up. */
  winners(flow: Flow): WinnersByStage {
    this.isFlowRelative ??= this.entries.some(({item}) =>
      item.declaration.assignments.some(isLogical)
    )
    const key = this.isFlowRelative ? flow.writingMode + flow.direction : ''
    return getOrCreate(this.winnersByFlow, key, () => this.findWinners(flow))
  }

  private findWinners(flow: Flow): WinnersByStage {
    const candidates = new Map<Longhand, Candidate<Assignment>>()
    for (const {item, origin} of this.entries) {
      for (const value of item.declaration.assignments) {
        const longhand = toPhysical(value.longhand, flow)
        candidates.set(longhand, {value, item, origin, next: candidates.get(longhand)})
      }
    }
    const winners: Record<Stage, Winner[]> = {flow: [], font: [], line: [], color: [], rest: []}
    for (const [longhand, candidate] of candidates)
      winners[longhand.stage].push({longhand, candidate})
    return winners
  }
}

/** The candidate that `revert` or `revert-layer` falls back to. */
export function rollBack<Value>(
  candidate: Candidate<Value>,
  keyword: 'revert' | 'revert-layer'
): Candidate<Value> | undefined {
  const limit =
    keyword === 'revert' ? Math.min(HINT_LAYER, candidate.origin.layer) : candidate.origin.layer
  let earlier = candidate.next
  while (earlier && earlier.origin.layer >= limit) earlier = earlier.next
  return earlier
}

/** Setting a longhand is quick, but a value such as `2em` is read again for each style. */
function weightOf({item}: Entry): number {
  let weight = 1
  for (const {value} of item.declaration.assignments)
    weight += value.type === 'dependent' ? countValues(value.values) : 1 / 8
  return weight
}

function isImportant({item}: Entry): boolean {
  return item.declaration.isImportant
}

function isLogical({longhand}: Assignment): boolean {
  return longhand.kind === 'logical'
}

/** Importance reverses the order of layers and origins, but the attribute still beats the sheets. */
function importantRank({origin: {layer}}: Entry): number {
  return layer === ATTRIBUTE_LAYER ? -HINT_LAYER : -layer
}

function toPhysical(longhand: Longhand | LogicalLonghand, flow: Flow): Longhand {
  if (longhand.kind === 'longhand') return longhand
  const physical = findProperty(longhand.physicalName(flow))
  if (physical?.kind !== 'longhand')
    throw new Error(`The property table has no physical longhand for ${longhand.name}`)
  return physical
}
