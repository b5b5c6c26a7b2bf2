// The output that measures and draws the nodes: counted, and for MathJax 3's SVG also quicker.

import type {Element} from 'hast'
import type {MmlNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js'
import type {TreeAdaptor} from '../../hast/adaptor.js'
import type {Budget} from '../budget.js'
import type {Library, Output} from '../library.js'
import {countingWrapper, countWrappers} from './count-work.js'
import {type Class, directCreate, type Factory, subclassing} from './hooks.js'

interface WrapperFactory extends Factory {
  jax: {adaptor: TreeAdaptor; fontCache: {cachePath(...glyph: string[]): string}}
  wrap(node: MmlNode, parent?: unknown): unknown
}

export function prepareOutput(library: Library, output: Output, budget: Budget): void {
  const {factory} = output as unknown as {factory: WrapperFactory}
  Object.assign(factory, {budget})
  const isQuick = library.version === 3 && output.name === 'SVG' && !output.options.wrapperFactory
  const create = directCreate(factory, isQuick ? quickWrapper : countingWrapper)
  factory.wrap = (node, parent) => {
    if (!parent) countWrappers(node, budget)
    const wrapper = create(node.kind, node, parent)
    if (node.kind === 'menclose') correctStrokes(wrapper as EnclosingWrapper)
    return wrapper
  }
}

interface EnclosingWrapper {
  thickness: number
  fixed(value: number): string
  /** Only in the SVG output. */
  path?(lineJoin: string, ...data: unknown[]): Element
}

/**
 * For the lines of a phasor's angle and of a long division, MathJax writes the width as CSS, which
 * is removed without `trust`. It also writes `mitre`, which SVG spells `miter`.
 */
function correctStrokes(wrapper: EnclosingWrapper): void {
  const {path} = wrapper
  if (!path) return
  wrapper.path = (lineJoin, ...data) => {
    const element = path.call(wrapper, lineJoin === 'mitre' ? 'miter' : lineJoin, ...data)
    element.properties.strokeWidth = wrapper.fixed(wrapper.thickness)
    return element
  }
}

/** Drops what an output keeps of earlier formulas: the table of a failed one, and measured text. */
export function resetOutput(output: Output): void {
  const state = output as unknown as {table: unknown; unknownCache: Map<string, unknown>}
  state.table = null
  state.unknownCache.clear()
}

interface SvgWrapper {
  factory: WrapperFactory
  node: MmlNode
  element: Element
  styles: unknown
  handleScale(): void
  fixed(value: number, digits?: number): string
  standardSVGnode(parent: Element): Element
  useNode(variant: string, code: string, outline: string): Element
}

/** Attributes that are drawn as something other than the shape of their node. */
const decorations = new Set(['mathcolor', 'mathbackground', 'color', 'background', 'class', 'href'])

const formattedNumbers = new Map<number, string>()
const mostFormattedNumbers = 10_000

/** Skips, for plain nodes, the steps of drawing that would find nothing to do. */
const quickWrapper = subclassing(
  (Stock: Class<SvgWrapper>) =>
    class extends (countingWrapper(Stock) as Class<SvgWrapper>) {
      override standardSVGnode(parent: Element): Element {
        const {attributes, kind} = this.node
        if (this.styles || !isUndecorated(attributes)) return super.standardSVGnode(parent)
        const {adaptor} = this.factory.jax
        this.element = adaptor.node('g')
        this.element.properties.dataMmlNode = kind
        adaptor.append(parent, this.element)
        this.handleScale()
        return this.element
      }

      override useNode(variant: string, code: string, outline: string): Element {
        const {adaptor, fontCache} = this.factory.jax
        const use = adaptor.node('use')
        use.properties = {dataC: code, href: `#${fontCache.cachePath(variant, code, outline)}`}
        return use
      }

      override fixed(value: number, digits?: number): string {
        if (digits !== undefined) return super.fixed(value, digits)
        let text = formattedNumbers.get(value)
        if (text === undefined) {
          if (formattedNumbers.size >= mostFormattedNumbers) formattedNumbers.clear()
          text = super.fixed(value)
          formattedNumbers.set(value, text)
        }
        return text
      }
    }
)

function isUndecorated(attributes: MmlNode['attributes']): boolean {
  for (const name in attributes.getAllAttributes()) {
    if (decorations.has(name) || !attributes.hasDefault(name)) return false
  }
  return true
}
