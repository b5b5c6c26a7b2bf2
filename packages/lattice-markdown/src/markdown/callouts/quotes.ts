// GitHub's alerts and Obsidian's callouts: a quote that starts with `[!type]`, and may go on with a
// mark for folding and a title.
import type {Element, ElementContent, Text} from 'hast'
import {pointAfter} from '../positions.js'
import type {Reading} from '../reading-settings.js'
import {type Fold, makeBox} from './box.js'
import {isGithubAlert} from './kinds.js'

/** What follows a `|` is for the style sheets of Obsidian's themes. */
const MARKER = /^\[!([\p{L}\d][\p{L}\d_ -]*)(\|[^\]\n]*)?\]([+-]?)([ \t]*)/u

const FOLDS: Readonly<Record<string, Fold>> = {'+': 'open', '-': 'closed'}

/** `source` is the Markdown, in which a backslash before the marker keeps it as text. */
export function boxCallout(quote: Element, source: string, reading: Reading): void {
  const paragraph = quote.children.find((child) => child.type !== 'text')
  if (!isElement(paragraph, 'p')) return
  const [text, ...others] = paragraph.children
  if (text?.type !== 'text' || source[text.position?.start.offset ?? -1] === '\\') return
  const [marker, name = '', metadata, sign = '', space] = MARKER.exec(text.value) ?? []
  if (!marker) return

  const [title, body] = splitAtLineEnd([withoutStart(text, marker.length), ...others], source)
  if (title.length > 0 && !space && !sign) return
  const type = name.trim().toLowerCase()
  const isAlert = isGithubAlert(type) && title.length === 0 && !sign && !metadata
  if (!(isAlert ? reading.alerts : reading.callouts)) return

  paragraph.children = body
  const content = quote.children.filter((child) => child !== paragraph || body.length > 0)
  makeBox(quote, {type, title, titlePosition: paragraph.position, fold: FOLDS[sign], content})
}

function splitAtLineEnd(
  nodes: ElementContent[],
  source: string
): [firstLine: ElementContent[], rest: ElementContent[]] {
  const index = nodes.findIndex(
    (node) => isElement(node, 'br') || (node.type === 'text' && node.value.includes('\n'))
  )
  const node = nodes[index]
  if (!node) return [nodes.filter(hasContent), []]
  const before = nodes.slice(0, index)
  // A `br` has a line feed of its own after it.
  const after = nodes.slice(index + (node.type === 'text' ? 1 : 2))
  if (node.type !== 'text') return [before.filter(hasContent), after]
  const [head, tail] = splitText(node, source)
  return [[...before, head].filter(hasContent), [tail, ...after].filter(hasContent)]
}

function splitText({value, position}: Text, source: string): [Text, Text] {
  const index = value.indexOf('\n')
  const head: Text = {type: 'text', value: value.slice(0, index)}
  const tail: Text = {type: 'text', value: value.slice(index + 1)}
  if (!position) return [head, tail]
  const {start, end} = position
  const lineStart = source.indexOf('\n', start.offset) + 1
  const indent = Math.max(0, source.slice(lineStart, (end.offset ?? 0) + 1).search(/[^\s>]/))
  head.position = {start, end: pointAfter(start, index)}
  tail.position = {
    start: {line: start.line + 1, column: indent + 1, offset: lineStart + indent},
    end
  }
  return [head, tail]
}

function withoutStart({value, position}: Text, length: number): Text {
  const moved = position && {...position, start: pointAfter(position.start, length)}
  return {type: 'text', value: value.slice(length), position: moved}
}

function hasContent(node: ElementContent): boolean {
  return node.type !== 'text' || node.value !== ''
}

function isElement(node: ElementContent | undefined, tagName: string): node is Element {
  return node?.type === 'element' && node.tagName === tagName
}
