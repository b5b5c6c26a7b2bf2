import type {Element, ElementContent, Properties} from 'hast'
import type {TypesetFormula} from '../base/types.js'
import {cloneProperties, createElement} from '../hast/tree.js'
import type {Drawing} from '../mathjax/typesetter.js'

/** Text, an element, or the place of an element in `Entry.leaves`. */
type Packed = string | number | PackedElement
type PackedElement = [tagName: string, properties: Properties, ...children: Packed[]]

interface PackedDrawing {
  svg: PackedElement
  wrapper: Properties
  mathml: PackedElement | undefined
  error: string | undefined
  warnings: readonly string[]
}

/** The formulas of one file, with each drawing and each glyph written once. */
interface Entry {
  /** For each formula, its place in `drawings`. */
  order: number[]
  drawings: PackedDrawing[]
  leaves: PackedElement[]
}

export function writeEntry(drawings: readonly Drawing[]): string {
  const places = new Map([...new Set(drawings)].map((drawing, place) => [drawing, place]))
  const leaves = new Map<string, number>()

  function pack({tagName, properties, children}: Element): PackedElement {
    return [tagName, properties, ...children.map(packChild)]
  }

  function packChild(node: ElementContent): Packed {
    if (node.type !== 'element') return node.type === 'text' ? node.value : ''
    if (node.children.length > 0) return pack(node)
    const json = JSON.stringify(pack(node))
    const place = leaves.get(json) ?? leaves.size
    leaves.set(json, place)
    return place
  }

  const packed = [...places.keys()].map(
    ({container, mathml, error, warnings}): PackedDrawing => ({
      svg: pack(container.children[0] as Element),
      wrapper: container.properties,
      mathml: mathml && pack(mathml),
      error,
      warnings
    })
  )
  const order = JSON.stringify(drawings.map((drawing) => places.get(drawing)))
  return `{"order":${order},"drawings":${JSON.stringify(packed)},"leaves":[${[...leaves.keys()]}]}`
}

/** The formulas of a text that `writeEntry` gave. They share nothing with each other. */
export function readEntry(text: string): TypesetFormula[] {
  const {order, drawings, leaves} = JSON.parse(text) as Entry

  function unpack(packed: PackedElement): Element {
    const children: ElementContent[] = []
    for (let index = 2; index < packed.length; index++) {
      children.push(unpackChild(packed[index] as Packed))
    }
    return createElement(packed[0], cloneProperties(packed[1]), children)
  }

  function unpackChild(packed: Packed): ElementContent {
    if (typeof packed === 'string') return {type: 'text', value: packed}
    return unpack(typeof packed === 'number' ? (leaves[packed] as PackedElement) : packed)
  }

  return order.map((place) => {
    const {svg, wrapper, mathml, error, warnings} = drawings[place] as PackedDrawing
    return {
      svg: unpack(svg),
      error,
      warnings: [...warnings],
      wrapper: cloneProperties(wrapper),
      mathml: mathml && unpack(mathml)
    }
  })
}
