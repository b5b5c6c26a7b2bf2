import type {Root} from 'hast'
import {findMath} from './hast/find-math.js'
import {textOf} from './hast/tree.js'
import type {Options} from './page/options.js'
import {shieldMath} from './page/shield.js'

export type {Options} from './page/options.js'

/** Replaces each element that holds TeX with delimited text, for MathJax in a browser to find. */
export default function rehypeMathjaxBrowser(
  this: unknown,
  options?: Readonly<Options> | null
): (tree: Root) => undefined {
  shieldMath(this)
  const inline = options?.tex?.inlineMath?.[0] ?? ['\\(', '\\)']
  const block = options?.tex?.displayMath?.[0] ?? ['\\[', '\\]']

  return (tree: Root): undefined => {
    for (const {element, parent, index, display} of findMath(tree)) {
      const [open, close] = display ? block : inline
      const value = open + textOf(element) + close
      parent.children[index] = {type: 'text', value, position: element.position}
    }
  }
}
