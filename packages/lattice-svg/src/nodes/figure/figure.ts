// A tree of nodes as the engine sees it.
import type {Element, ElementContent} from 'hast'
import {LimitError, type Limits} from '../../base/limits.js'
import type {Problem} from '../../base/problem.js'
import {OPEN_STAGES, OWN_LIMITS} from '../../engine/engine.js'
import type {TextMode} from '../../engine/options.js'
import type {Stages} from '../../engine/stages.js'
import type {BoxFragment} from '../../layout/fragment.js'
import type {Measurement} from '../../replaced/content.js'
import type {ComputedStyle} from '../../style/computed-style.js'
import type {LayoutConstraints} from '../geometry.js'
import {placementStyle} from '../placement.js'
import {declarationsOf, toCss} from '../style.js'
import {findFragments} from './fragments.js'
import {type FigureNode, type Parts, PLACED, partsOf} from './parts.js'
import {imagesLoadedBy} from './remote.js'
import type {Setup} from './setup.js'

export class Figure<Node extends FigureNode & {readonly children: readonly Node[]}> {
  readonly #nodes: Node[] = []
  readonly #elements = new Map<FigureNode, Element>()
  readonly #parts = new Map<Element, Parts>()
  readonly #stages: Stages

  constructor(top: Node, setup: Setup<Node>, constraints: LayoutConstraints) {
    const root = this.#build(top, setup.engine[OWN_LIMITS], 1)
    this.#resolveReferences()
    this.#stages = setup.engine[OPEN_STAGES](
      {type: 'root', children: [root]},
      {
        target: 'file',
        baseFolder: setup.baseFolder,
        remote: imagesLoadedBy(this.#nodes),
        width: constraints.availableWidth,
        height: constraints.availableHeight,
        backendOf: (element) => this.#parts.get(element)?.backend,
        contentOf: (element, style, services) =>
          this.#parts.get(element)?.content?.({...services, element, style}),
        report: ({ruleId, reason, place}) =>
          setup.report({ruleId, reason, node: this.#nodeAt(place)})
      }
    )
  }

  styleOf(node: Node): ComputedStyle {
    return this.#stages.styleOf(this.#elementOf(node))
  }

  measure(node: Node, availableWidth: number | undefined): Measurement | undefined {
    return this.#stages.measure(this.#elementOf(node), availableWidth)
  }

  /** Lays out a node as the whole picture, and tells it and its descendants where they are. */
  layout(node: Node): BoxFragment | undefined {
    const root = this.#stages.layout(this.#elementOf(node))
    const fragments = findFragments(root)
    const place = (next: Node): void => {
      next[PLACED](fragments.get(this.#elementOf(next)) ?? [])
      for (const child of next.children) place(child)
    }
    place(node)
    return root
  }

  paint(root: BoxFragment, text: TextMode | undefined): Element {
    return this.#stages.paint(root, text)
  }

  #build(node: Node, limits: Limits, depth: number): Element {
    if (depth > limits.depth) throw new LimitError('The tree of nodes', 'depth', limits)
    const parts = partsOf(node, limits)
    const {tagName = 'div', properties, children = []} = parts
    // Code has no lines to point at, so a node's number is its line, and messages lead back to it.
    const point = {line: this.#nodes.push(node), column: 1}
    const position = {start: point, end: point}
    setPositions(children, position)

    const style = toCss(
      declarationsOf(
        {boxSizing: 'border-box'},
        parts.style,
        node.declaredStyle,
        placementStyle(node.placement)
      )
    )
    const element: Element = {
      type: 'element',
      tagName,
      properties: {
        ...properties,
        ...(node.id === undefined ? {} : {id: node.id}),
        ...(node.title === undefined ? {} : {title: node.title}),
        style: properties?.style ? `${properties.style}; ${style}` : style
      },
      children: [
        ...children,
        ...node.children.map((child) => this.#build(child, limits, depth + 1))
      ],
      position
    }
    this.#elements.set(node, element)
    this.#parts.set(element, parts)
    return element
  }

  #resolveReferences(): void {
    let count = 0
    for (const [{properties}, {references = {}}] of this.#parts) {
      for (const [name, target] of Object.entries(references)) {
        const named =
          typeof target === 'string' ? undefined : this.#elements.get(target)?.properties
        if (named) named.id ??= `lattice-node-${++count}`
        properties[name] = named?.id ?? String(target)
      }
    }
  }

  #elementOf(node: Node): Element {
    const element = this.#elements.get(node)
    if (!element) throw new Error('Nodes cannot be added while their tree is being laid out')
    return element
  }

  #nodeAt(place: Problem['place']): Node | undefined {
    const point = place && 'start' in place ? place.start : place
    return point && this.#nodes[point.line - 1]
  }
}

function setPositions(nodes: readonly ElementContent[], position: Element['position']): void {
  const pending = [...nodes]
  for (let node = pending.pop(); node; node = pending.pop()) {
    node.position = position
    if (node.type === 'element') for (const child of node.children) pending.push(child)
  }
}
