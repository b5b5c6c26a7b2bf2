// Tells the parts of the library's SVG apart.
import type {Element, ElementContent} from 'hast'

export function hasClass(node: ElementContent, name: string): boolean {
  return node.type === 'element' && [node.properties.className].flat().includes(name)
}

/** Whether the translation put one of `MARKS` on a message or a relation. */
export function hasMark({properties}: Element, mark: string): boolean {
  return `${properties.dataLabel}${properties.dataFromCardinality}`.includes(mark)
}
