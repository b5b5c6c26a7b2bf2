import fc from 'fast-check'
import {liteAdaptor} from 'mathjax-full/js/adaptors/liteAdaptor.js'
import {Attributes} from 'mathjax-full/js/core/MmlTree/Attributes.js'
import {HTMLHandler} from 'mathjax-full/js/handlers/html/HTMLHandler.js'
import {AllPackages} from 'mathjax-full/js/input/tex/AllPackages.js'
import {TeX} from 'mathjax-full/js/input/tex.js'
import {SVG} from 'mathjax-full/js/output/svg.js'
import {describe, expect, test} from 'vitest'
import {getBackend, HastAdaptor} from '../src/index.js'
import {defaultPackages} from '../src/mathjax/tex-options.js'
import {elements, samples, tex} from './support.js'

function createDocument(adaptor) {
  const jax = {
    InputJax: new TeX({packages: AllPackages}),
    OutputJax: new SVG({localID: ''})
  }
  return new HTMLHandler(adaptor).create('', jax)
}

function describeNode(adaptor, node) {
  if (adaptor.kind(node) === '#text') return adaptor.value(node)
  return {
    kind: adaptor.kind(node),
    attributes: Object.fromEntries(
      adaptor.allAttributes(node).map(({name, value}) => [name, value])
    ),
    children: adaptor.childNodes(node).map((child) => describeNode(adaptor, child))
  }
}

const geometry = 'transform viewBox width height x y x1 x2 y1 y2 points d data-c'.split(' ')

function shapesOf(adaptor, node) {
  if (adaptor.kind(node) === '#text') return [adaptor.value(node)]
  const own = [
    adaptor.kind(node),
    ...geometry.map((name) => adaptor.getAttribute(node, name) ?? '')
  ]
  return [own.join('|'), ...adaptor.childNodes(node).flatMap((child) => shapesOf(adaptor, child))]
}

const lite = liteAdaptor()
const hast = new HastAdaptor()
const stock = createDocument(lite)
const overHast = createDocument(hast)

describe.each([true, false])('with display %s', (display) => {
  test.each(samples)('the adaptor builds what MathJax’s own builds for %s', (sample) => {
    expect(describeNode(hast, overHast.convert(sample, {display}))).toEqual(
      describeNode(lite, stock.convert(sample, {display}))
    )
  })

  test.each(samples)('the backend draws what an untouched MathJax draws for %s', (sample) => {
    const expected = lite.firstChild(stock.convert(sample, {display}))
    const [{svg}] = getBackend().typeset([{tex: sample, display}])
    const isError = elements(svg).some(({properties}) => properties.dataMmlNode === 'merror')
    expect(isError).toBe(lite.outerHTML(expected).includes('"merror"'))
    // An error is drawn differently, in a box of the same size.
    const compared = isError ? 1 : undefined
    expect(shapesOf(hast, svg).slice(0, compared)).toEqual(
      shapesOf(lite, expected).slice(0, compared)
    )
  })
})

test('the default packages are MathJax’s and our own', () => {
  expect(defaultPackages).toEqual([...AllPackages, 'katex', 'require'])
})

test('generated TeX is drawn as an untouched MathJax draws it, whatever came before', () => {
  const atoms = tex`x y 12 + - = < , ( ) | ' \alpha \sum \int \sin \, \quad \to \not= \dots \big(
    \bf \scriptstyle \mathbb{R} \text{if} \color{red}`.split(/\s+/)
  const forms = tex`{A} {A}^{B} {A}_{B} \sum_{A}^{B} \frac{A}{B} \sqrt{A} \hat{A} \overline{A}
    \left(A\right) \mathrel{A} \boldsymbol{A} \overset{A}{B} \xrightarrow{A} \matrix{A&B}`.split(
    /\s+/
  )
  const {row} = fc.letrec((tie) => ({
    row: fc.array(tie('item'), {minLength: 1, maxLength: 4}).map((items) => items.join(' ')),
    item: fc.oneof(
      {maxDepth: 3},
      {arbitrary: fc.constantFrom(...atoms), weight: 2},
      {
        arbitrary: fc
          .tuple(fc.constantFrom(...forms), tie('row'), tie('row'))
          .map(([form, a, b]) => form.replace(/A|B/g, (name) => ` ${name === 'A' ? a : b} `)),
        weight: 1
      }
    )
  }))
  const property = fc.property(row, fc.boolean(), (source, display) => {
    const expected = lite.firstChild(stock.convert(source, {display}))
    fc.pre(!lite.outerHTML(expected).includes('merror'))
    const [{svg}] = getBackend().typeset([{tex: source, display}])
    expect(shapesOf(hast, svg)).toEqual(shapesOf(lite, expected))
  })
  fc.assert(property, {seed: 1, numRuns: 200})
})

test('other users of MathJax keep the stock classes and their own numbering', () => {
  getBackend().typeset([{tex: 'x', display: false}], {tex: {tags: 'all'}})
  const document = createDocument(lite)
  expect(document.mmlFactory.create('mi').attributes).toBeInstanceOf(Attributes)
  expect(lite.outerHTML(document.convert('x'))).not.toContain('mlabeledtr')
})

test('the adaptor gives plain hast', () => {
  const container = overHast.convert(tex`\href{a}{x}`)
  expect(container).toEqual(JSON.parse(JSON.stringify(container)))
  expect(container.properties.className).toEqual(['MathJax'])
  expect(elements(container, 'use')[0].properties).toEqual({
    dataC: '1D465',
    xLinkHref: '#MJX-TEX-I-1D465'
  })
})

test('the adaptor moves nodes as the DOM does', () => {
  const [a, b] = [hast.node('a'), hast.text('one two')]
  const from = hast.node('p', {}, [a, b])
  const to = hast.node('div', {style: {'font-size': '2em'}})
  hast.split(b, 3)
  hast.append(to, a)
  hast.insert(hast.next(b), a)
  expect(hast.outerHTML(from)).toBe('<p>one</p>')
  expect(hast.outerHTML(to)).toBe('<div style="font-size: 2em;"> two<a></a></div>')
  expect([hast.contains(to, a), hast.contains(from, a), hast.next(a)]).toEqual([true, false, null])
})
