import type {Element, ElementContent, Properties} from 'hast'
import type {MmlNode, TextNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js'
import {propertyName} from '../hast/attribute-names.js'
import {createElement, toXmlText} from '../hast/tree.js'

/** MathJax's own variants, as the nearest that MathML has. */
const standardVariants: Record<string, string> = {
  '-tex-calligraphic': 'script',
  '-tex-bold-calligraphic': 'bold-script',
  '-tex-mathit': 'italic'
}

/** MathJax's tree as a `<math>` element. */
export function toMathml(root: MmlNode): Element {
  const properties = {xmlns: 'http://www.w3.org/1998/Math/MathML', ...propertiesOf(root)}
  return createElement('math', properties, childrenOf(root))
}

function childrenOf(node: MmlNode): ElementContent[] {
  return (node.childNodes as MmlNode[]).flatMap(convert)
}

function convert(node: MmlNode): ElementContent[] {
  if (node.kind === 'text') {
    return [{type: 'text', value: toXmlText((node as unknown as TextNode).getText())}]
  }
  if (!node.attributes) return []
  // Only a node that takes any number of children implies a row around them.
  if (node.isInferred && node.parent.arity < 0) return childrenOf(node)
  const tagName = node.isInferred || node.kind === 'TeXAtom' ? 'mrow' : node.kind
  return [createElement(tagName, propertiesOf(node), childrenOf(node))]
}

function propertiesOf(node: MmlNode): Properties {
  const properties: Properties = {}
  for (const [name, value] of Object.entries(node.attributes.getAllAttributes())) {
    // The drawing has the ids and links, and a second set would be duplicates.
    if (name === 'id' || name === 'href' || name === 'class' || value === undefined) continue
    const text = toXmlText(String(value))
    const isOwnVariant = name === 'mathvariant' && text.startsWith('-')
    properties[propertyName(name)] = isOwnVariant ? (standardVariants[text] ?? 'normal') : text
  }
  return properties
}
