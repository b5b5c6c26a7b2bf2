// https://drafts.csswg.org/css-backgrounds/#special-backgrounds

import type {BoxBase} from '../../boxes/box.js'
import {anonymousStyle} from '../../style/cascade/anonymous.js'
import type {ComputedStyle} from '../../style/computed-style.js'
import {type BackgroundStyle, hasBackground} from '../../style/model/background.js'
import type {BoxFragment, Placed} from '../fragment.js'

export interface Canvas {
  /** The box of each sheet of paper. */
  readonly paper: BoxBase
  readonly content: BoxFragment
  /** The style that running text inherits. */
  readonly textStyle: ComputedStyle
}

/** Moves the document's background to the paper, so that it also fills the margins. */
export function liftCanvas(root: BoxFragment): Canvas {
  const {element, style} = root.box
  const plain: ComputedStyle = {...anonymousStyle(style, 'block'), writingMode: 'horizontal-tb'}
  const body = element.tagName === 'html' ? root.children.find(isBody) : undefined
  const source = body && !hasBackground(style) ? body.fragment : root
  const restyled = (fragment: BoxFragment): BoxFragment => ({
    ...fragment,
    box: {...fragment.box, style: {...fragment.box.style, ...backgroundOf(plain)}}
  })
  const children = root.children.map((child) =>
    child === body ? {...child, fragment: restyled(body.fragment)} : child
  )
  return {
    paper: {element, role: 'anonymous', style: {...plain, ...backgroundOf(source.box.style)}},
    content: source === root ? restyled(root) : {...root, children},
    textStyle: (body?.fragment ?? root).box.style
  }
}

function isBody(child: Placed): child is Placed<BoxFragment> {
  const {fragment} = child
  if (fragment.kind !== 'box') return false
  return fragment.box.role === 'principal' && fragment.box.element.tagName === 'body'
}

function backgroundOf(style: ComputedStyle): Partial<BackgroundStyle> {
  return Object.fromEntries(Object.entries(style).filter(([name]) => name.startsWith('background')))
}
