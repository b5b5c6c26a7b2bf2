// References can multiply a small source without end, here and in every viewer of the result.
// So each is weighed before it is followed.

import type {Element} from 'hast'
import {attributesOf, descendantElements} from '../markup/tree.js'
import type {ImageStore} from '../replaced/images.js'

/** What a reference may copy for nothing, as each point of a scatter plot copies its symbol. */
export const FREE_COPIES = 16

/** How many characters take as long to draw as an element does. */
export const CHARACTERS = {text: 4, attribute: 100, path: 1000}

/** No drawing nests its references this deeply. */
const DEEPEST = 1000

/** How many times over an element may be drawn, styles and all, before it counts as a copy. */
const STEPS_FOR_SOURCE = 6
const STEPS_FOR_COPY = 2

/**
 * What the SVG images of one document may still copy. Copies are weighed beforehand. Steps are
 * counted as they are taken, which also finds a rule, a template or a file that is used too often.
 */
export class CopyBudget {
  /** All that references have stood for, free copies included. */
  total = 0
  refusals = 0
  #copies: number
  #steps: number
  readonly #sources = new Set<Element>()

  constructor(limit: number) {
    this.#copies = limit
    this.#steps = limit
  }

  /** Drawing a source once multiplies nothing, so it brings its own allowance. */
  admit(source: Element): void {
    if (this.#sources.has(source)) return
    this.#sources.add(source)
    for (const element of descendantElements(source)) {
      const weight = ownWeight(element)
      this.#copies += weight
      this.#steps += STEPS_FOR_SOURCE * weight
    }
  }

  /** Takes nothing, and gives `false`, when too little is left. */
  spendCopies(weight: number, times: number): boolean {
    const cost = Math.max(0, weight - FREE_COPIES) * times
    if (!(cost <= this.#copies)) {
      this.refusals++
      return false
    }
    this.#copies -= cost
    this.total += weight * times
    return true
  }

  /** Lets the free copies of a reference be drawn. */
  allowFreeCopies(weight: number): void {
    this.#steps += STEPS_FOR_COPY * Math.min(weight, FREE_COPIES)
  }

  /** A step is the time that a plain element takes. */
  spendSteps(steps: number): boolean {
    if (steps > this.#steps) return false
    this.#steps -= steps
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

export function ownWeight({tagName, properties, children}: Element): number {
  let weight = 1
  for (const child of children) {
    if (child.type !== 'text') continue
    weight +=
      child.value.trim().length / (tagName === 'style' ? CHARACTERS.attribute : CHARACTERS.text)
  }
  for (const name in properties) {
    const {length} = String(properties[name])
    weight += length / (name === 'd' ? CHARACTERS.path : CHARACTERS.attribute)
  }
  return weight
}
