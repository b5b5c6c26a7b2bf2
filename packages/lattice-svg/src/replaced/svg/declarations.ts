import {type CssNode, generate, type List, parse} from 'css-tree'

export interface Declaration {
  readonly property: string
  readonly value: string
  readonly isImportant: boolean
}

export function parseStyleAttribute(style: string | undefined): Declaration[] {
  if (!style) return []
  const list = parse(style, {context: 'declarationList', parseValue: false})
  return list.type === 'DeclarationList' ? declarationsIn(list.children) : []
}

export function declarationsIn(nodes: List<CssNode>): Declaration[] {
  return nodes
    .toArray()
    .filter((node) => node.type === 'Declaration')
    .map(({property, value, important}) => ({
      property: property.startsWith('--') ? property : property.toLowerCase(),
      value: generate(value).trim(),
      isImportant: important === true
    }))
}
