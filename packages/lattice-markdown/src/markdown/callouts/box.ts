// The box that an alert, a callout and an admonition all become. The classes are GitHub's.
import type {Element, ElementContent} from 'hast'
import {h, s} from 'hastscript'
import type {Position} from 'unist'
import {kindOf} from './kinds.js'

export type Fold = 'open' | 'closed'

export interface Box {
  /** As it was typed, in lower case. */
  readonly type: string
  /** Without any, the type is the title. */
  readonly title: ElementContent[] | 'none'
  readonly titlePosition: Position | undefined
  readonly fold: Fold | undefined
  readonly content: ElementContent[]
}

const ABBREVIATIONS = new Map([
  ['faq', 'FAQ'],
  ['tldr', 'TL;DR']
])

/** Turns a `blockquote` into the box. One that folds is a `details`. */
export function makeBox(quote: Element, box: Box): void {
  const {name} = kindOf(box.type)
  const classes = [quote.properties.className ?? []].flat().map(String)
  quote.tagName = box.fold ? 'details' : 'div'
  quote.properties.className = [...classes, 'markdown-alert', `markdown-alert-${name}`]
  if (name !== box.type) quote.properties.dataCallout = box.type
  if (box.fold === 'open') quote.properties.open = true
  // A box that folds needs a title to click on.
  const hasTitle = box.title !== 'none' || box.fold
  quote.children = hasTitle ? [drawTitle(box), ...box.content] : box.content
}

function drawTitle({type, title, titlePosition, fold}: Box): Element {
  // The title is a flex container, in which the words must stay one item.
  const words = title === 'none' || title.length === 0 ? titleOf(type) : h('span', title)
  const tagName = fold ? 'summary' : 'p'
  const element = h(`${tagName}.markdown-alert-title`, drawIcon(kindOf(type).icon), words)
  element.position = titlePosition
  return element
}

function titleOf(type: string): string {
  return (
    ABBREVIATIONS.get(type) ?? type.charAt(0).toUpperCase() + type.slice(1).replaceAll('-', ' ')
  )
}

function drawIcon(d: string): Element {
  const stroke = {
    stroke: 'currentColor',
    strokeWidth: 1.5,
    strokeLineCap: 'round',
    strokeLineJoin: 'round'
  }
  const path = s('path', {d, fill: 'none', ...stroke})
  return s('svg', {viewBox: '0 0 16 16', width: 16, height: 16, ariaHidden: 'true'}, path)
}
