// The `<style>` elements of an SVG, which become attributes and so cannot reach a neighbour.

import type {Element} from 'hast'
import type {Size} from '../../base/geometry.js'
import {append} from '../../markup/elements.js'
import {descendantElements, textContent} from '../../markup/tree.js'
import {Probe} from '../../style/cascade/probe.js'
import {createNodes, type ElementNode} from '../../style/html/element-node.js'
import {compileSelectorList} from '../../style/selectors/compile.js'
import type {Selector} from '../../style/selectors/selector.js'
import {evaluateMediaQueries} from '../../style/sheets/media.js'
import {
  type ComponentValue,
  parseComponentValues,
  sourceOf
} from '../../style/syntax/component-values.js'
import {parseRuleList, type QualifiedRule} from '../../style/syntax/rules.js'
import {CHARACTERS} from '../copies.js'
import type {Meter} from '../meter.js'
import {type Declaration, declarationsIn} from '../read/declarations.js'

export type DeclarationsOf = (element: Element) => readonly Declaration[]

type Warn = (what: string, element: Element) => void

export interface WeighedRule {
  readonly specificity: number
  readonly declarations: readonly Declaration[]
}

export type PageRulesOf = (element: Element) => readonly WeighedRule[]

interface StyleRule extends WeighedRule {
  readonly selector: Selector
}

const NONE: readonly Declaration[] = []

/** The steps of looking at an element, or of trying a rule on it. */
const LOOK = 0.05

/** These mean nothing in a still picture. */
const IDLE_AT_RULES: ReadonlySet<string> = new Set(['charset', 'namespace', 'keyframes'])

/** What the sheets within `root` and those of its page declare for an element, in rising priority. */
export function readStyleSheets(
  root: Element,
  pageRulesOf: PageRulesOf | undefined,
  viewport: Size,
  warn: Warn,
  meter: Meter
): DeclarationsOf {
  const elements = [...descendantElements(root)]
  meter.charge(elements.length * LOOK)
  const sheets = elements.filter(({tagName}) => tagName === 'style')
  const rules = sheets.flatMap((sheet) => {
    const text = textContent(sheet)
    meter.charge(text.length / CHARACTERS.attribute)
    const active = activeRules(parseComponentValues(text), viewport, (what) => warn(what, sheet))
    return active.flatMap((rule) => compileRule(rule, text))
  })
  if (rules.length === 0 && !pageRulesOf) return () => NONE

  rules.sort((first, second) => first.specificity - second.specificity)
  const own = rules.length > 0 ? matchRules(rules, root, meter) : undefined
  return (element) => merge(pageRulesOf?.(element) ?? [], own?.get(element) ?? [])
}

/** Keeps the order within each list. At equal specificity the drawing's own rule wins. */
function merge(page: readonly WeighedRule[], own: readonly WeighedRule[]): Declaration[] {
  const declarations: Declaration[] = []
  let next = 0
  const addOwnBelow = (specificity: number): void => {
    for (let rule = own[next]; rule && rule.specificity < specificity; rule = own[++next]) {
      append(declarations, rule.declarations)
    }
  }
  for (const rule of page) {
    addOwnBelow(rule.specificity)
    append(declarations, rule.declarations)
  }
  addOwnBelow(Number.POSITIVE_INFINITY)
  return declarations
}

function activeRules(
  values: readonly ComponentValue[],
  viewport: Size,
  warn: (what: string) => void
): QualifiedRule[] {
  return parseRuleList(values).flatMap((construct) => {
    if (construct.type === 'qualified-rule') return construct
    if (construct.type !== 'at-rule' || IDLE_AT_RULES.has(construct.name)) return []
    if (construct.name !== 'media') warn(`with the \`@${construct.name}\` rule`)
    else if (evaluateMediaQueries(construct.prelude, {...new Probe().environment, viewport}))
      return activeRules(construct.block ?? [], viewport, warn)
    return []
  })
}

function compileRule({prelude, block}: QualifiedRule, text: string): StyleRule[] {
  const list = compileSelectorList(sourceOf(prelude, text), undefined)
  if (!list || list.unknown) return []
  const declarations = declarationsIn(block, text)
  return list.selectors
    .filter(({pseudoElement}) => !pseudoElement)
    .map((selector) => ({selector, specificity: selector.specificity, declarations}))
}

/** Tries each rule only on the elements that have the id, class or name that it needs. */
function matchRules(
  rules: readonly StyleRule[],
  root: Element,
  meter: Meter
): Map<Element, StyleRule[]> {
  const nodes = [...createNodes([root], undefined)]
  for (const node of nodes) for (const child of node.children) nodes.push(child)
  const nodesByKey = indexByKey(nodes)

  const declared = new Map<Element, StyleRule[]>()
  for (const rule of rules) {
    const {selector} = rule
    const candidates = selector.keys?.flatMap(
      ({kind, name}) => nodesByKey.get(`${kind} ${name}`) ?? []
    )
    meter.charge((candidates ?? nodes).length * LOOK)
    for (const node of candidates ?? nodes) {
      if (!selector.matches(node)) continue
      const list = declared.get(node.element) ?? []
      declared.set(node.element, list)
      list.push(rule)
    }
  }
  return declared
}

function indexByKey(nodes: readonly ElementNode[]): Map<string, ElementNode[]> {
  const index = new Map<string, ElementNode[]>()
  for (const node of nodes) {
    for (const key of [
      `type ${node.name}`,
      `id ${node.id}`,
      ...node.classes.map((name) => `class ${name}`)
    ]) {
      const bucket = index.get(key) ?? []
      index.set(key, bucket)
      bucket.push(node)
    }
  }
  return index
}
