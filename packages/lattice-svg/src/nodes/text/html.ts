import type {Element, ElementContent} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import {readMathElement} from 'rehype-mathjax-svg/backend'
import {formulasIn, VERBATIM_ELEMENTS} from '../../../../../common/src/text-formulas.js'
import {textContent} from '../../markup/tree.js'

/** HTML whose text may hold TeX, in the same delimiters as Markdown's or in `<math>`. */
export function parseHtml(text: string): ElementContent[] {
  const {children} = fromHtml(text, {fragment: true})
  return withMath(children.filter((node) => node.type !== 'doctype'))
}

export function mathElement(tex: string, isDisplay: boolean): Element {
  const className = [isDisplay ? 'math-display' : 'math-inline']
  const children = [{type: 'text' as const, value: tex}]
  return {type: 'element', tagName: 'span', properties: {className}, children}
}

function withMath(nodes: readonly ElementContent[]): ElementContent[] {
  return nodes.flatMap((node): ElementContent | ElementContent[] => {
    if (node.type === 'text') return splitAtMath(node.value)
    if (node.type !== 'element' || VERBATIM_ELEMENTS.has(node.tagName) || readMathElement(node))
      return node
    if (node.tagName !== 'math') return {...node, children: withMath(node.children)}
    const isTex = node.children.every((child) => child.type === 'text')
    return isTex ? mathElement(textContent(node), node.properties.display === 'block') : node
  })
}

function splitAtMath(text: string): ElementContent[] {
  const parts: ElementContent[] = []
  let offset = 0
  const addTextUpTo = (end: number): void => {
    parts.push({type: 'text', value: text.slice(offset, end).replaceAll('\\$', '$')})
  }
  for (const {tex, isDisplay, start, end} of formulasIn(text)) {
    addTextUpTo(start)
    parts.push(mathElement(tex, isDisplay))
    offset = end
  }
  addTextUpTo(text.length)
  return parts
}
