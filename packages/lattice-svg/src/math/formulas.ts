import type {Element, Nodes, Root} from 'hast'
import {
  getBackend,
  type MathSource,
  readMathElement,
  type TypesetFormula,
  type TypesetOptions
} from 'rehype-mathjax-svg/backend'
import type {Report} from '../base/problem.js'
import type {Formula} from '../replaced/content.js'
import {drawingIn, drawnCharacters, isDisplayContainer, ownGlyphs, texIn} from './containers.js'
import {type FormulaFont, measureFormula} from './geometry.js'

export interface FormulaStoreOptions {
  findById(id: string): Element | undefined
  readonly report: Report
  readonly math?: TypesetOptions | undefined
}

interface Typeset extends MathSource {
  readonly svg: Element
}

/** The formulas of one document, whether or not a math plugin has typeset them. */
export class FormulaStore {
  readonly #tree: Root
  readonly #options: FormulaStoreOptions
  readonly #reported = new Set<Element>()
  #batch: Map<Element, TypesetFormula | undefined> | undefined

  constructor(tree: Root, options: FormulaStoreOptions) {
    this.#tree = tree
    this.#options = options
  }

  isFormula(element: Element): boolean {
    return drawingIn(element) !== undefined || sourceOf(element) !== undefined
  }

  /** One `ex` of the formula is the font's x-height, as in a browser. */
  formulaOf(element: Element, font: FormulaFont): Formula {
    const {tex, display, svg} = readContainer(element) ?? this.#typeset(element)
    const glyphs = ownGlyphs(svg)
    return {
      kind: 'formula',
      tex: tex.trim(),
      isDisplay: display,
      svg,
      ...measureFormula(svg, font),
      findById: (id: string): Element | undefined => glyphs.get(id) ?? this.#options.findById(id)
    }
  }

  #typeset(element: Element): Typeset {
    const source = sourceOf(element)
    this.#batch ??= this.#typesetAll(findSources(this.#tree))
    const formula =
      source &&
      (this.#batch.get(element) ?? this.#typesetAll(new Map([[element, source]])).get(element))
    if (!source || !formula) throw new TypeError(`The \`<${element.tagName}>\` is not a formula`)
    this.#reportProblems(element, formula)
    return {...source, svg: formula.svg}
  }

  /** Formulas that are typeset together share macros, labels and numbers. */
  #typesetAll(sources: Map<Element, MathSource>): Map<Element, TypesetFormula | undefined> {
    const formulas = getBackend().typeset([...sources.values()], this.#options.math)
    return new Map(Array.from(sources.keys(), (element, index) => [element, formulas[index]]))
  }

  #reportProblems(element: Element, {error, warnings = []}: TypesetFormula): void {
    if (this.#reported.has(element)) return
    this.#reported.add(element)
    const {report} = this.#options
    const place = element.position
    if (error)
      report({ruleId: 'invalid-tex', reason: `Cannot typeset the formula: ${error}`, place})
    for (const reason of warnings) report({ruleId: 'incomplete-formula', reason, place})
  }
}

function readContainer(element: Element): Typeset | undefined {
  const svg = drawingIn(element)
  if (!svg) return undefined
  return {tex: texIn(element) ?? drawnCharacters(svg), display: isDisplayContainer(element), svg}
}

/** TeX that has yet to become SVG, which includes that of a container typeset as HTML. */
function sourceOf(element: Element): MathSource | undefined {
  if (element.tagName !== 'mjx-container') return readMathElement(element)
  const tex = drawingIn(element) ? undefined : texIn(element)
  return tex === undefined ? undefined : {tex, display: isDisplayContainer(element)}
}

function findSources(tree: Root): Map<Element, MathSource> {
  const sources = new Map<Element, MathSource>()
  const pending: Nodes[] = [tree]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'element') {
      const source = sourceOf(node)
      if (source) sources.set(node, source)
      if (source || node.tagName === 'mjx-container') continue
    }
    if ('children' in node) for (const child of node.children.toReversed()) pending.push(child)
  }
  return sources
}
