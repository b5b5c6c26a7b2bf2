// The `<style>` elements of an SVG, which become attributes and so cannot reach a neighbour.

import {compile, type Options} from 'css-select'
import {type CssNode, generate, type List, parse, type Rule, walk} from 'css-tree'
import type {Element} from 'hast'
import {find, svg as svgSchema} from 'property-information'
import {childElements, descendantElements, textContent} from '../../replaced/svg/attributes.js'
import {type Declaration, declarationsIn} from '../../replaced/svg/declarations.js'

export type DeclarationsOf = (element: Element) => readonly Declaration[]

type Adapter = NonNullable<Options<Element, Element>['adapter']>
type Warn = (what: string, element: Element) => void

interface StyleRule {
  matches(element: Element): boolean
  readonly specificity: number
  readonly declarations: readonly Declaration[]
}

const SPECIFICITY: Readonly<Record<string, number>> = {
  IdSelector: 1e6,
  ClassSelector: 1e3,
  AttributeSelector: 1e3,
  PseudoClassSelector: 1e3,
  TypeSelector: 1
}

/** A still picture on a light page takes no notice of these. */
const IDLE_AT_RULES: ReadonlySet<string> = new Set(['charset', 'namespace', 'keyframes', 'media'])

export function parentsWithin(root: Element): Map<Element, Element> {
  const parents = new Map<Element, Element>()
  for (const parent of descendantElements(root)) {
    for (const child of childElements(parent)) parents.set(child, parent)
  }
  return parents
}

/** What the sheets within `root` declare for an element, in rising priority. */
export function readStyleSheets(root: Element, warn: Warn): DeclarationsOf {
  const sheets = [...descendantElements(root)].filter(({tagName}) => tagName === 'style')
  const adapter = createAdapter(sheets.length > 0 ? parentsWithin(root) : new Map())
  const rules = sheets.flatMap((sheet) => {
    const tree = parse(textContent(sheet), {parseValue: false, parseAtrulePrelude: false})
    const nodes = tree.type === 'StyleSheet' ? rulesIn(tree.children, sheet, warn) : []
    return nodes.flatMap((rule) => compileRule(rule, adapter))
  })
  rules.sort((first, second) => first.specificity - second.specificity)
  return (element) =>
    rules.filter((rule) => rule.matches(element)).flatMap((rule) => rule.declarations)
}

function rulesIn(nodes: List<CssNode>, sheet: Element, warn: Warn): Rule[] {
  return nodes.toArray().flatMap((node) => {
    if (node.type === 'Rule') return node
    if (node.type !== 'Atrule') return []
    const name = node.name.toLowerCase()
    const condition = node.prelude ? generate(node.prelude).trim().toLowerCase() : 'all'
    const applies = name === 'media' && (condition === 'all' || condition === 'screen')
    if (applies && node.block) return rulesIn(node.block.children, sheet, warn)
    if (!IDLE_AT_RULES.has(name)) warn(`with the \`@${name}\` rule`, sheet)
    return []
  })
}

function compileRule({prelude, block}: Rule, adapter: Adapter): StyleRule[] {
  if (prelude.type !== 'SelectorList') return []
  const declarations = declarationsIn(block.children)
  return prelude.children.toArray().flatMap((selector) => {
    try {
      const matches = compile(generate(selector), {adapter, xmlMode: true})
      return {matches, specificity: specificityOf(selector), declarations}
    } catch {
      // Pseudo-elements and states such as `:focus`, which match nothing in a still picture.
      return []
    }
  })
}

function specificityOf(selector: CssNode): number {
  let specificity = 0
  walk(selector, (node) => {
    const isFree =
      (node.type === 'TypeSelector' && node.name === '*') ||
      (node.type === 'PseudoClassSelector' && (node.name === 'not' || node.name === 'is'))
    if (!isFree) specificity += SPECIFICITY[node.type] ?? 0
  })
  return specificity
}

function createAdapter(parents: ReadonlyMap<Element, Element>): Adapter {
  return {
    isTag: (node: Element): node is Element => node.type === 'element',
    getName: ({tagName}: Element): string => tagName,
    getText: textContent,
    getChildren: childElements,
    getParent: (element: Element): Element | null => parents.get(element) ?? null,
    getSiblings(element: Element): Element[] {
      const parent = parents.get(element)
      return parent ? childElements(parent) : [element]
    },
    getAttributeValue: attributeValue,
    hasAttrib: (element: Element, name: string): boolean =>
      attributeValue(element, name) !== undefined,
    removeSubsets: (elements: Element[]): Element[] => elements
  }
}

function attributeValue({properties}: Element, name: string): string | undefined {
  const value = properties[find(svgSchema, name).property] ?? undefined
  return Array.isArray(value) ? value.join(' ') : value?.toString()
}
