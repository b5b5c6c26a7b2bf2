// Fragments are placed against their parents. The scene places them in the picture, and gives each
// what it takes from its ancestors, so that they can be painted in any order.

import type {Point} from '../base/geometry.js'
import type {BoxFragment, Placed, TextFragment} from '../layout/fragment.js'
import type {ComputedStyle} from '../style/computed-style.js'
import {edgeShape, type PlacedBox} from './box/edges.js'
import type {Clip} from './clip.js'

export interface SceneBox extends PlacedBox {
  readonly kind: 'box'
  readonly clip: Clip | undefined
  /** False for hidden boxes, whose descendants may still show, and for all that an ellipsis replaces. */
  readonly isVisible: boolean
  readonly children: readonly SceneNode[]
}

export interface SceneLine {
  readonly kind: 'line'
  readonly children: readonly SceneNode[]
}

export interface SceneText extends Point {
  readonly kind: 'text'
  readonly fragment: TextFragment
  readonly clip: Clip | undefined
  readonly isVisible: boolean
  /** Outermost first. */
  readonly decorations: readonly Decoration[]
}

/** The lines that one box draws on the text within it. */
export interface Decoration {
  readonly style: ComputedStyle
  /** Where the box has its baseline, if the text is raised or lowered from that. */
  readonly baseline?: number | undefined
}

export type SceneNode = SceneBox | SceneLine | SceneText

interface Inherited {
  readonly clip: Clip | undefined
  /** The clips of the containing block of absolutely positioned boxes. */
  readonly absoluteClip: Clip | undefined
  readonly decorations: readonly Decoration[]
  readonly isElided: boolean
}

/** Stands for no limit, in the axis in which `overflow` stays visible. */
const FAR = 100_000

export function buildScene(root: BoxFragment): SceneBox {
  const box = placeBox(root, 0, 0, {
    clip: undefined,
    absoluteClip: undefined,
    decorations: [],
    isElided: false
  })
  return {...box, isRoot: true}
}

/** Calls `visit` for every node, in tree order. */
export function walkScene(node: SceneNode, visit: (node: SceneNode) => void): void {
  visit(node)
  if (node.kind !== 'text') for (const child of node.children) walkScene(child, visit)
}

function placeBox(fragment: BoxFragment, x: number, y: number, outer: Inherited): SceneBox {
  const {width, height} = fragment
  const {position, visibility} = fragment.box.style
  const isElided = outer.isElided || fragment.isElided === true
  const isVisible = visibility === 'visible' && !isElided
  const clip = clipAround(fragment, outer)
  const children: SceneNode[] = []
  const box: SceneBox = {kind: 'box', fragment, x, y, width, height, clip, isVisible, children}

  const innerClip = clipsOverflow(fragment) ? overflowClip(box) : clip
  const inner: Inherited = {
    clip: innerClip,
    absoluteClip: position === 'static' ? outer.absoluteClip : innerClip,
    decorations: decorationsWithin(fragment, outer.decorations),
    isElided
  }
  placeChildren(fragment.children, box, inner, children)
  return box
}

function placeChildren(
  children: readonly Placed[],
  origin: Point,
  inherited: Inherited,
  nodes: SceneNode[]
): void {
  const forShifted =
    inherited.decorations.length > 0 ? withBaseline(inherited, children, origin) : inherited
  for (const child of children) {
    const {fragment} = child
    const x = origin.x + child.x
    const y = origin.y + child.y
    if (fragment.kind === 'box') {
      nodes.push(placeBox(fragment, x, y, isShifted(fragment) ? forShifted : inherited))
    } else if (fragment.kind === 'text') {
      const {clip, decorations} = inherited
      const isVisible = fragment.run.style.visibility === 'visible' && !inherited.isElided
      nodes.push({kind: 'text', fragment, x, y, clip, isVisible, decorations})
    } else if (fragment.kind === 'line') {
      const content: SceneNode[] = []
      placeChildren(fragment.children, {x, y}, inherited, content)
      nodes.push({kind: 'line', children: content})
    }
  }
}

function isShifted({level, box: {style}}: BoxFragment): boolean {
  return level === 'inline' && style.verticalAlign !== 'baseline'
}

/** An underline runs straight on beneath a superscript. */
function withBaseline(inherited: Inherited, siblings: readonly Placed[], origin: Point): Inherited {
  const baseline = baselineAmong(siblings, origin.y)
  const decorations = inherited.decorations.map((own) => ({
    ...own,
    baseline: own.baseline ?? baseline
  }))
  return {...inherited, decorations}
}

function baselineAmong(siblings: readonly Placed[], top: number): number | undefined {
  const text = siblings.find(({fragment}) => fragment.kind === 'text')
  if (text?.fragment.kind !== 'text') return undefined
  const {run, font} = text.fragment
  return run.style.writingMode === 'horizontal-tb' ? top + text.y + font.metrics.ascent : undefined
}

/** An out-of-flow box escapes the clips between it and its containing block. */
function clipAround({box}: BoxFragment, outer: Inherited): Clip | undefined {
  if (box.style.position === 'fixed') return undefined
  return box.style.position === 'absolute' ? outer.absoluteClip : outer.clip
}

function clipsOverflow({box: {style}, level, table, children}: BoxFragment): boolean {
  if (style.overflowX === 'visible' && style.overflowY === 'visible') return false
  return level !== 'inline' && !table?.cellAreas && children.length > 0
}

function overflowClip(box: SceneBox): Clip {
  const {overflowX, overflowY} = box.fragment.box.style
  const shape = edgeShape(box, 'padding-box')
  const {x, y, width, height} = shape
  const outer = box.clip
  if (overflowX === 'visible') return {outer, shape: {x: x - FAR, y, width: 2 * FAR, height}}
  if (overflowY === 'visible') return {outer, shape: {x, y: y - FAR, width, height: 2 * FAR}}
  return {outer, shape}
}

/** https://drafts.csswg.org/css-text-decor-3/#line-decoration */
function decorationsWithin(
  {box: {style}, level, isItem}: BoxFragment,
  outer: readonly Decoration[]
): readonly Decoration[] {
  const isOutOfFlow = style.position === 'absolute' || style.position === 'fixed'
  const isCutOff = isOutOfFlow || level === 'float' || (level === 'atomic' && !isItem)
  const propagated = isCutOff && outer.length > 0 ? [] : outer
  return style.textDecorationLine.length > 0 ? [...propagated, {style}] : propagated
}
