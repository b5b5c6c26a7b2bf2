import type {Element, ElementContent, Parents, Root, RootContent} from 'hast'
import type {DocumentOptions, Problem} from 'lattice-svg'
import type {MdxFlowExpressionHast, MdxTextExpressionHast} from 'mdast-util-mdx-expression'
import {html, type Schema, svg} from 'property-information'
import {SKIP, visit} from 'unist-util-visit'
import type {Figure} from '../find-figures.js'
import {type JsxElement, readAttributes} from './attributes.js'
import {constantOf, UNKNOWN} from './constant.js'

type Slot = Pick<Figure, 'parent' | 'index'>

/**
 * A tree as the engine reads it: JSX elements are elements, and constant expressions are text.
 * The given tree is not changed, so what is not drawn stays JSX.
 */
export class PlainTree {
  readonly root: Root
  readonly #slots = new Map<RootContent, Slot>()
  /** By the innermost element around each. They matter only where that element is drawn. */
  readonly #problems = new Map<Parents, Problem[]>()

  constructor(tree: Root) {
    this.root = holdsMdx(tree) ? this.#copy(tree, html) : tree
  }

  /** Where a figure of the plain tree stands in the given one. */
  slotOf(figure: Figure): Slot {
    return this.#slots.get(figure.element) ?? figure
  }

  /** Reports the MDX that cannot be drawn within `drawn`, and in the page's style sheets. */
  reportWithin(drawn: readonly Parents[], report: DocumentOptions['report']): void {
    if (this.#problems.size === 0) return
    const roots = new Set<unknown>(drawn)
    visit(this.root, (top) => {
      if (!roots.has(top) && !(top.type === 'element' && top.tagName === 'style')) return undefined
      visit(top, (node) => {
        for (const problem of this.#problems.get(node as Parents) ?? []) report(problem)
      })
      return SKIP
    })
  }

  #copy<Parent extends Root | Element>(parent: Parent, schema: Schema): Parent {
    const copy = {...parent, children: []}
    this.#append(parent, copy, schema)
    return copy
  }

  /** Appends the plain form of the children of `parent` to `target`. */
  #append(parent: Parents, target: Root | Element, schema: Schema): void {
    for (const [index, child] of parent.children.entries()) {
      const plain = this.#convert(child, target, schema)
      if (!plain) continue
      if (plain.type === 'element') this.#slots.set(plain, {parent, index})
      target.children.push(plain as ElementContent)
    }
  }

  #convert(node: RootContent, target: Root | Element, schema: Schema): RootContent | undefined {
    switch (node.type) {
      case 'element':
        return node.tagName === 'svg' ? node : this.#copy(node, schema)
      case 'mdxJsxFlowElement':
      case 'mdxJsxTextElement':
        return this.#convertJsx(node, target, schema)
      case 'mdxFlowExpression':
      case 'mdxTextExpression':
        return this.#convertExpression(node, target)
      default:
        return isEsm(node) ? undefined : node
    }
  }

  #convertJsx(node: JsxElement, target: Root | Element, outer: Schema): Element | undefined {
    // What a host has made of Markdown may have no position of its own.
    const {name, position = target.position} = node
    if (name === null || isComponent(name)) {
      const reason = `Cannot draw the component \`<${name}>\`, which runs later; only its children are drawn`
      if (name !== null) this.#note(target, {ruleId: 'mdx-component', reason, place: position})
      this.#append(node, target, outer)
      return undefined
    }
    const schema = name === 'svg' ? svg : outer
    const element: Element = {
      type: 'element',
      tagName: name,
      properties: {},
      children: [],
      position
    }
    readAttributes(node, element, schema, (what, place) => this.#noteUnknown(element, what, place))
    this.#append(node, element, schema)
    return element
  }

  #convertExpression(
    {data, position}: MdxFlowExpressionHast | MdxTextExpressionHast,
    target: Root | Element
  ): ElementContent | undefined {
    const value = constantOf(data?.estree)
    if (value === UNKNOWN || value instanceof Map)
      this.#noteUnknown(target, 'the expression', position)
    const isShown = typeof value === 'string' || typeof value === 'number'
    return isShown ? {type: 'text', value: String(value), position} : undefined
  }

  #noteUnknown(owner: Parents, what: string, place: Element['position']): void {
    const reason = `Cannot read ${what}: a figure is drawn before the page runs, so only literals count`
    this.#note(owner, {ruleId: 'mdx-expression', reason, place})
  }

  #note(owner: Parents, problem: Problem): void {
    const problems = this.#problems.get(owner) ?? []
    problems.push(problem)
    this.#problems.set(owner, problems)
  }
}

/** An `import` or `export`. */
export function isEsm({type}: {type: string}): boolean {
  return type === 'mdxjsEsm'
}

export function holdsMdx(tree: Root): boolean {
  const pending: Parents[] = [tree]
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    for (const child of parent.children) {
      if (child.type.startsWith('mdx')) return true
      if (child.type === 'element' && child.tagName !== 'svg') pending.push(child)
    }
  }
  return false
}

/** By JSX's rule: a member, or an identifier that does not start with a lower-case letter. */
function isComponent(name: string): boolean {
  return name.includes('.') || !/^[a-z]|-/.test(name)
}
