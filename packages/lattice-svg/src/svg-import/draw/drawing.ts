// What the parts of the flattener share.

import type {Element} from 'hast'
import {diagonalOf, type Size} from '../../base/geometry.js'
import type {Problem} from '../../base/problem.js'
import type {Definition} from '../../markup/definitions.js'
import type {Attributes} from '../../markup/tree.js'
import type {PaintContext} from '../../paint/context.js'
import type {VectorImage} from '../../replaced/content.js'
import type {CustomProperties} from '../../style/cascade/custom-properties.js'
import type {Meter} from '../meter.js'
import type {Declaration} from '../read/declarations.js'
import {parseLength} from '../read/values.js'
import type {VectorStyle} from '../style/properties.js'
import type {Drawn} from './drawn.js'

/** Output properties by their hast names. A definition stands for its `url()`. */
export type Presentation = Readonly<Record<string, string | number | Definition>>

/** What an element passes on to its children. */
export interface Scope {
  readonly style: VectorStyle
  readonly variables?: CustomProperties | undefined
  /** The presentation that the output's enclosing groups already state. */
  readonly written: Presentation
  /** In user units: what percentages refer to. */
  readonly viewport: Size
  /** The pixels in one user unit. */
  readonly scale: number
  /** `reused` content may be drawn many times, and a `clip` can hold only shapes. */
  readonly purpose: 'picture' | 'reused' | 'clip'
  /** Within a marker: the style of the shape that it marks, for `context-fill` and `context-stroke`. */
  readonly marked?: VectorStyle | undefined
}

/** A source element, with the scope within it. */
export interface Styled extends Scope {
  readonly element: Element
  readonly attributes: Attributes
  readonly declarations: readonly Declaration[]
}

/** One SVG source on its way into a figure. */
export interface Drawing {
  readonly context: PaintContext
  readonly meter: Meter
  /** A formula has its glyphs shared and its groups dissolved, and is read as TeX, not as text. */
  readonly isFormula: boolean
  /** Whether links and tooltips work here, as they do inline and not in an `<img>`. */
  readonly isLive: boolean
  /** Says, once, what cannot be drawn; `what` completes "Cannot draw …". */
  warn(what: string, element: Element): void
  reportOnce(problem: Problem): void
  /** The element that a `#fragment` names. Any other URL is reported. */
  resolve(url: string, from: Element): Element | undefined
  styled(element: Element, parent: Scope): Styled
  /** An element as it is styled where it stands, to be drawn in `user`'s viewport. */
  styledInPlace(element: Element, user: Scope): Styled
  draw(element: Element, parent: Scope): Drawn[]
  drawChildren(parent: Styled): Drawn[]
  /** Draws an SVG file that the source embeds, in a viewport at the origin. */
  drawEmbedded(image: VectorImage, size: Size): Drawn[]
  /** Acts on a reference to an element, unless it leads in a circle or past a limit. */
  following<Result>(element: Element, action: () => Result): Result | undefined
  /** Runs `convert` once for each element and variant. `times` is how often the user draws it. */
  definitionOf(
    element: Element,
    variant: string,
    convert: () => Element | undefined,
    times?: number
  ): Definition | undefined
}

const HORIZONTAL = new Set([
  'x',
  'x1',
  'x2',
  'cx',
  'fx',
  'rx',
  'dx',
  'width',
  'refX',
  'markerWidth'
])

/** A geometry attribute in user units. */
export function lengthOf(node: Styled, name: string, fallback?: string): number | undefined {
  const {style, viewport, attributes} = node
  const basis = {fontSize: style['font-size'], percentBasis: percentBasisOf(name, viewport)}
  return parseLength(attributes.get(name), basis) ?? parseLength(fallback, basis)
}

export function percentBasisOf(name: string, viewport: Size): number {
  if (name === 'r') return diagonalOf(viewport)
  return HORIZONTAL.has(name) ? viewport.width : viewport.height
}
