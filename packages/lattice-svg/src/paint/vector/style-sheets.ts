// The `<style>` elements of an SVG, which become attributes and so cannot reach a neighbour.

import type {Element} from 'hast'
import type {Size} from '../../base/geometry.js'
import {descendantElements, textContent} from '../../replaced/svg/attributes.js'
import {type Declaration, declarationsIn} from '../../replaced/svg/declarations.js'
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
import {append} from '../markup.js'

export type DeclarationsOf = (element: Element) => readonly Declaration[]

type Warn = (what: string, element: Element) => void

interface StyleRule {
  readonly selector: Selector
  readonly declarations: readonly Declaration[]
}

const NONE: readonly Declaration[] = []

/** These mean nothing in a still picture. */
const IDLE_AT_RULES: ReadonlySet<string> = new Set(['charset', 'namespace', 'keyframes'])

/** What the sheets within `root` declare for an element, in rising priority. */
export function readStyleSheets(root: Element, viewport: Size, warn: Warn): DeclarationsOf {
  const sheets = [...descendantElements(root)].filter(({tagName}) => tagName === 'style')
  const rules = sheets.flatMap((sheet) => {
    const text = textContent(sheet)
    const active = activeRules(parseComponentValues(text), viewport, (what) => warn(what, sheet))
    return active.flatMap((rule) => compileRule(rule, text))
  })
  if (rules.length === 0) return () => NONE

  rules.sort((first, second) => first.selector.specificity - second.selector.specificity)
  const declared = matchRules(rules, root)
  return (element) => declared.get(element) ?? NONE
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
    .map((selector) => ({selector, declarations}))
}

/** Tries each rule only on the elements that have the id, class or name that it needs. */
function matchRules(rules: readonly StyleRule[], root: Element): Map<Element, Declaration[]> {
  const nodes = [...createNodes([root], undefined)]
  for (const node of nodes) for (const child of node.children) nodes.push(child)
  const nodesByKey = indexByKey(nodes)

  const declared = new Map<Element, Declaration[]>()
  for (const {selector, declarations} of rules) {
    const candidates = selector.keys?.flatMap(
      ({kind, name}) => nodesByKey.get(`${kind} ${name}`) ?? []
    )
    for (const node of candidates ?? nodes) {
      if (!selector.matches(node)) continue
      const list = declared.get(node.element) ?? []
      declared.set(node.element, list)
      append(list, declarations)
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
