// References can multiply a small source without end, here and in every viewer of the result.
// So each is weighed before it is followed.

import type {Element} from 'hast'
import type {ImageStore} from '../../replaced/images.js'
import {attributesOf} from '../../replaced/svg/attributes.js'

/** What a reference may copy for nothing, as each point of a scatter plot copies its symbol. */
const FREE_COPIES = 16

/** How many characters take as long to draw as an element does. */
const CHARACTERS = {text: 4, attribute: 100, path: 1000}

/** No drawing nests its references this deeply. */
const DEEPEST = 1000

/** What the SVG images of one document may still copy. */
export class CopyBudget {
  /** All that references have stood for, free copies included. */
  total = 0
  refusals = 0
  #left: number

  constructor(limit: number) {
    this.#left = limit
  }

  /** Takes nothing, and gives `false`, when too little is left. */
  spend(weight: number, times: number): boolean {
    const cost = Math.max(0, weight - FREE_COPIES) * times
    if (!(cost <= this.#left)) {
      this.refusals++
      return false
    }
    this.#left -= cost
    this.total += weight * times
    return true
  }
}

const budgets = new WeakMap<ImageStore, CopyBudget>()

export function copyBudgetOf(images: ImageStore): CopyBudget {
  const budget = budgets.get(images) ?? new CopyBudget(images.limits.svgCopies)
  budgets.set(images, budget)
  return budget
}

/** The elements that a copy has once each `<use>` in it is expanded, or one that holds itself. */
export type Weight = number | {readonly circular: Element}

export class Scales {
  readonly #findById: (id: string) => Element | undefined
  readonly #weights = new Map<Element, Weight>()

  constructor(findById: (id: string) => Element | undefined) {
    this.#findById = findById
  }

  weigh(element: Element, depth = 0): Weight {
    let weight = this.#weights.get(element)
    if (weight !== undefined) return weight
    if (depth > DEEPEST) return Number.MAX_VALUE
    // Only a reference from within the element can find this before it is replaced.
    this.#weights.set(element, {circular: element})
    weight = this.#sum(element, depth)
    this.#weights.set(element, weight)
    return weight
  }

  #sum(element: Element, depth: number): Weight {
    const target = element.tagName === 'use' ? this.#targetOf(element) : undefined
    let sum = ownWeight(element)
    for (const part of target ? [target] : element.children) {
      if (part.type === 'text') sum += part.value.trim().length / CHARACTERS.text
      if (part.type !== 'element') continue
      const weight = this.weigh(part, depth + 1)
      if (typeof weight !== 'number') return weight
      sum += weight
    }
    return sum
  }

  #targetOf(use: Element): Element | undefined {
    const href = attributesOf(use).get('href')?.trim()
    return href?.startsWith('#') ? this.#findById(href.slice(1)) : undefined
  }
}

function ownWeight({properties}: Element): number {
  let weight = 1
  for (const name in properties) {
    const {length} = String(properties[name])
    weight += length / (name === 'd' ? CHARACTERS.path : CHARACTERS.attribute)
  }
  return weight
}
