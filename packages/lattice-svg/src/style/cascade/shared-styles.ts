// Documents made from one template have the same styles, so each is computed once. A style is
// shared only if its parent's style is shared, and it depends on only that and its declarations.
import type {StyleRecord} from '../style-record.js'
import {createAnonymousStyle} from './anonymous.js'
import type {MatchedBlock} from './cascaded-values.js'
import type {DeclarationBlock} from './declaration-block.js'
import {INITIAL_VALUES} from './initial.js'

/** A style takes about 4 kB, with what other stages keep for it. */
const MAX_STEPS = 600

/** One step along a list of matched blocks. */
interface Step {
  readonly layer: number
  next: WeakMap<DeclarationBlock, Step> | undefined
  style: StyleRecord | undefined
}

export class SharedStyles {
  /** What a document's root inherits from. */
  readonly aboveRoot: StyleRecord = createAnonymousStyle(INITIAL_VALUES, 'block')
  readonly #byParent = new WeakMap<StyleRecord, Step>([[this.aboveRoot, createStep(0)]])
  #stepCount = 0

  get isFull(): boolean {
    return this.#stepCount >= MAX_STEPS
  }

  find(parent: StyleRecord, blocks: readonly MatchedBlock[]): StyleRecord | undefined {
    let step = this.#byParent.get(parent)
    for (const {block, layer} of blocks) {
      step = step?.next?.get(block)
      if (step?.layer !== layer) return undefined
    }
    return step?.style
  }

  add(parent: StyleRecord, blocks: readonly MatchedBlock[], style: StyleRecord): void {
    let step = this.#byParent.get(parent)
    if (!step || this.#stepCount + blocks.length > 2 * MAX_STEPS) return
    for (const matched of blocks) step = this.#stepAfter(step, matched)
    step.style = style
    this.#byParent.set(style, createStep(0))
    this.#stepCount++
  }

  #stepAfter(step: Step, {block, layer}: MatchedBlock): Step {
    step.next ??= new WeakMap()
    let next = step.next.get(block)
    if (next?.layer !== layer) {
      next = createStep(layer)
      step.next.set(block, next)
      this.#stepCount++
    }
    return next
  }
}

function createStep(layer: number): Step {
  return {layer, next: undefined, style: undefined}
}

let shared: SharedStyles | undefined

/** Call it as a document starts. A full store is replaced, so that it follows what is in use. */
export function sharedStyles(): SharedStyles {
  if (!shared || shared.isFull) shared = new SharedStyles()
  return shared
}
