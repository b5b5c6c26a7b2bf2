// Takes out of HTML all that a browser would run, and what would make it read the written markup
// differently from this tree. Everything else is the author's to keep.
import type {Element, Parents, Properties, RootContent} from 'hast'
import type {VFile} from 'vfile'
import {warn} from '../messages.js'

const RUNS_CODE = ['script', 'iframe', 'frame', 'frameset', 'object', 'embed', 'applet', 'base']

/** To a browser their content may be text, which an attribute's value could end. */
const HIDES_MARKUP = ['noscript', 'noembed', 'noframes', 'xmp', 'plaintext']

const REMOVED = new Set([...RUNS_CODE, ...HIDES_MARKUP])
const TEXT_ONLY = new Set(['style', 'textarea', 'title'])

const ADDRESSES = new Set([
  'href',
  'xlinkhref',
  'xlink:href',
  'action',
  'formaction',
  'src',
  'poster',
  'background'
])
const SHOWS_DATA = new Set(['img', 'image', 'source', 'video', 'audio', 'track', 'input'])

const REMEDY = 'for a document that you trust, set `allowScripts`'

export function removeScripts(parent: Parents, file: VFile): void {
  const isTextOnly = parent.type === 'element' && TEXT_ONLY.has(parent.tagName.toLowerCase())
  const holder: {children: RootContent[]} = parent
  holder.children = holder.children.filter((node) => {
    // Within `<svg>`, a comment or text could hold the end tag of a `<style>`.
    if (node.type === 'comment') return !/[<>]/.test(node.value)
    if (node.type === 'text' && parent.type === 'element' && parent.tagName === 'style') {
      node.value = node.value.replace(/<(?=[a-z/!?]|$)/gi, '\\3c ')
    }
    if (node.type !== 'element') return true
    if (isTextOnly || isActive(node)) {
      report(file, `\`<${node.tagName}>\``, node)
      return false
    }
    removeAttributes(node, file)
    removeScripts(node, file)
    if (node.content) removeScripts(node.content, file)
    return true
  })
}

function isActive({tagName, properties}: Element): boolean {
  const name = tagName.toLowerCase()
  if (name === 'meta') return /refresh/i.test(String(properties.httpEquiv))
  // An SVG animation can set any attribute.
  return REMOVED.has(name) || /href|^\s*on/i.test(String(properties.attributeName))
}

function removeAttributes(element: Element, file: VFile): void {
  for (const [key, value] of Object.entries(element.properties)) {
    const name = key.toLowerCase()
    const isHandler = name.startsWith('on')
    if (!isHandler && !(ADDRESSES.has(name) && isActiveAddress(value, element))) continue
    delete element.properties[key]
    report(file, `\`${name}\` of \`<${element.tagName}>\``, element)
  }
}

function isActiveAddress(value: Properties[string], {tagName}: Element): boolean {
  // As a browser reads it, also where the rest is no valid URL.
  const address = String(value).replace(/[\p{Cc} ]/gu, '')
  return (
    /^(?:java|vb)script:/i.test(address) || (/^data:/i.test(address) && !SHOWS_DATA.has(tagName))
  )
}

function report(file: VFile, subject: string, {position}: Element): void {
  warn(file, 'removed-script', `Removed ${subject}, which could run code: ${REMEDY}`, position)
}
