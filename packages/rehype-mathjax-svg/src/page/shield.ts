// A highlighter takes every `<pre>` whose child is a `<code>`, and some hosts run theirs before
// any plugin. So display math leaves the parser as `<pre><span><code>`.
import type {ElementContent} from 'hast'
import type {Nodes} from 'mdast'
import {createElement} from '../hast/tree.js'

interface Processor {
  data(): {fromMarkdownExtensions?: unknown[]}
}

/** A `code` node, or remark-math's `math`. */
interface Block {
  readonly type: string
  readonly value: string
  readonly lang?: string | null | undefined
  data?: {hName?: string; hProperties?: object; hChildren?: ElementContent[]} | undefined
}

/** Has the Markdown parser of `host`, if that is a processor, shield display math. */
export function shieldMath(host: unknown): void {
  if (typeof (host as Partial<Processor> | undefined)?.data !== 'function') return
  const data = (host as Processor).data()
  data.fromMarkdownExtensions ??= []
  data.fromMarkdownExtensions.push({transforms: [shieldAll]})
}

function shieldAll(tree: Nodes): void {
  const pending = [tree]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ('children' in node) for (const child of node.children) pending.push(child)
    else shield(node as Block)
  }
}

function shield(block: Block): void {
  const {type, lang, value, data} = block
  if (type === 'math' && data?.hName === 'pre') {
    const [code] = data.hChildren ?? []
    if (code?.type === 'element' && code.tagName === 'code')
      data.hChildren = [createElement('span', {}, [code])]
  } else if (type === 'code' && lang === 'math' && !data?.hName) {
    // On a `code` node the fields describe the element within the `<pre>`.
    const className = ['language-math']
    const code = createElement('code', {className}, [{type: 'text', value: value && `${value}\n`}])
    block.data = {...data, hName: 'span', hProperties: {className: undefined}, hChildren: [code]}
  }
}
