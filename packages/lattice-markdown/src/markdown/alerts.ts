// GitHub's alerts: a quote whose first line is `[!NOTE]` or the like. The classes are GitHub's.
import type {Element, ElementContent, Root} from 'hast'
import {h, s} from 'hastscript'
import {elementsOf} from '../elements.js'

const MARKER = /^\[!([a-z]+)\][ \t]*(\n|$)/i

const RING = 'M8 1.25a6.75 6.75 0 1 0 0 13.5a6.75 6.75 0 1 0 0-13.5z'

/** Each icon is a stroked path in a square of 16. */
const KINDS = new Map([
  ['note', {title: 'Note', icon: `${RING}M8 7.5v3.75M8 4.75v.25`}],
  [
    'tip',
    {
      title: 'Tip',
      icon: 'M6 11.5c0-2-2.5-2.75-2.5-5.75a4.5 4.5 0 0 1 9 0c0 3-2.5 3.75-2.5 5.75zM6.5 14.5h3'
    }
  ],
  [
    'important',
    {title: 'Important', icon: 'M1.5 1.75h13v10h-6.5l-3.5 3v-3h-3zM8 4.25v2.5M8 9v.25'}
  ],
  ['warning', {title: 'Warning', icon: 'M8 1.5l7 12.75h-14zM8 6.25v3M8 11.5v.25'}],
  [
    'caution',
    {title: 'Caution', icon: 'M5.25 1.25h5.5l4 4v5.5l-4 4h-5.5l-4-4v-5.5zM8 4.75v3.75M8 11v.25'}
  ]
])

/** `source` is the Markdown, in which a backslash before the marker keeps it as text. */
export function markAlerts(tree: Root, source: string): void {
  for (const element of elementsOf(tree)) {
    if (element.tagName === 'blockquote') markAlert(element, source)
  }
}

function markAlert(quote: Element, source: string): void {
  const paragraph = quote.children.find((child) => child.type !== 'text')
  if (!isElement(paragraph, 'p')) return
  const [text, next] = paragraph.children
  if (text?.type !== 'text' || source[text.position?.start.offset ?? -1] === '\\') return
  const [marker = '', name = '', lineEnding] = MARKER.exec(text.value) ?? []
  const kind = KINDS.get(name.toLowerCase())
  const endsLine = Boolean(lineEnding) || next === undefined || isElement(next, 'br')
  if (!kind || !endsLine) return

  text.value = text.value.slice(marker.length)
  if (!lineEnding) paragraph.children.splice(0, 2)
  const title = h('p.markdown-alert-title', drawIcon(kind.icon), kind.title)
  title.position = paragraph.position
  const content = quote.children.filter((child) => child !== paragraph || paragraph.children[0])
  const classes = [quote.properties.className ?? []].flat().map(String)
  quote.tagName = 'div'
  quote.properties.className = [
    ...classes,
    'markdown-alert',
    `markdown-alert-${name.toLowerCase()}`
  ]
  quote.children = [title, ...content]
}

function isElement(node: ElementContent | undefined, tagName: string): node is Element {
  return node?.type === 'element' && node.tagName === tagName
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
