import type {Element, ElementContent} from 'hast'
import type {Options as DelimiterOptions} from 'remark-math-delimiters'
import {formulasIn} from '../../../../common/src/text-formulas.js'
import type {Locate} from './positions.js'

/** Plain text as text nodes and the elements that Markdown's formulas become. `\$` is a dollar. */
export function splitAtMath(
  text: string,
  delimiters?: DelimiterOptions,
  locate?: Locate
): ElementContent[] {
  const parts: ElementContent[] = []
  let offset = 0
  function add(node: ElementContent, end: number): void {
    if (end > offset) parts.push(locate ? {...node, position: locate(offset, end)} : node)
    offset = end
  }
  function addTextUpTo(end: number): void {
    add({type: 'text', value: text.slice(offset, end).replaceAll('\\$', '$')}, end)
  }

  for (const {tex, isDisplay, start, end} of formulasIn(text, delimiters)) {
    addTextUpTo(start)
    add(mathElement(tex, isDisplay), end)
  }
  addTextUpTo(text.length)
  return parts
}

export function mathElement(tex: string, isDisplay: boolean): Element {
  const className = ['language-math', isDisplay ? 'math-display' : 'math-inline']
  const children = [{type: 'text' as const, value: tex}]
  return {type: 'element', tagName: 'code', properties: {className}, children}
}
