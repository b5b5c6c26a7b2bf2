import {parseXml, XmlElement} from '@rgrove/parse-xml'
import {fromHtml} from 'hast-util-from-html'
import {toHtml} from 'hast-util-to-html'
import {Engine, toPdf, toSvgString} from 'lattice-svg'
import {describe, expect, test} from 'vitest'
import {dataUrl, PNG, render, svgOf} from './support/untrusted.js'

function elementsOf(xml: string) {
  const all = [parseXml(xml).root]
  for (const {children} of all) all.push(...children.filter((node) => node instanceof XmlElement))
  return all
}

const box = 'width="9" height="9"'

describe('nothing active or external gets through', () => {
  const LINKS = [
    'javascript:EVIL()',
    ' JaVaScRiPt:EVIL()',
    'java\tscr\nipt:EVIL()',
    '\u0001javascript:EVIL()',
    '&#106;avascript&colon;EVIL()',
    'vbscript:EVIL()',
    'data:text/html,EVIL',
    'blob:EVIL',
    'file:///EVIL'
  ]
  const OUT = 'https://EVIL.invalid/a'
  const DRAWING = `
    <script>EVIL()</script><handler>EVIL()</handler>
    <style>@import "${OUT}"; @font-face {font-family: a; src: url(${OUT})} rect {cursor: url(${OUT})}</style>
    <foreignObject ${box}><iframe src="${OUT}"></iframe></foreignObject>
    <rect ${box} onclick="EVIL()" fill="url(${OUT}#a)" style="filter: url(${OUT}#a); mask: url(${OUT})"/>
    <path d="M0 0h9" stroke="url(${OUT})" marker-end="url(${OUT}#a)" clip-path="url(${OUT}#a)"/>
    <filter id="f"><feImage href="${OUT}"/><feFlood onload="EVIL()"/></filter><rect ${box} filter="url(#f)"/>
    <pattern id="p" href="${OUT}#a" ${box}/><rect ${box} fill="url(#p)"/>
    <use href="${OUT}#a"/><use href="data:image/svg+xml,EVIL#a"/><image href="${OUT}" ${box}/>
    <a href="javascript:EVIL()"><rect ${box}/><set attributeName="href" to="javascript:EVIL()"/></a>
    <text y="9"><textPath href="${OUT}#a">a</textPath><a href="javascript:EVIL()">b</a></text>`
  const chart = (spec: object) =>
    `<pre><code class="language-vega-lite">${JSON.stringify({data: {values: [{}]}, ...spec})}</code></pre>`

  const SOURCES = {
    HTML: `${LINKS.map((href) => `<a href="${href}">a <img src="${dataUrl(PNG)}"></a>`).join('')}
      <script>EVIL()</script><p onclick="EVIL()" data-a="b">a</p><base href="${OUT}">
      <iframe src="${OUT}"></iframe><object data="${OUT}"></object><img src="${OUT}" onerror="EVIL()">
      <a href="#a" ping="${OUT}" onfocus="EVIL()">a</a>`,
    CSS: `<style>@import "${OUT}"; @font-face {font-family: a; src: url(${OUT})}</style>
      <p style="font-family: a; background: url(${OUT}); cursor: url(${OUT}), auto; filter: url(${OUT}#a);
        clip-path: url(${OUT}#a); list-style: url(${OUT}); width: expression(EVIL())">a</p>`,
    TeX: String.raw`<p class="math-inline">\href{javascript:EVIL()}{a} \style{background: url(${OUT})}{b}
      \mmlToken{mi}[href="javascript:EVIL()"]{c} \color{url(${OUT})}{d}</p>`,
    'typeset math': `<mjx-container class="MathJax" jax="SVG"><svg width="2ex" height="2ex" viewBox="0 0 9 9" onload="EVIL()">
      ${DRAWING}<use data-c="61" href="${OUT}#a"/></svg></mjx-container>`,
    'a chart':
      chart({mark: 'point', encoding: {href: {value: 'javascript:EVIL()'}}}) +
      chart({mark: {type: 'image', width: 9, height: 9}, encoding: {url: {value: OUT}}}) +
      chart({mark: {type: 'point', stroke: `url(${OUT})`}}),
    'inline SVG': svgOf(
      DRAWING + LINKS.map((href) => `<a xlink:href="${href}"><rect ${box}/></a>`)
    ),
    'an SVG file': `<img src="${dataUrl(`<?xml-stylesheet href="${OUT}"?>${svgOf(DRAWING)}`)}">`,
    'an SVG within one': svgOf(`<image href="${dataUrl(svgOf(DRAWING))}"/>`),
    'an external entity': `<img alt="a" src="${dataUrl(
      `<!DOCTYPE svg [<!ENTITY a SYSTEM "EVIL.txt">]>${svgOf('<text>&a;</text>')}`
    )}">`
  }

  test.each(Object.entries(SOURCES))('from %s', async (name, content) => {
    const text = name === 'CSS' ? 'embed' : 'outline'
    const {tree, reasons} = await render(content, {pages: true, text, boxes: true})
    const elements = tree.children.flatMap((page) => elementsOf(toSvgString(page)))
    const markup = elements.flatMap(({name, attributes, text}) => [
      name === 'style' ? text : name,
      // The name of a formula is its TeX.
      ...Object.entries(attributes).flatMap((pair) => (pair[0] === 'aria-label' ? [] : pair))
    ])
    const forbidden = /EVIL(\(|\.|$)|^(on\w+|script|foreignObject|set|feImage)$|svg\+xml/i
    expect(markup.filter((text) => forbidden.test(text))).toEqual([])
    expect(reasons.length).toBeGreaterThan(0)
    expect(Buffer.from(await toPdf(tree.children)).toString('latin1')).not.toMatch(/\/URI|\/JS\b/)
  })

  test('but a safe link does', async () => {
    const {tree, html} = await render('<a href="https://a.invalid/">a</a>', {pages: true})
    expect(html).toContain('href="https://a.invalid/"')
    expect(Buffer.from(await toPdf(tree.children)).toString('latin1')).toMatch(/\/URI/)
  })
})

test.each([
  ['within each other', '<!ENTITY b "x"><!ENTITY a "&b;&b;">', '&a;', 'not defined'],
  ['many times', `<!ENTITY a "${'x'.repeat(1000)}">`, '&a;'.repeat(50), 'entities expand to over']
])('entities are not expanded %s', async (_name, subset, text, reason) => {
  const source = `<!DOCTYPE svg [${subset}]>${svgOf(`<text>${text}</text>`)}`
  const {reasons} = await render(`<img src="${dataUrl(source)}">`)
  expect(reasons.join().replace("isn't", 'not')).toContain(reason)
})

describe.each(['outline', 'system'] as const)('with text: %s', (text) => {
  const engine = new Engine({text, boxes: true, systemFonts: false})
  const SLOT = 'SLOT'
  const HTML = `<div title="${SLOT}" aria-label="${SLOT}" id="${SLOT}" lang="${SLOT}" data-a"b="c">
    <p id="a${SLOT}" title="${SLOT}" style="font-family: '${SLOT}'">${SLOT}</p><pre>${SLOT}</pre>
    <a href="#${SLOT}" rel="${SLOT}" target="${SLOT}">${SLOT}</a>
    <img alt="${SLOT}" src="${dataUrl(PNG)}"><img alt="${SLOT}"><span class="math-inline">\\text{${SLOT}}</span>
    ${svgOf(`<title>${SLOT}</title><text y="9">${SLOT}</text><path d="M0 0h9${SLOT}"><title>${SLOT}</title></path>
      <filter id="f"><feBlend mode="${SLOT}" result="${SLOT}"/></filter><rect ${box} filter="url(#f)"/>
      <path id="p" d="M0 0h9${SLOT}"/><use href="#p"/>`)}</div>`

  /** The value goes into the tree, since the HTML parser would mend some of it. */
  function draw(value: string) {
    const json = JSON.stringify(fromHtml(HTML, {fragment: true}))
    const tree = JSON.parse(json.replaceAll(SLOT, () => JSON.stringify(value).slice(1, -1)))
    return engine.open(tree, {report() {}})(tree.children[0])
  }

  test.each([
    ['markup', `"'><script>a</script><!--&amp;]]>`, `"'><script>a</script><!--&amp;]]>`],
    ['control characters', 'a\0\x01\x08\x0b\x1fb', `a${'\ufffd'.repeat(5)}b`],
    ['lone surrogates', 'a\ud800b\udc00c', 'a\ufffdb\ufffdc'],
    ['non-characters', 'a\ufffe\uffffb', 'a\ufffd\ufffdb']
  ])('%s stay text in well-formed XML', (_name, value, expected) => {
    const svg = draw(value)
    for (const xml of [toSvgString(svg), toHtml(svg)]) {
      const elements = elementsOf(xml)
      const titles = elements.filter(({name}) => name === 'title').map((title) => title.text)
      expect(new Set(titles)).toEqual(new Set([expected]))
      expect(elements.map(({name}) => name)).not.toContain('script')
    }
  })

  test('markup is read back from the text layer', () => {
    const value = '</text><b>&lt;]]>'
    const texts = elementsOf(toHtml(draw(value))).filter(({name}) => name === 'text')
    expect(texts.map((element) => element.text.trim())).toContain(value)
  })
})

test('a formula with `<` keeps its exact TeX as its name in a file', async () => {
  const {svg, html} = await render('<span class="math-inline">a&lt;b</span>')
  const names = (xml: string) =>
    elementsOf(xml).flatMap(({attributes}) => attributes['aria-label'] ?? [])
  expect([names(toSvgString(svg)), names(html)]).toEqual([['a<b'], ['a\\lt b']])
})

test('a control character from a CSS escape is replaced too', async () => {
  const {html} = await render('<style>p::after {content: "a\\1 b"}</style><p></p>')
  expect(elementsOf(html)[0].text).toMatch(/^a\ufffd?b\s*$/)
})
