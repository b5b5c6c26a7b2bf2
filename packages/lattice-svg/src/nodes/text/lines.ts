import {type Rectangle, union} from '../../base/geometry.js'
import type {BoxFragment, Placed} from '../../layout/fragment.js'
import {readingOrder} from '../../paint/reading/order.js'
import {buildScene, type SceneBox, type SceneNode, type SceneText} from '../../paint/scene.js'
import {Rect} from '../geometry.js'

export interface TextLine {
  /** What the line says, in reading order. A formula is its TeX. */
  readonly text: string
  /** The bounds of its text and formulas, in the root's coordinates. */
  readonly box: Rect
}

type Leaf = SceneText | SceneBox

export function linesOf({fragment, x, y}: Placed<BoxFragment>): TextLine[] {
  const scene = buildScene(fragment)
  const owners = new Map<Leaf, SceneNode>()
  findOwners(scene, fragment.level === 'inline' ? scene : undefined, owners)

  const lines = new Map<SceneNode, {text: string; box: Rectangle}>()
  for (const {node, separator} of readingOrder(scene, new Map())) {
    const owner = owners.get(node) ?? node
    const {width, height} = node.fragment
    const box = {x: x + node.x, y: y + node.y, width, height}
    const line = lines.get(owner) ?? {text: '', box}
    lines.set(owner, {text: line.text + textOf(node) + separator, box: union(line.box, box)})
  }
  return Array.from(lines.values(), ({text, box}) => ({text: text.trimEnd(), box: new Rect(box)}))
}

/** Finds the outermost line that each leaf is on. */
function findOwners(
  node: SceneNode,
  line: SceneNode | undefined,
  owners: Map<Leaf, SceneNode>
): void {
  if (node.kind !== 'line' && line) owners.set(node, line)
  if (node.kind === 'text') return
  const inner = line ?? (node.kind === 'line' ? node : undefined)
  for (const child of node.children) findOwners(child, inner, owners)
}

function textOf({fragment}: Leaf): string {
  if (fragment.kind === 'text') return fragment.text
  return fragment.replaced?.kind === 'formula' ? fragment.replaced.tex : ''
}
