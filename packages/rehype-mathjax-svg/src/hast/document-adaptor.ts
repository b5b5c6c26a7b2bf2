import type {Element, Nodes, Root} from 'hast'
import {parseEntities} from 'parse-entities'
import {loadLiteAdaptor} from '#load/parser'
import {TreeAdaptor} from './adaptor.js'

const rawText = new Set(['script', 'style'])

/** Stands in for a class of the DOM, which MathJax uses only after `instanceof`. */
function classOf(type: string): object {
  return {[Symbol.hasInstance]: (value?: Partial<Nodes>): boolean => value?.type === type}
}

/** The adaptor for MathJax's `RegisterHTMLHandler`. A document is hast, or a string of HTML. */
export class HastAdaptor extends TreeAdaptor {
  readonly window = {
    Document: classOf('root'),
    HTMLElement: classOf('element'),
    DocumentFragment: classOf('fragment')
  }

  override parse(text: string): Root {
    if (!text) return super.parse(text)
    const lite = loadLiteAdaptor()
    // MathJax's parser knows few character references, so each `&` is hidden from it.
    const document = lite.parse(text.replaceAll('&', '\0'), 'text/html')
    function decode(hidden: string, node: unknown): string {
      const value = hidden.replaceAll('\0', '&')
      const kind = lite.kind(node)
      const isRaw =
        kind === '#text' ? rawText.has(lite.kind(lite.parent(node))) : kind === '#comment'
      return isRaw ? value : parseEntities(value, {attribute: true})
    }
    const html = this.importNode(lite.root(document), lite, decode)
    return {type: 'root', children: lite.doctype(document) ? [{type: 'doctype'}, html] : [html]}
  }

  /** MathJax 4 counts on `margin` to replace the margin of each side, as it does in the DOM. */
  override setStyle(node: Element, name: string, value: string): void {
    const sides = name === 'margin' ? ['top', 'right', 'bottom', 'left'] : []
    for (const side of sides) super.setStyle(node, `margin-${side}`, '')
    super.setStyle(node, name, value)
  }
}
