import {fromHtml} from 'hast-util-from-html'
import {Budget} from '../../src/base/budget.js'
import {StyleResolver} from '../../src/style/resolver.js'

/** The proportions of the Ahem test font. */
function measureFont({fontSize}) {
  return {
    xHeight: fontSize * 0.8,
    zeroAdvance: fontSize,
    capHeight: fontSize * 0.8,
    normalLineHeight: fontSize
  }
}

export function elementsOf(tree) {
  const elements = []
  const pending = [tree]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'element') elements.push(node)
    for (const child of node.children?.toReversed() ?? []) pending.push(child)
  }
  return elements
}

/** A resolver for HTML or for a tree, in a viewport of 800 by 600, with `files` to link to. */
export function setUp(input, {files = {}, fragment = true, limits, ...options} = {}) {
  const isHtml = typeof input === 'string'
  const tree = isHtml ? fromHtml(input, {fragment}) : input
  const problems = []
  const load = (reference) => {
    const file = files[reference]
    if (file === undefined) return {failure: 'there is no such file'}
    return {bytes: typeof file === 'string' ? new TextEncoder().encode(file) : file}
  }
  const resolver = new StyleResolver(tree, {
    css: [],
    budget: new Budget(limits),
    viewport: {width: 800, height: 600},
    measureFont,
    loader: {load, loadTrusted: load},
    source: isHtml ? input : undefined,
    report: (problem) => problems.push(problem),
    ...options
  })
  const elements = elementsOf(tree)
  const byId = (id) => elements.find((element) => element.properties.id === id)
  return {
    tree,
    resolver,
    problems,
    elements,
    style: (id = 'x') => resolver.styleOf(byId(id)),
    pseudo: (name, id = 'x') => resolver.pseudoStyleOf(byId(id), name)
  }
}

/** The style of the element `#x`. */
export function styleIn(html, options) {
  return setUp(html, options).style()
}

export function element(tagName, properties = {}, children = []) {
  return {type: 'element', tagName, properties, children}
}

export function root(...children) {
  return {type: 'root', children}
}

/** A `<div>` with these declarations, inside one with the parent's. */
export function declare(style, parentStyle = '') {
  const child = element('div', {id: 'x', style})
  const page = setUp(root(element('div', {style: parentStyle}, [child])))
  return {style: page.style(), problems: page.problems}
}

export function computed(style, parentStyle) {
  return declare(style, parentStyle).style
}

export function rgb(red, green, blue, alpha = 1) {
  return {red: red / 255, green: green / 255, blue: blue / 255, alpha}
}
