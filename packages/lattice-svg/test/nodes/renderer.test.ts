import {lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import sharp from 'sharp'
import {describe, expect, test, vi} from 'vitest'
import {buildTable, GridContainer, Node, Renderer, TextNode, toSvgString} from '../../src/index.js'
import {boxOf, elementsOf, inkOf, MONO, render, temporaryFolder} from './support.js'

const folder = temporaryFolder()

describe('Renderer', () => {
  const node = new TextNode('abc', {title: 'Letters', style: {...MONO, width: 50}})

  test('gives one picture as hast, as text and as a file', () => {
    const renderer = new Renderer()
    const drawing = renderer.renderToDrawing(node)
    expect(renderer.drawing).toBe(drawing)
    expect(drawing.properties.viewBox).toBe('0 0 50 30')
    renderer.render(node, join(folder, 'new/a.svg'))
    expect(readFileSync(join(folder, 'new/a.svg'), 'utf8')).toBe(toSvgString(drawing))
    expect(readdirSync(join(folder, 'new'))).toEqual(['a.svg'])
    expect(renderer.renderToString(node)).toBe(toSvgString(drawing))
    expect(toSvgString(drawing)).toContain('<title>Letters</title>')
  })

  test('keeps the mode of the file that it replaces, and a link to it', async () => {
    const [real, link] = [join(folder, 'private.svg'), join(folder, 'link.svg')]
    writeFileSync(real, 'old', {mode: 0o600})
    symlinkSync('private.svg', link)
    const drawing = new Renderer().render(node, link)
    expect(readFileSync(real, 'utf8')).toBe(toSvgString(drawing))
    const png = await new Renderer().renderPng(node, link)
    expect(readFileSync(real)).toEqual(png)
    expect(lstatSync(link).isSymbolicLink()).toBe(true)
    expect(statSync(real).mode & 0o777).toBe(0o600)
  })

  test('writes through a link to a file that is not there yet', () => {
    symlinkSync('later.svg', join(folder, 'early.svg'))
    const drawing = new Renderer().render(node, join(folder, 'early.svg'))
    expect(readFileSync(join(folder, 'later.svg'), 'utf8')).toBe(toSvgString(drawing))
  })

  test('embeds fonts when asked', () => {
    const embeds = (options, embedFonts) =>
      new Renderer(options).renderToString(node, {embedFonts}).includes('@font-face')
    expect([embeds({}, true), embeds({}, false), embeds({})]).toEqual([true, false, false])
    expect([embeds({text: 'embed'}), embeds({text: 'embed'}, false)]).toEqual([true, false])
  })

  test('writes a PNG, whatever `embedFonts` says', async () => {
    const path = join(folder, 'a.png')
    const png = await new Renderer().renderPng(node, path, {scale: 3, embedFonts: true})
    expect(await sharp(path).metadata()).toMatchObject({width: 150, height: 90})
    expect(png).toEqual(await new Renderer().renderPng(node, undefined, {scale: 3}))
  })

  test('brings its fonts and style sheets to layout', () => {
    const path = createRequire(import.meta.url).resolve(
      '@expo-google-fonts/jetbrains-mono/400Regular/JetBrainsMono_400Regular.ttf'
    )
    const renderer = new Renderer({fonts: [{family: 'Own', path}], css: '#a {font: 10px Own}'})
    const text = new TextNode('iiiii', {id: 'a', style: {width: 'max-content'}})
    text.layout({}, renderer)
    expect([text.borderBox.width, text.measure({}, renderer).maxContentWidth]).toEqual([30, 30])
  })

  test('leads each message back to its node, and says it once', () => {
    const grid = new GridContainer()
    const first = grid.add(new TextNode('a', {id: 'a', style: {colour: 'red'}}))
    const second = grid.add(new TextNode('\n\n<b style="width: far">b</b>', {markup: 'html'}))
    expect(render(grid).messages.map((message) => message.node)).toEqual([first, second])
    expect(() => new Renderer({strict: true}).renderToString(grid)).toThrow('TextNode #a "a": ')

    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    grid.layout()
    new Renderer().renderToString(grid)
    const said = warn.mock.calls.flat()
    warn.mockRestore()
    expect(said).toEqual([expect.stringContaining('colour'), expect.stringContaining('far')])
  })

  test('refuses what it cannot draw', () => {
    expect(() => render(new Node({style: {display: 'none'}}))).toThrow('display: none')
    expect(() => new Renderer({font: []})).toThrow('no option `font`')
  })
})

describe('buildTable', () => {
  const plain = {
    style: {...MONO, width: 400, border: 'none'},
    headerStyle: {padding: 0, border: 'none'},
    cellStyle: {padding: 0}
  }

  test('sizes columns, stripes every second row, and fills short rows', async () => {
    const rows = [['a', 1], ['b'], [null, false, 'c']]
    const table = buildTable({
      ...plain,
      headers: ['A', 'B'],
      rows,
      colWidths: [100, '2fr'],
      stripeColor: '#0f0'
    })
    const {svg, messages} = render(table)
    expect(table.children.map(({text}) => text).join()).toBe('A,B,,a,1,,b,,,,false,c')
    expect(table.children.slice(-3).map((cell) => boxOf(cell.borderBox))).toEqual([
      [0, 90, 100, 30],
      [100, 90, 200, 30],
      [300, 90, 100, 30]
    ])
    expect(await inkOf(svg, '00ff00')).toEqual([0, 60, 400, 90])
    expect(messages).toEqual([])
  })

  test('aligns, reads markup and holds nodes', () => {
    const node = new Node({style: {height: 50}})
    const rows = [
      ['**ab**', node],
      [1, 2]
    ]
    const table = buildTable({
      ...plain,
      rows,
      align: ['right'],
      markup: 'markdown',
      stripeColor: null
    })
    const {drawing} = render(table)
    expect(table.children[0].lines).toMatchObject([{text: 'ab', box: {x: 176}}])
    expect(boxOf(node.borderBox)).toEqual([200, 0, 200, 50])
    expect(elementsOf(drawing, 'rect')).toEqual([])
  })

  test('refuses wrong calls', () => {
    expect(() => buildTable({rows: ['a']})).toThrow('list of rows')
    expect(() => buildTable({rows: [['a']], colWidths: [1, 2]})).toThrow('2 sizes for 1 columns')
  })
})
