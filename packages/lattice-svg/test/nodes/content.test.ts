import {writeFileSync} from 'node:fs'
import {createServer} from 'node:http'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {
  GridContainer,
  ImageNode,
  MathNode,
  registerBackend,
  SVGNode,
  setDefaultBackend,
  TextNode
} from '../../src/index.js'
import {boxOf, inkOf, MONO, render, solidPng, temporaryFolder, textOf} from './support.js'

const folder = temporaryFolder()
const png = await solidPng(40, 20)
const SQUARE = '<rect width="10" height="10" fill="#f00"/>'
const svgOf = (attributes) =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${SQUARE}</svg>`

function sizeOf(node) {
  new GridContainer().add(node).parent.layout()
  return [node.borderBox.width, node.borderBox.height]
}

describe('TextNode', () => {
  function linesOf(text, markup, style = {}) {
    const node = new TextNode(text, {markup, style: {...MONO, ...style}})
    node.layout()
    return node.lines
  }
  const textsOf = (...parameters) => linesOf(...parameters).map(({text}) => text)

  test('gives its lines', () => {
    const lines = linesOf('aaaa bb ccc', 'none', {width: 110, padding: 10, textAlign: 'right'})
    expect(lines.map(({text, box}) => [text, box.x, box.width])).toEqual([
      ['aaaa bb', 16, 84],
      ['ccc', 64, 36]
    ])
    expect(lines[1].box.y - lines[0].box.y).toBe(30)
    expect(new TextNode('a').lines).toEqual([])
    expect(textsOf('אב גד', 'none', {direction: 'rtl'})).toEqual(['אב גד'])
  })

  test('keeps plain text as it is', () => {
    expect(textsOf('**a** <b>$x$</b>')).toEqual(['**a** <b>$x$</b>'])
  })

  test('reads Markdown, with no margin around its blocks', () => {
    const source = String.raw`**a** ~~b~~ <i>c</i> \(x_1\) $y$ for $5 and $6`
    expect(textsOf(source, 'markdown')).toEqual(['a b c x_1 y for $5 and $6'])
    const one = new TextNode('**a**', {markup: 'markdown', style: MONO})
    const two = new TextNode('a\n\nb', {markup: 'markdown', style: MONO})
    expect([sizeOf(one)[1], sizeOf(two)[1]]).toEqual([30, 30 + 20 + 30])
  })

  test('reads HTML, with math but no Markdown', () => {
    const source = String.raw`<b>*a*</b> $x$ <math>y</math> <code>$z$</code> \$1 &lt;<br>$a&lt;b$`
    expect(textsOf(source, 'html')).toEqual(['*a* x y $z$ $1 <', 'a<b'])
    expect(textsOf(String.raw`a \[x=1\] b $$y$$ c`, 'html')).toEqual(['a', 'x=1', 'b', 'y', 'c'])
  })
})

describe('ImageNode', () => {
  const path = join(folder, 'a #1%20.png')
  writeFileSync(path, png)

  test.each([
    ['a path', path],
    ['a file URL', pathToFileURL(path)],
    ['a data URL', `data:image/png;base64,${png.toString('base64')}`],
    ['bytes', png],
    ['an ArrayBuffer', new Uint8Array(png).buffer]
  ])('reads %s', (_, source) => {
    const image = new ImageNode(source, {style: {width: 100}})
    expect([image.intrinsicWidth, image.intrinsicHeight]).toEqual([40, 20])
    expect(sizeOf(image)).toEqual([100, 50])
  })

  test('reads at first need, and shows `alt` until then', () => {
    const late = join(folder, 'late.png')
    const node = new ImageNode(late, {alt: 'A photo'})
    expect(() => node.intrinsicWidth).toThrow('there is no such file')
    const {drawing, messages} = render(node)
    expect(messages).toMatchObject([{ruleId: 'missing-image', node}])
    expect(textOf(drawing)).toContain('A photo')
    writeFileSync(late, png)
    expect(node.intrinsicWidth).toBe(40)
  })

  test.each([
    [undefined, [0, 0, 40, 20]],
    ['contain', [0, 25, 100, 75]],
    ['cover', [0, 0, 100, 100]],
    ['none', [30, 40, 70, 60]]
  ])('with objectFit %s', async (objectFit, expected) => {
    const grid = new GridContainer({style: {gridTemplate: '100px / 100px'}})
    grid.add(new ImageNode(png, {objectFit}))
    expect(await inkOf(render(grid).svg, 'ff0000')).toEqual(expected)
  })
})

describe('SVGNode', () => {
  test.each([
    ['viewBox="0 0 30 20"', {}, [30, 20]],
    ['width="3pc" height="12"', {}, [48, 12]],
    ['viewBox="0 0 30 20" width="60"', {}, [60, 40]],
    ['viewBox="0 0 30 20"', {width: 90}, [90, 60]]
  ])('is sized by %s', (attributes, style, expected) => {
    expect(sizeOf(new SVGNode(svgOf(attributes), {style}))).toEqual(expected)
  })

  test('reads a file', async () => {
    const path = join(folder, 'a.svg')
    writeFileSync(path, svgOf('viewBox="0 0 30 20"'))
    const node = new SVGNode(path, {isFile: true, style: {width: 60}})
    expect(await inkOf(render(node).svg)).toEqual([0, 0, 20, 20])
    expect(() => new SVGNode(path)).toThrow('isFile')
  })

  test('scales hast, which takes the text colour and is left unchanged', async () => {
    const properties = {width: 10, height: 10, fill: 'currentColor'}
    const children = [{type: 'element', tagName: 'rect', properties, children: []}]
    const svg = {type: 'element', tagName: 'svg', properties: {width: 30, height: 20}, children}
    const before = structuredClone(svg)
    const node = new SVGNode(svg, {style: {width: 60, color: '#00f'}})
    expect(await inkOf(render(node).svg, '0000ff')).toEqual([0, 0, 20, 20])
    expect([boxOf(node.borderBox), svg]).toEqual([[0, 0, 60, 40], before])
  })
})

describe('`load`', () => {
  const requests = []
  const server = createServer(({url}, response) => {
    requests.push(url)
    const location = {'/moved': '/a.png', '/away': `http://localhost:${port}/a.png`}[url]
    if (location) response.writeHead(302, {location}).end()
    else if (url === '/a.png') response.end(png)
    else if (url === '/a.svg') response.end(svgOf('viewBox="0 0 30 20"'))
    else if (url !== '/never') response.writeHead(404).end()
  })
  let port = 0
  const at = (path) => `http://127.0.0.1:${port}${path}`
  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    port = server.address().port
  })
  afterAll(() => {
    server.closeAllConnections()
    server.close()
  })

  test('is the only way to the network, and serves nodes but not their markup', async () => {
    const grid = new GridContainer()
    const image = grid.add(new ImageNode(at('/moved')))
    const svg = grid.add(new SVGNode(new URL(at('/a.svg'))))
    grid.add(new TextNode(`![](${at('/markup.png')})`, {markup: 'markdown'}))
    expect(render(grid).messages[0].reason).toContain('`await node.load()`')
    expect(requests).toEqual([])
    await grid.load()
    await grid.load()
    expect(render(grid).messages).toHaveLength(1)
    expect([image.borderBox.width, svg.borderBox.width]).toEqual([40, 30])
    expect(requests.sort()).toEqual(['/a.png', '/a.svg', '/moved'])
  })

  test.each([
    ['/gone', {}, 'status 404'],
    ['/away', {}, 'not among `hosts`'],
    ['/a.png', {maxBytes: 10}, '`maxBytes`'],
    ['/never', {timeout: 20}, '`timeout`']
  ])('rejects %s', async (path, options, reason) => {
    await expect(new ImageNode(at(path)).load(options)).rejects.toThrow(reason)
  })
})

describe('MathNode', () => {
  const calls = []
  const properties = {width: '200px', height: '40px', viewBox: '0 0 200 40'}
  registerBackend('fixed', {
    typeset(formulas) {
      calls.push(formulas)
      return formulas.map(() => ({
        svg: {type: 'element', tagName: 'svg', properties, children: []}
      }))
    }
  })

  test('shrinks to its width, and never grows', () => {
    const grid = new GridContainer({style: {gridTemplateColumns: [50, 400], alignItems: 'start'}})
    const narrow = grid.add(new MathNode('a', {backend: 'fixed'}))
    const wide = grid.add(new MathNode('b', {backend: 'fixed', display: false}))
    grid.add(new MathNode('c'))
    grid.layout()
    expect([narrow.scaleX, narrow.scaleY, wide.scaleX, wide.scaleY]).toEqual([0.25, 0.25, 1, 1])
    expect([boxOf(narrow.borderBox), boxOf(wide.borderBox)]).toEqual([
      [0, 0, 50, 10],
      [50, 0, 400, 40]
    ])
    expect(calls.at(-1)).toEqual([
      {tex: 'a', display: true},
      {tex: 'b', display: false}
    ])
  })

  test('follows the default backend', () => {
    const node = new MathNode('a')
    setDefaultBackend('fixed')
    const measured = node.measure()
    setDefaultBackend('mathjax3')
    expect(measured).toMatchObject({maxContentWidth: 200, height: 40})
    expect(() => new MathNode('a', {backend: 'none'})).toThrow('Unknown math backend')
  })

  test('has the size of its TeX, and shares macros with its tree', () => {
    const grid = new GridContainer({style: MONO})
    grid.add(new MathNode(String.raw`\def\bar{\rule{10ex}{2ex}}`))
    const {maxContentWidth, height} = grid.add(new MathNode(String.raw`\bar`)).measure()
    // The font's x-height is 0.55 em, and MathJax reads an ex as 0.43 em of its 0.442.
    expect(maxContentWidth).toBeCloseTo((10 * 11 * 0.43) / 0.442, 0)
    expect(height).toBeCloseTo((2 * 11 * 0.43) / 0.442, 0)
    const node = grid.add(new MathNode('\\frac{'))
    expect(render(grid).messages).toMatchObject([{ruleId: 'invalid-tex', node}])
  })
})
