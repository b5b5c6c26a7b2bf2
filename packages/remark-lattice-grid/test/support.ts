import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import remarkLatticeGrid from '../src/index.js'

export function toHast(markdown, plugins = [remarkLatticeGrid]) {
  const processor = unified().use(remarkParse).use(plugins).use(remarkRehype)
  return processor.runSync(processor.parse(markdown))
}

export function render(markdown, plugins = [remarkLatticeGrid], rehypePlugins = []) {
  return unified()
    .use(remarkParse)
    .use(plugins)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypePlugins)
    .use(rehypeStringify, {allowDangerousHtml: true})
    .processSync(markdown)
}

/** HTML with `<grid>` and `<cell>` for the annotated elements, and no line endings between tags. */
export function sketch(markdown, plugins?, rehypePlugins = []) {
  const rename = () => (tree) => {
    visit(tree, 'element', (element) => {
      const name = element.properties.className?.[0]
      if (name !== 'lattice-grid' && name !== 'lattice-cell') return
      element.tagName = name.slice('lattice-'.length)
      element.properties = {}
    })
  }
  return String(render(markdown, plugins, [...rehypePlugins, rename])).replace(/>\s+</g, '><')
}

export function messagesOf(markdown, plugins?) {
  return render(markdown, plugins).messages.map(
    ({line, column, ruleId}) => `${line}:${column} ${ruleId}`
  )
}

export function format(markdown, plugins = [remarkLatticeGrid]) {
  return String(unified().use(remarkParse).use(plugins).use(remarkStringify).processSync(markdown))
}
