// Turns an SVG tree into plain groups, shapes and clips. Nothing is copied: each element and
// attribute of the output is written anew from what was understood, so nothing else gets through.

import type {Element} from 'hast'
import type {Size} from '../../base/geometry.js'
import type {Problem} from '../../base/problem.js'
import type {VectorImage} from '../../replaced/content.js'
import {attributesOf, parentsWithin} from '../../replaced/svg/attributes.js'
import type {PaintContext} from '../context.js'
import type {Definition} from '../definitions.js'
import {append} from '../markup.js'
import {cascade, declaredValue} from './cascade.js'
import type {Drawing, Scope, Styled} from './drawing.js'
import {type Drawn, transformed} from './drawn.js'
import {transformOf, withEffects} from './effects.js'
import {drawGlyph, isGlyph, withEquationAnchor} from './formula-parts.js'
import {drawImage} from './image.js'
import {drawRoot, fileSource, outerScope, type VectorSource} from './root.js'
import {drawShape, isShape} from './shapes.js'
import {drawLink, drawNested, drawSwitch, drawUse, withTitle} from './structure.js'
import {computeStyle} from './style.js'
import {type DeclarationsOf, readStyleSheets} from './style-sheets.js'
import {drawText} from './text.js'
import {variablesWithin, withVariables} from './variables.js'
import {drawContainer} from './viewport.js'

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

/** References can multiply a small source without end. A scatter plot needs one for each point. */
const MAX_COPIES = 200_000
const MAX_DEPTH = 400

/** Shared with the SVG files that a source embeds. */
interface Effort {
  copies: number
  depth: number
}

/** Draws a source in a viewport at the origin, of which a user unit is `scale` pixels. */
export function flatten(
  source: VectorSource,
  viewport: Size,
  scale: number,
  context: PaintContext
): Drawn[] {
  const drawing = new Flattener(source, viewport, context, {copies: 0, depth: 0})
  return drawRoot(source, viewport, scale, drawing)
}

class Flattener implements Drawing {
  readonly context: PaintContext
  readonly isFormula: boolean
  readonly #source: VectorSource
  readonly #effort: Effort
  readonly #declarationsOf: DeclarationsOf
  readonly #reasons = new Set<string>()
  readonly #followed = new Set<Element>()
  readonly #definitions = new Map<Element, Map<string, Definition | undefined>>()
  #parents: Map<Element, Element> | undefined

  constructor(source: VectorSource, viewport: Size, context: PaintContext, effort: Effort) {
    this.context = context
    this.isFormula = source.kind === 'formula'
    this.#source = source
    this.#effort = effort
    this.#declarationsOf =
      source.declarationsOf ??
      readStyleSheets(source.svg, source.pageRulesOf, viewport, this.warn.bind(this))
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
    if (!painter || !this.#isWithinLimits(element)) return []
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
    if (this.#followed.has(element)) {
      this.warn(`a \`<${element.tagName}>\` that refers to itself`, element)
      return undefined
    }
    this.#followed.add(element)
    this.#effort.depth++
    const result = this.#isWithinLimits(element) ? action() : undefined
    this.#effort.depth--
    this.#followed.delete(element)
    return result
  }

  definitionOf(
    element: Element,
    variant: string,
    convert: () => Element | undefined
  ): Definition | undefined {
    const variants = this.#definitions.get(element) ?? new Map<string, Definition | undefined>()
    this.#definitions.set(element, variants)
    if (!variants.has(variant)) {
      const converted = this.following(element, convert)
      variants.set(variant, converted && this.context.definitions.intern(converted))
    }
    return variants.get(variant)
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

  #isWithinLimits(element: Element): boolean {
    if (this.#followed.size > 0 && ++this.#effort.copies > MAX_COPIES) {
      this.warn(`more than ${MAX_COPIES} copies of elements`, element)
      return false
    }
    if (this.#effort.depth < MAX_DEPTH) return true
    this.warn(`elements nested deeper than ${MAX_DEPTH}`, element)
    return false
  }
}
