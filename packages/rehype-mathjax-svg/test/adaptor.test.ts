// MathJax's documented way of using an adaptor, with its own lite adaptor as the oracle.
import {createRequire} from 'node:module'
import {fromHtml} from 'hast-util-from-html'
import {toHtml} from 'hast-util-to-html'
import {describe, expect, test} from 'vitest'
import {HastAdaptor} from '../src/index.js'
import {containers, tex} from './support.js'

const require = createRequire(import.meta.url)

/** The two adaptors escape and quote differently, so both results go through one parser. */
function normal(html) {
  // hast writes a capital in a `data-*` name as a dash, and MathJax 4 has one such name.
  const text = html.replaceAll('data-mjx-viewBox', 'data-mjx-view-box')
  return toHtml(fromHtml(text, {fragment: !html.includes('<html')}))
}

const formulas = [
  tex`x^2 < \frac{a}{\sqrt{b}}`,
  tex`\begin{align}a&=\left(\sum_k b\right)\tag{1}\end{align}`,
  tex`\begin{array}{c|c}a&\text{中}\\\hline\overbrace{c+d}&\boxed{e}\end{array}`,
  tex`\frac{a`
]
const fragment = tex`<p id="a">One \(x &lt; 1\), <b>two</b> $$y<br>+1$$ <!-- \(no\) -->end</p><pre>\(z\)</pre><div class="b c"><span class="mathjax_ignore">\(u\)</span>\(v\)</div>`
const page = `<!DOCTYPE html><html lang="en"><head><title>T</title></head><body>${fragment}</body></html>`

describe.each([
  ['mathjax-full', 'svg'],
  ['mathjax-full', 'chtml'],
  ['@mathjax/src', 'svg'],
  ['@mathjax/src', 'chtml']
])('%s with %s output', (name, output) => {
  const load = (path) => require(`${name}/js/${path}.js`)
  const {mathjax} = load('mathjax')
  const lite = load('adaptors/liteAdaptor').liteAdaptor()
  const hast = new HastAdaptor()
  const Output = load(`output/${output}`)[output.toUpperCase()]
  load('input/tex/ams/AmsConfiguration')

  function open(adaptor, source) {
    const handler = load('handlers/html').RegisterHTMLHandler(adaptor)
    const InputJax = new (load('input/tex').TeX)({packages: ['base', 'ams']})
    try {
      return mathjax.document(source, {InputJax, OutputJax: new Output()})
    } finally {
      mathjax.handlers.unregister(handler)
    }
  }

  function rendered(adaptor, source, elements) {
    const {document} = open(adaptor, source)
      .findMath(elements && {elements})
      .render()
    return normal(adaptor.doctype(document) + adaptor.outerHTML(adaptor.root(document)))
  }

  test('converts TeX, and gives the style sheet', () => {
    const [ours, expected] = [hast, lite].map((adaptor) => {
      const document = open(adaptor, '')
      const nodes = formulas.map((formula) => document.convert(formula))
      const sheet = document.outputJax.styleSheet(document)
      return {
        outer: nodes.map((node) => normal(adaptor.outerHTML(node))),
        inner: nodes.map((node) => normal(`<svg>${adaptor.innerHTML(adaptor.firstChild(node))}`)),
        css: name === 'mathjax-full' ? adaptor.textContent(sheet) : adaptor.cssText(sheet)
      }
    })
    expect(ours).toEqual(expected)
    expect(ours.css).toContain('mjx-container')
  })

  test.each([undefined, '#a', '.c', 'div'])('renders a page, within %s', (selector) => {
    const elements = selector && [selector]
    const expected = rendered(lite, page, elements)
    expect(expected).toContain('<mjx-container')
    expect(rendered(hast, page, elements)).toBe(expected)
    expect(rendered(hast, fromHtml(page), elements)).toBe(expected)
  })

  test('renders a fragment or an element in place', () => {
    const {document} = open(lite, fragment).render()
    const [body, sheet] = [lite.body(document), lite.head(document)].map((n) => lite.innerHTML(n))
    const tree = fromHtml(fragment, {fragment: true})
    open(hast, tree).render()
    expect(normal(toHtml(tree))).toBe(normal(body + sheet))
    expect(tree).toEqual(JSON.parse(JSON.stringify(tree)))

    const [element] = fromHtml(`<main>${fragment}</main>`, {fragment: true}).children
    open(hast, element).render()
    expect(normal(toHtml(element.children))).toBe(normal(body))
  })

  test('steps over nodes that are neither text nor elements', () => {
    const children = [{type: 'doctype'}, {type: 'raw', value: '<i>'}, hast.text('$$x$$')]
    const tree = {type: 'root', children}
    open(hast, tree).render()
    expect(containers(tree)).toHaveLength(1)
  })
})

test('character references in a string are read as a browser reads them', () => {
  const html = `<html><head><style>a::after{content:"&lt;&"}</style></head><body><!-- &lt;& -->
    <a href="?a=1&copy=2&amp;b">&zhcy;&copy; &amp;lt; &#x3C; &none; AT&T</a></body></html>`
  expect(toHtml(new HastAdaptor().parse(html))).toBe(toHtml(fromHtml(html)))
})
