import type {Element, ElementContent, Parents, Root} from 'hast'
import type {MathSource} from '../base/types.js'
import {classesOf, textOf} from './tree.js'

export interface FoundMath extends MathSource {
  /** The element to replace, which is `parent.children[index]`. */
  element: Element
  parent: Parents
  index: number
}

/**
 * The formula in an element with the class `language-math`, `math-inline` or `math-display`, or in
 * a `pre` that holds only such a `code`.
 */
export function readMathElement(element: Element): MathSource | undefined {
  if (element.tagName !== 'pre' && !element.properties.className) return undefined
  const code = element.tagName === 'pre' ? contentOf(element) : undefined
  if (code?.type === 'element' && code.tagName === 'code' && hasMathClass(code)) {
    // A code fence gains a line ending that its author did not write. A `$$` block does not.
    const isFence = !classesOf(code).includes('math-display')
    return {tex: isFence ? textOf(code).replace(/\r?\n$/, '') : textOf(code), display: true}
  }
  if (!hasMathClass(element)) return undefined
  const display = element.tagName === 'pre' || classesOf(element).includes('math-display')
  return {tex: textOf(element), display}
}

/** Every formula of `tree`, in document order. The walk is a loop, so any depth is fine. */
export function findMath(tree: Root): FoundMath[] {
  const found: FoundMath[] = []
  const open: {parent: Parents; next: number}[] = [{parent: tree, next: 0}]
  for (let level = open.at(-1); level; level = open.at(-1)) {
    const {parent} = level
    const index = level.next++
    const node = parent.children[index]
    if (!node) {
      open.pop()
      continue
    }
    const source = node.type === 'element' ? readMathElement(node) : undefined
    if (source && node.type === 'element')
      found.push({tex: source.tex, display: source.display, element: node, parent, index})
    // MDX's own nodes are parents too.
    else if ('children' in node) open.push({parent: node, next: 0})
  }
  return found
}

function hasMathClass(element: Element): boolean {
  return classesOf(element).some(
    (name) => name === 'language-math' || name === 'math-inline' || name === 'math-display'
  )
}

/** The only child of a `pre`, without the `span` that shields it from highlighters. */
function contentOf(pre: Element): ElementContent | undefined {
  const child = onlyChild(pre)
  return child?.type === 'element' && child.tagName === 'span' ? onlyChild(child) : child
}

function onlyChild(element: Element): ElementContent | undefined {
  const content = element.children.filter((child) => child.type !== 'text' || child.value.trim())
  return content.length === 1 ? content[0] : undefined
}
