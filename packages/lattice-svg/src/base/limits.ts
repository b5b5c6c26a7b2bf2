import type {Point, Position} from 'unist'
import {checkEntries, isAtLeastOne, rule, sameRule} from './option-rules.js'

/** Bounds on what a document may ask for. Each can be raised, up to `Infinity`. */
export interface Limits {
  /** Characters in a document. */
  readonly inputSize: number
  /** Bytes in an image, a font, a style sheet or a chart's data. */
  readonly fileSize: number
  /** Levels of nested elements. */
  readonly depth: number
  /** Elements in a document. A formula counts as one. */
  readonly elements: number
  /** Tracks in one axis of a grid, and columns of a table. */
  readonly gridLines: number
  /** Characters in a CSS value once its `var()`s are expanded. */
  readonly expansion: number
  /** Pixels in a raster image that is read or written. */
  readonly pixels: number
  /** Pixels along either side of a PNG. */
  readonly pngSide: number
  /** Estimated steps that drawing a part of a PNG takes, for each of its pixels. */
  readonly rasterWork: number
  /** Elements that the references within a document's SVG images may copy. */
  readonly svgCopies: number
  /** Steps of layout, beyond those that the document's elements and text account for. */
  readonly work: number
  /** Milliseconds for one run of Vega. */
  readonly chartTime: number
  /** Bytes by which one run of Vega may grow the process. */
  readonly chartMemory: number
}

export type LimitOptions = {readonly [Name in keyof Limits]?: number | undefined}

export const DEFAULT_LIMITS: Limits = {
  inputSize: 5_000_000,
  fileSize: 64 * 1024 * 1024,
  depth: 256,
  elements: 200_000,
  gridLines: 10_000,
  expansion: 20_000,
  pixels: 250_000_000,
  pngSide: 90_000,
  rasterWork: 15_000,
  svgCopies: 50_000,
  work: 1_000_000,
  chartTime: 1000,
  chartMemory: 192 * 1024 * 1024
}

const UNITS: Readonly<Record<keyof Limits, string>> = {
  inputSize: 'characters',
  fileSize: 'bytes',
  depth: 'levels of nesting',
  elements: 'elements',
  gridLines: 'tracks',
  expansion: 'characters',
  pixels: 'pixels',
  pngSide: 'pixels a side',
  rasterWork: 'steps for each pixel',
  svgCopies: 'copied elements',
  work: 'extra steps',
  chartTime: 'milliseconds',
  chartMemory: 'bytes of memory'
}

/** What MathJax's SVG of a formula at its own limit of nesting needs. */
const FORMULA_DEPTH = 640

const RULES = sameRule(Object.keys(DEFAULT_LIMITS), rule('a number of at least 1', isAtLeastOne))

/** Fills in the defaults. Throws for a wrong name or value. */
export function resolveLimits(options: LimitOptions = {}): Limits {
  checkEntries(options, RULES, {
    unknown: (name, known) =>
      `The option \`limits\` has no \`${name}\`; it takes ${known.join(', ')}`,
    invalid: (name, expected) => `The option \`limits.${name}\` must be ${expected}`
  })
  const limits = {...DEFAULT_LIMITS}
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined) limits[name as keyof Limits] = Math.floor(value)
  }
  return limits
}

/** Such as "the limit of 256 levels of nesting (`limits.depth`)". */
export function describeLimit(name: keyof Limits, limits: Limits): string {
  return `the limit of ${limits[name]} ${UNITS[name]} (\`limits.${name}\`)`
}

/** Thrown where nothing sensible can be drawn. Lesser excesses are reported as problems. */
export class LimitError extends RangeError {
  override readonly name = 'LimitError'
  readonly limit: keyof Limits
  readonly place: Point | Position | undefined

  /** `subject` starts the message, as "The document" does. */
  constructor(subject: string, limit: keyof Limits, limits: Limits, place?: Point | Position) {
    super(`${subject} is over ${describeLimit(limit, limits)}`)
    this.limit = limit
    this.place = place
  }
}

interface TreeNode {
  readonly type: string
  readonly tagName?: string
  readonly children?: readonly TreeNode[]
  readonly position?: Position | undefined
}

/**
 * Throws for a tree that is too deep or too large. It keeps its own stack, so that the stages after
 * it may recurse. A typeset formula has more room, since the limits on math have bounded it.
 */
export function checkTree(root: TreeNode, limits: Limits): void {
  const pending = [{parent: root, depth: 0, isInFormula: false}]
  let count = 0
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const isInFormula = entry.isInFormula || entry.parent.tagName === 'mjx-container'
    const depth = entry.depth + 1
    const room = limits.depth + (isInFormula ? FORMULA_DEPTH : 0)
    for (const node of entry.parent.children ?? []) {
      if (!node.children) continue
      if (depth > room) throw new LimitError('The document', 'depth', limits, node.position)
      if (!isInFormula && ++count > limits.elements) {
        throw new LimitError('The document', 'elements', limits, node.position)
      }
      pending.push({parent: node, depth, isInFormula})
    }
  }
}
