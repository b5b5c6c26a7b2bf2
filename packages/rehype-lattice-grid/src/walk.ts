import type {Element, Parents, RootContent} from 'hast'

/** What a visitor returns to pass over a node's children. */
export const SKIP = 'skip'

type Visitor<Node> = (node: Node, index: number, parent: Parents) => typeof SKIP | undefined

/** Visits what is within `root` in document order. It keeps its own stack, so any depth will do. */
export function walk(root: Parents, visitor: Visitor<RootContent>): void {
  const open = [{parent: root, next: 0}]
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const index = top.next++
    const node = top.parent.children[index]
    if (!node) open.pop()
    else if (visitor(node, index, top.parent) !== SKIP && 'children' in node) {
      open.push({parent: node, next: 0})
    }
  }
}

export function walkElements(root: Parents, visitor: Visitor<Element>): void {
  walk(root, (node, index, parent) =>
    node.type === 'element' ? visitor(node, index, parent) : undefined
  )
}
