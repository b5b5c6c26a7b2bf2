import type {Nodes} from 'mdast'
import type {AttributeReader} from './attribute-reader.js'

/** The engine checks their values, as it does for an arrow in HTML. */
const passedOn = [
  ...['from', 'to', 'route', 'head', 'tail', 'from-side', 'to-side'],
  ...['color', 'width', 'dash', 'id', 'title', 'style']
]

const arrowTag = /^<(\/?)lattice-arrow[\s>]/i

export function arrowProperties(reader: AttributeReader): Record<string, string | string[]> {
  const properties: Record<string, string | string[]> = {}
  for (const name of passedOn) {
    const value = reader.text(name)
    if (value !== undefined) properties[name] = value
  }
  const classes = reader.text('class')?.split(/\s+/).filter(Boolean)
  return classes ? {...properties, className: classes} : properties
}

/** Markdown makes a paragraph of `<lattice-arrow>` elements, which must not take a cell either. */
export function holdsOnlyArrows(node: Nodes): boolean {
  if (node.type !== 'paragraph' || node.children[0]?.type !== 'html') return false
  let isInArrow = false
  return node.children.every((child) => {
    const tag = child.type === 'html' ? arrowTag.exec(child.value) : null
    if (tag) isInArrow = tag[1] === ''
    return tag !== null || isInArrow || (child.type === 'text' && child.value.trim() === '')
  })
}
