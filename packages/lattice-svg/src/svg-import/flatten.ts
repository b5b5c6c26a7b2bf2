// Turns an SVG tree into plain groups, shapes and clips. Nothing is copied: each element and
// attribute of the output is written anew from what was understood, so nothing else gets through.

import type {Element} from 'hast'
import type {Size} from '../base/geometry.js'
import {describeLimit} from '../base/limits.js'
import type {Problem} from '../base/problem.js'
import type {Definition} from '../markup/definitions.js'
import {append} from '../markup/elements.js'
import {attributesOf, parentsWithin} from '../markup/tree.js'
import type {PaintContext} from '../paint/context.js'
import type {VectorImage} from '../replaced/content.js'
import {copyBudgetOf, Scales} from './copies.js'
import type {Drawing, Scope, Styled} from './draw/drawing.js'
import {type Drawn, transformed} from './draw/drawn.js'
import {transformOf, withEffects} from './draw/effects.js'
import {drawGlyph, isGlyph, withEquationAnchor} from './draw/formula-parts.js'
import {drawImage} from './draw/image.js'
import {drawShape, isShape} from './draw/shapes.js'
import {drawLink, drawNested, drawSwitch, drawUse, withTitle} from './draw/structure.js'
import {drawContainer} from './draw/viewport.js'
import {Meter, OverBudget} from './meter.js'
import {drawRoot, fileSource, outerScope, type VectorSource} from './root.js'
import {cascade, declaredValue} from './style/cascade.js'
import {computeStyle} from './style/properties.js'
import {type DeclarationsOf, readStyleSheets} from './style/style-sheets.js'
import {variablesWithin, withVariables} from './style/variables.js'
import {drawText} from './text/draw-text.js'

type Painter = (node: Styled, drawing: Drawing) => Drawn[]

const PAINTERS: ReadonlyMap<string, Painter> = new Map([
  ['a', drawLink],
  ['g', drawContainer],
  ['image', drawImage],
  ['svg', drawNested],
  ['switch', drawSwitch],
  ['text', drawText],
  ['use', drawUse]
])

/** Elements that draw nothing where they stand. */
const UNRENDERED: ReadonlySet<string> = new Set(
  `clipPath defs desc filter linearGradient marker mask metadata pattern radialGradient style
  symbol title view`.split(/\s+/)
)

/** Through references too. The stack sets this bound. */
const MAX_DEPTH = 400

/** Shared with the SVG files that a source embeds. */
interface Effort {
  depth: number
}

/** A converted element, with all the copies that drawing it once takes. */
interface Converted {
  readonly definition: Definition | undefined
  readonly weight: number
}

/** Draws a source in a viewport at the origin, of which a user unit is `scale` pixels. */
export function flatten(
  source: VectorSource,
  viewport: Size,
  scale: number,
  context: PaintContext
): Drawn[] {
  try {
    return drawRoot(source, viewport, scale, new Flattener(source, viewport, context, {depth: 0}))
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error
    const limit = describeLimit('svgCopies', context.images.limits)
    const reason = `Cannot draw an SVG image, as what it repeats is over ${limit}`
    context.report({ruleId: 'limit-exceeded', reason, place: source.place})
    return []
  }
}

class Flattener implements Drawing {
  readonly context: PaintContext
  readonly isFormula: boolean
  readonly meter: Meter
  readonly #source: VectorSource
  readonly #effort: Effort
  readonly #declarationsOf: DeclarationsOf
  readonly #reasons = new Set<string>()
  readonly #followed = new Set<Element>()
  readonly #definitions = new Map<Element, Map<string, Converted>>()
  readonly #scales = new Scales((id) => this.#source.findById(id))
  #parents: Map<Element, Element> | undefined

  constructor(source: VectorSource, viewport: Size, context: PaintContext, effort: Effort) {
    this.context = context
    this.isFormula = source.kind === 'formula'
    this.#source = source
    this.#effort = effort
    this.meter = new Meter(source.svg, copyBudgetOf(context.images))
    this.#declarationsOf =
      source.declarationsOf ??
      readStyleSheets(source.svg, source.pageRulesOf, viewport, this.warn.bind(this), this.meter)
  }

  get isLive(): boolean {
    return this.#source.kind !== 'file' && this.#followed.size === 0
  }

  warn(what: string, element: Element): void {
    const reason = `Cannot draw ${what} in ${this.isFormula ? 'a formula' : 'an SVG image'}`
    this.reportOnce({ruleId: 'unsupported-svg', reason, place: element.position})
  }

  reportOnce({ruleId, reason, place}: Problem): void {
    if (this.#reasons.has(reason)) return
    this.#reasons.add(reason)
    this.context.report({ruleId, reason, place: place ?? this.#source.place})
  }

  resolve(url: string, from: Element): Element | undefined {
    const trimmed = url.trim()
    if (trimmed.startsWith('#')) return this.#source.findById(trimmed.slice(1))
    this.warn(`the external reference \`${trimmed.slice(0, 80)}\``, from)
    return undefined
  }

  styled(element: Element, parent: Scope): Styled {
    const attributes = attributesOf(element)
    const all = cascade(attributes, this.#declarationsOf(element))
    const own = (element === this.#source.svg && this.#source.rootDeclarations?.(all)) || all
    const variables = variablesWithin(own, parent.variables)
    const declarations = own.map((declaration) =>
      withVariables(declaration, variables, (cause) =>
        this.warn(`\`${declaration.property}\` as declared (${cause})`, element)
      )
    )
    this.meter.chargeElement(element, declarations, parent.style['stroke-dasharray'].length)
    const {written, viewport, scale, purpose, marked} = parent
    const style = computeStyle(declarations, parent.style, viewport, ({property, value}) =>
      this.warn(`\`${property}: ${value.slice(0, 80)}\``, element)
    )
    return {
      element,
      attributes,
      declarations,
      style,
      variables,
      written,
      viewport,
      scale,
      purpose,
      marked
    }
  }

  styledInPlace(element: Element, user: Scope): Styled {
    this.#parents ??= parentsWithin(this.#source.svg)
    const parent = this.#parents.get(element)
    if (parent) return this.styled(element, this.styledInPlace(parent, user))
    return this.styled(element, outerScope(this.#source, user.viewport, user.scale))
  }

  drawChildren(parent: Styled): Drawn[] {
    const items: Drawn[] = []
    for (const child of parent.element.children) {
      if (child.type === 'element') append(items, this.draw(child, parent))
    }
    return items
  }

  draw(element: Element, parent: Scope): Drawn[] {
    if (this.isFormula && isGlyph(element)) return drawGlyph(element, parent, this)
    const painter = this.#painterFor(element, parent)
    if (!painter || !this.#isShallow(element)) return []
    const node = this.styled(element, parent)
    if (declaredValue(node.declarations, 'display') === 'none') return []

    const matrix = transformOf(node, this)
    const scale = node.scale * Math.sqrt(Math.abs(matrix[0] * matrix[3] - matrix[1] * matrix[2]))
    this.#effort.depth++
    let items = withEffects(
      painter(scale === node.scale ? node : {...node, scale}, this),
      node,
      this
    )
    this.#effort.depth--
    if (this.isFormula) items = withEquationAnchor(items, element, this)
    else if (this.isLive) items = withTitle(items, element)
    return transformed(items, matrix, this.isFormula || node.purpose === 'clip')
  }

  drawEmbedded(image: VectorImage, size: Size): Drawn[] {
    const source = fileSource(image, this.#source.place)
    return drawRoot(source, size, 1, new Flattener(source, size, this.context, this.#effort))
  }

  following<Result>(element: Element, action: () => Result): Result | undefined {
    // A reference within a copy was weighed with that copy.
    const isPaid = this.#followed.size > 0 || this.#payForCopy(element)
    return isPaid ? this.#follow(element, action) : undefined
  }

  definitionOf(
    element: Element,
    variant: string,
    convert: () => Element | undefined,
    times = 1
  ): Definition | undefined {
    const variants = this.#definitions.get(element) ?? new Map<string, Converted>()
    this.#definitions.set(element, variants)
    const known = variants.get(variant)
    const {definition, weight} = known ?? this.#convert(element, convert)
    if (!known) variants.set(variant, {definition, weight})
    // It is written once, but a viewer draws it anew for each use.
    return this.#pay(element, weight, known ? times : times - 1) ? definition : undefined
  }

  #convert(element: Element, convert: () => Element | undefined): Converted {
    const {budget} = this.meter
    const {total, refusals} = budget
    const converted = this.#payForCopy(element) ? this.#follow(element, convert) : undefined
    // What is left of it may still be huge, and would look wrong.
    if (budget.refusals > refusals) return {definition: undefined, weight: Number.POSITIVE_INFINITY}
    const definition = converted && this.context.definitions.intern(converted)
    return {definition, weight: budget.total - total}
  }

  #follow<Result>(element: Element, action: () => Result): Result | undefined {
    if (this.#followed.has(element)) {
      this.#warnOfCircle(element)
      return undefined
    }
    this.#followed.add(element)
    this.#effort.depth++
    const result = this.#isShallow(element) ? action() : undefined
    this.#effort.depth--
    this.#followed.delete(element)
    return result
  }

  #payForCopy(element: Element): boolean {
    const weight = this.#scales.weigh(element)
    if (typeof weight !== 'number') {
      this.#warnOfCircle(weight.circular)
      return false
    }
    this.meter.budget.allowFreeCopies(weight)
    return this.#pay(element, weight, 1)
  }

  #pay(element: Element, weight: number, times: number): boolean {
    const {images} = this.context
    if (this.meter.payForCopies(weight, times)) return true
    this.warn(`copies past ${describeLimit('svgCopies', images.limits)}`, element)
    return false
  }

  #warnOfCircle(element: Element): void {
    this.warn(`a \`<${element.tagName}>\` that refers to itself`, element)
  }

  #painterFor(element: Element, {purpose}: Scope): Painter | undefined {
    const {tagName} = element
    if (isShape(tagName)) return drawShape
    if (purpose === 'clip' && tagName !== 'text' && tagName !== 'use') return undefined
    const painter = PAINTERS.get(tagName)
    const isIdle = UNRENDERED.has(tagName) || tagName.includes(':')
    if (!painter && !isIdle) this.warn(`a \`<${tagName}>\` element`, element)
    return painter
  }

  #isShallow(element: Element): boolean {
    if (this.#effort.depth < MAX_DEPTH) return true
    this.warn(`elements nested deeper than ${MAX_DEPTH}`, element)
    return false
  }
}
