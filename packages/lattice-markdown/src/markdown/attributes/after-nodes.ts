// The list of attributes that may end a heading, or follow an image or a display formula.
import type {Heading, Nodes, Parents, RootContent, Text} from 'mdast'
import type {VFile} from 'vfile'
import {pointAfter} from '../positions.js'
import {setImageAttributes} from './images.js'
import {labelFormula} from './labels.js'
import {type Attribute, isHtmlAttribute, parseAttributes, toProperties} from './list.js'

/** `source` is the Markdown, in which a backslash before the brace keeps a list as text. */
export function readAttributesIn(parent: Parents, source: string, file: VFile): void {
  const children: RootContent[] = parent.children
  let hasEmptied = false
  for (const [index, node] of children.entries()) {
    const isImage = node.type === 'image' || node.type === 'imageReference'
    if (!isImage && !isDisplayFormula(node)) continue
    const text = textAfter(node, children[index + 1])
    const place = text?.position?.start
    const attributes = text && takeFromStart(text, isImage, source)
    if (!attributes) continue
    hasEmptied = true
    if (isImage) setImageAttributes(node, attributes, file, place)
    else if ('value' in node) labelFormula(node, attributes, file, place)
  }
  if (hasEmptied) parent.children = children.filter((node) => !isEmptied(node))
  if (parent.type === 'heading') readHeading(parent, source)
}

function isDisplayFormula(node: Nodes): boolean {
  if (node.type !== 'inlineMath') return node.type === 'math'
  return [node.data?.hProperties?.className].flat().includes('math-display')
}

/** What follows a block of math on its last line is a paragraph of its own. */
function textAfter(node: Nodes, next: Nodes | undefined): Text | undefined {
  const isSameLine = next?.position?.start.line === node.position?.end.line
  const first = next?.type === 'paragraph' && isSameLine ? next.children[0] : next
  return first?.type === 'text' ? first : undefined
}

function takeFromStart(text: Text, isImage: boolean, source: string): Attribute[] | undefined {
  const end = text.value.indexOf('}') + 1
  const typed = text.value.slice(0, end)
  const list = typed.trimStart()
  const attributes = parseAttributes(list)
  if (!attributes || (!isImage && !attributes.some(({name}) => name === 'id'))) return undefined
  const gap = typed.slice(0, end - list.length)
  const start = text.position?.start
  if (isImage && gap !== '') return undefined
  if (gap.includes('\n') || source[(start?.offset ?? 0) + gap.length] === '\\') return undefined
  text.value = text.value.slice(end)
  if (text.position) text.position.start = pointAfter(text.position.start, end)
  return attributes
}

function isEmptied(node: Nodes): boolean {
  if (node.type === 'paragraph') return node.children.every(isEmptied)
  return node.type === 'text' && node.value === ''
}

function readHeading(heading: Heading, source: string): void {
  const text = heading.children.at(-1)
  if (text?.type !== 'text') return
  const start = text.value.lastIndexOf('{')
  const attributes = parseAttributes(text.value.slice(Math.max(0, start)))
  // `{x=1}` alone is more likely a part of the heading.
  if (!attributes?.some(isHtmlAttribute)) return
  // So is what touches the text before it, as in `${#list}`.
  const isAlone = start === 0 && heading.children.length === 1
  if (!isAlone && !/\s/.test(text.value.charAt(start - 1))) return
  const end = text.position?.end
  if (source[source.lastIndexOf('{', (end?.offset ?? 0) - 1) - 1] === '\\') return

  const value = text.value.slice(0, start).trimEnd()
  if (text.position && end) text.position.end = pointAfter(end, value.length - text.value.length)
  text.value = value
  const hProperties = {...heading.data?.hProperties, ...toProperties(attributes)}
  heading.data = {...heading.data, hProperties}
}
